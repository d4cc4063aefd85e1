package io.gatepoint.integration.random;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Costs with one norm or a line, from the model's definitions alone and good to about 1e-14.
 *
 * <p>"Fast" is the side that owns the line, and "slow" the other. A point's height is its distance
 * from the line, positive on the fast side.
 */
final class LineCosts {
  /** No random norm's best gate is this many times the trip's height beyond its ends. */
  private static final double GATE_REACH = 4;

  /** A ramp that is flatter than this leaves no room to follow the line. */
  private static final double FLATTEST_RAMP = 1e12;

  private final Demand demand;
  private final SplitTerritory split;
  private final Norm fast;
  private final Norm slow;
  private final double[] gradient = new double[2];
  private double[] heights = {};
  private BigDecimal run = BigDecimal.ONE;
  private BigDecimal rise = BigDecimal.ZERO;
  private BigDecimal offset = BigDecimal.ZERO;
  private double span;

  /** The line's direction, such that the fast side is on its left. */
  private double ux;

  private double uy;

  /** How far along the line the best ways onto it lead, from a depth of 1: forwards and back. */
  private final double[] ramps = new double[2];

  private final double[] rampCosts = new double[2];
  private double pace;

  /** The weighted distance from the line of the demand that counts as being on it. */
  private double movedOntoLine;

  LineCosts(Problem problem) {
    demand = problem.demand();
    split = problem.territory() instanceof SplitTerritory it ? it : null;
    List<Norm> norms = problem.territory().norms();
    fast = LineNorms.independent(split == null ? norms.get(0) : split.norm(split.owner()));
    slow = split == null ? fast : LineNorms.independent(split.norm(split.owner().opposite()));
    if (split != null) {
      measureLine(split.line(), split.owner() == Side.LEFT);
    }
  }

  private void measureLine(Line line, boolean fastIsLeft) {
    Point from = fastIsLeft ? line.first() : line.second();
    Point to = fastIsLeft ? line.second() : line.first();
    run = new BigDecimal(to.x()).subtract(new BigDecimal(from.x()));
    rise = new BigDecimal(to.y()).subtract(new BigDecimal(from.y()));
    offset = cross(from);
    span = Math.hypot(to.x() - from.x(), to.y() - from.y());
    ux = (to.x() - from.x()) / span;
    uy = (to.y() - from.y()) / span;
    pace = fast.length(ux, uy);
    if (pace > slow.length(ux, uy) * (1 + 1e-14)) {
      throw new AssertionError("The dearer side owns the line.");
    }
    heights = new double[demand.size()];
    for (int i = 0; i < heights.length; i++) {
      double height = exactHeight(demand.point(i));
      heights[i] = isOnLine(demand.point(i), height) ? 0 : height;
      movedOntoLine += demand.weight(i) * Math.abs(height - heights[i]);
    }
    for (int i = 0; i < 2; i++) {
      ramps[i] = runAtSlope(i == 0 ? pace : -pace);
      rampCosts[i] = leg(slow, ramps[i], 1);
    }
  }

  private BigDecimal cross(Point point) {
    return run.multiply(new BigDecimal(point.y()))
        .subtract(rise.multiply(new BigDecimal(point.x())));
  }

  private double exactHeight(Point point) {
    BigDecimal cross = cross(point).subtract(offset);
    // BigDecimal.doubleValue goes through text, which is slow.
    return cross.unscaledValue().doubleValue() / Math.pow(10, cross.scale()) / span;
  }

  /** The model leaves it to the library just how few ulps from the line are on it. */
  private boolean isOnLine(Point point, double height) {
    return Math.abs(height) <= 16 * (ulp(point) + ulp(split.line().first()))
        && split.line().orientation(point.x(), point.y()) == 0;
  }

  private static double ulp(Point point) {
    return Math.ulp(Math.max(Math.abs(point.x()), Math.abs(point.y())));
  }

  /** Returns the most that a unit of length can cost. */
  private double steepest() {
    return Math.max(fast.length(1, 0) + fast.length(0, 1), slow.length(1, 0) + slow.length(0, 1));
  }

  /** Returns what it can cost to move a site to the next doubles, or off the line. */
  double resolutionAt(Point site) {
    double ulp = split == null ? ulp(site) : Math.max(ulp(site), ulp(split.line().first()));
    return ulp * steepest() * demand.totalWeight();
  }

  /** Returns how much the cost depends on taking points within ulps of the line as being on it. */
  double doubtAt(Point site) {
    if (split == null || split.isBarrier()) {
      return 0;
    }
    double height = exactHeight(site);
    double moved = isOnLine(site, height) ? Math.abs(height) * demand.totalWeight() : 0;
    return 2 * steepest() * (moved + movedOntoLine);
  }

  double cost(Point site) {
    if (split == null) {
      return sum(i -> straight(fast, i, site));
    }
    double exact = exactHeight(site);
    double height = isOnLine(site, exact) ? 0 : exact;
    if (split.isBarrier()) {
      return height == 0
          ? Math.min(costOnBank(site, true), costOnBank(site, false))
          : costOnBank(site, height > 0);
    }
    return sum(i -> distance(i, site, height));
  }

  private double sum(IntToDoubleFunction distance) {
    return IntStream.range(0, demand.size())
        .mapToDouble(i -> demand.weight(i) * distance.applyAsDouble(i))
        .sum();
  }

  private double straight(Norm norm, int i, Point to) {
    return norm.lengthAndGradient(to.x() - demand.x(i), to.y() - demand.y(i), gradient);
  }

  private double costOnBank(Point site, boolean onFast) {
    Norm near = onFast ? fast : slow;
    Norm far = onFast ? slow : fast;
    List<Point> crossings = split.crossings();
    double[] lastLegs =
        crossings.stream()
            .mapToDouble(it -> near.length(site.x() - it.x(), site.y() - it.y()))
            .toArray();
    return sum(
        i -> {
          if ((heights[i] >= 0) == onFast) {
            return straight(near, i, site);
          }
          double least = Double.POSITIVE_INFINITY;
          for (int k = 0; k < lastLegs.length; k++) {
            least = Math.min(least, straight(far, i, crossings.get(k)) + lastLegs[k]);
          }
          return least;
        });
  }

  private double distance(int i, Point site, double height) {
    double along = ux * (site.x() - demand.x(i)) + uy * (site.y() - demand.y(i));
    if (heights[i] >= 0) {
      return height >= 0 ? straight(fast, i, site) : across(-along, -height, heights[i]);
    }
    if (height >= 0) {
      return across(along, -heights[i], height);
    }
    double least = straight(slow, i, site);
    for (int on = 0; on < 2 && split.routing() == Routing.SHORTEST; on++) {
      double between = along + heights[i] * ramps[on] - height * ramps[1 - on];
      double byLine =
          -heights[i] * rampCosts[on] + pace * Math.abs(between) - height * rampCosts[1 - on];
      least = Math.min(least, byLine);
    }
    return least;
  }

  /** Returns the length of a step along the line and towards the fast side; see {@link #slope}. */
  private double leg(Norm norm, double along, double up) {
    return norm.lengthAndGradient(along * ux - up * uy, along * uy + up * ux, gradient);
  }

  /** Returns the latest leg's slope along the line. */
  private double slope() {
    return gradient[0] * ux + gradient[1] * uy;
  }

  private double runAtSlope(double wanted) {
    double low = -Math.log(FLATTEST_RAMP);
    double high = -low;
    for (int i = 0; i < 64; i++) {
      double middle = (low + high) / 2;
      leg(slow, Math.sinh(middle), 1);
      if (slope() < wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.sinh(low);
  }

  /** A trip through one gate, with the slope of its length as the gate moves. */
  private record Trip(double gate, double length, double slope) {}

  private Trip through(double gate, double along, double depth, double height) {
    double first = leg(slow, gate, depth);
    double firstSlope = slope();
    double last = leg(fast, along - gate, height);
    return new Trip(gate, first + last, firstSlope - slope());
  }

  /** Minimises a convex length over the gate, until the tangents on both sides prove it. */
  private double across(double along, double depth, double height) {
    double reach = GATE_REACH * (depth + height);
    Trip low = through(Math.min(0, along) - reach, along, depth, height);
    Trip high = through(Math.max(0, along) + reach, along, depth, height);
    double least = Math.min(low.length, high.length);
    for (int i = 0; i < 200 && low.slope < 0 && high.slope > 0; i++) {
      double width = high.gate - low.gate;
      double turn = high.slope - low.slope;
      double fromLow = (high.slope * width - (high.length - low.length)) / turn;
      double fromHigh = (high.length - low.length - low.slope * width) / turn;
      double floor =
          Math.min(low.length + low.slope * fromLow, high.length - high.slope * fromHigh);
      if (least - floor <= 2e-15 * least) {
        break;
      }
      // By turns, where the tangents meet and where the slope's secant is zero.
      double gate = low.gate + (i % 2 == 0 ? fromLow : -low.slope * width / turn);
      boolean inside = gate > low.gate && gate < high.gate;
      Trip trip = through(inside ? gate : low.gate + width / 2, along, depth, height);
      least = Math.min(least, trip.length);
      low = trip.slope < 0 ? trip : low;
      high = trip.slope < 0 ? high : trip;
    }
    return least;
  }
}
