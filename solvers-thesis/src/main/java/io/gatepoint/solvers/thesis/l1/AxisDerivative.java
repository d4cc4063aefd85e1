package io.gatepoint.solvers.thesis.l1;

import io.gatepoint.api.Side;
import io.gatepoint.api.spi.Search;
import io.gatepoint.solvers.general.WeightedMedian;
import io.gatepoint.solvers.thesis.PassCounter;
import io.gatepoint.solvers.thesis.Sites;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The lateral derivatives of an ℓ1 side's cost along one street direction (Franco Martín 2012,
 * Props. 3.10 and 3.12), in units of the ℓ1 norm's factor.
 *
 * <p>In the thesis's terms, for x: a point of the side adds ±w. A point across the line adds w once
 * x has passed its projection. Until then its route turns at the gate (x, mx), and it adds w times
 * m plus the derivative of its leg to that gate. If factors make the streets the cheaper way along
 * the line, the gate stays behind, and the point adds −w.
 */
final class AxisDerivative {
  /** A street that is this close to the line's normal has no gate that moves with the site. */
  private static final double PERPENDICULAR = 1e-12;

  private final Search search;
  private final PointsAcross across;
  private final double normal;
  private final double alongLine;
  private final int own;

  /** The coordinates of the side's own points, then of the others' projections. */
  private final double[] places;

  private final double[] weights;

  /** Takes this axis's components of the line's unit normal and of its unit direction. */
  AxisDerivative(
      Search search, double[] ownPlaces, PointsAcross across, double normal, double alongLine) {
    this.search = search;
    this.across = across;
    this.normal = normal;
    this.alongLine = alongLine;
    own = ownPlaces.length;
    places = Arrays.copyOf(ownPlaces, own + across.size());
    for (int j = 0; j < across.size(); j++) {
      places[own + j] = isPerpendicular() ? 0 : alongLine * across.projection(j);
    }
    Side side = Sites.side(search);
    weights =
        Stream.of(side, side.opposite())
            .flatMap(each -> search.demand(each).stream())
            .flatMapToDouble(
                demand -> IntStream.range(0, demand.size()).mapToDouble(demand::weight))
            .toArray();
  }

  private boolean isPerpendicular() {
    return Math.abs(alongLine) < PERPENDICULAR;
  }

  /** Returns the lowest median, beyond which the cost does not fall (Prop. 3.13). */
  double median() {
    return places[WeightedMedian.indexOf(places, i -> weights[i])];
  }

  /** Returns, in order, the ends of a range and the places in it where the formula changes. */
  double[] mesh(double from, double to) {
    DoubleStream nodes =
        DoubleStream.concat(Arrays.stream(places), across.kinks().map(t -> alongLine * t))
            .filter(node -> from < node && node < to);
    return DoubleStream.concat(DoubleStream.of(from, to), nodes).sorted().toArray();
  }

  double right(double at) {
    return lateral(at, 1);
  }

  double left(double at) {
    return lateral(at, -1);
  }

  private double lateral(double at, int side) {
    PassCounter.count(search);
    double direction = Math.signum(alongLine);
    double sum = 0;
    for (int i = 0; i < places.length; i++) {
      double slope;
      if (side > 0 ? places[i] <= at : places[i] < at) {
        slope = 1;
      } else if (i < own) {
        slope = -1;
      } else if (isPerpendicular()) {
        slope = 1;
      } else {
        double leg = across.slope(i - own, at / alongLine, side * direction);
        slope = Math.max(-1, Math.min(1, (normal + direction * leg) / Math.abs(alongLine)));
      }
      sum += weights[i] * slope;
    }
    return sum;
  }
}
