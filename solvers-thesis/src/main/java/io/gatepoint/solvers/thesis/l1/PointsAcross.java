package io.gatepoint.solvers.thesis.l1;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.Search;
import io.gatepoint.solvers.general.NormAxes;
import io.gatepoint.solvers.general.gates.Ray;
import io.gatepoint.solvers.thesis.Exponents;
import io.gatepoint.solvers.thesis.Sites;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The demand across the line from an ℓ1 side. A place on the line is its distance t from an origin,
 * in the direction that has the ℓ1 side on its left. Slopes are in units of the ℓ1 norm's factor.
 */
final class PointsAcross {
  /** Stands for infinity, so that its product with zero is zero. */
  private static final double FAR = 1e200;

  /** A one-sided slope is taken this share of the mean distance to that side: past any rounding. */
  private static final double BESIDE = 1e-13;

  private final LpNorm norm;
  private final double factor;
  private final double meanDistance;
  private final double[] along;
  private final double[] depth;
  private final double[] projections;
  private final double[] gradient = new double[2];

  /**
   * Projects each point onto the line in the direction m* of Theorem 2.23. There the leg from the
   * point grows along the line just as fast as the leg by streets shrinks, which is by {@code
   * streetsSave} for a unit of t.
   */
  PointsAcross(Search search, Point origin, double streetsSave, double meanDistance) {
    this.meanDistance = meanDistance;
    SplitTerritory territory = (SplitTerritory) search.task().territory();
    Side side = Sites.side(search);
    Line line = territory.line();
    norm = ((LpNorm) territory.norm(side.opposite())).turned(-line.angle());
    factor = ((LpNorm) territory.norm(side)).factor();
    Demand demand = search.demand(side.opposite()).orElse(null);
    along = new double[demand == null ? 0 : demand.size()];
    depth = new double[along.length];
    projections = new double[along.length];
    double slope = factor * streetsSave;
    double run = Ray.withSlope(norm, slope).run();
    // A norm that is cheap enough never grows that fast, and then there is no such direction.
    boolean exists = Math.abs(slope) < norm.length(1, 0);
    for (int j = 0; demand != null && j < along.length; j++) {
      double x = demand.x(j);
      double y = demand.y(j);
      along[j] =
          side.sign()
              * (line.directionX() * (x - origin.x()) + line.directionY() * (y - origin.y()));
      depth[j] = line.orientation(x, y) == 0 ? 0 : Math.abs(line.signedDistance(x, y));
      projections[j] = exists ? along[j] + run * depth[j] : Math.copySign(FAR, slope);
    }
  }

  int size() {
    return along.length;
  }

  /** Returns the place of a point's projection in the direction m*. */
  double projection(int j) {
    return projections[j];
  }

  /** Returns the slope of a point's distance to the place t, on its right (side 1) or left (−1). */
  double slope(int j, double t, double side) {
    double beside = t + side * BESIDE * (meanDistance + Math.abs(t));
    norm.lengthAndGradient(beside - along[j], depth[j], gradient);
    return gradient[0] / factor;
  }

  /**
   * Returns the places where some slope jumps: at the points on the line (Prop. 3.10), and under ℓ∞
   * or ℓ1 where each point's two kink directions meet the line (Prop. 3.12).
   */
  DoubleStream kinks() {
    if (Exponents.isSmooth(norm)) {
      return IntStream.range(0, size()).filter(j -> depth[j] == 0).mapToDouble(j -> along[j]);
    }
    NormAxes kinks = NormAxes.ofKinks(norm);
    return DoubleStream.of(kinks.cos() / kinks.sin(), -kinks.sin() / kinks.cos())
        .filter(Double::isFinite)
        .flatMap(run -> IntStream.range(0, size()).mapToDouble(j -> along[j] + run * depth[j]));
  }
}
