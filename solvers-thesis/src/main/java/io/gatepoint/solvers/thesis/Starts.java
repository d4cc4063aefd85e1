package io.gatepoint.solvers.thesis;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.solvers.general.NormAxes;
import io.gatepoint.solvers.general.gates.Ray;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The first guesses of Franco Martín (2012, §4.1 to §4.6), for a line in any direction.
 *
 * <p>The thesis's line has a slope of at most 1. So its "vertical" is, here, that axis of the
 * region's norm which crosses the line more steeply.
 */
public final class Starts {
  private Starts() {}

  /**
   * Returns the start for a side with a smooth norm (§4.4): the centre of gravity of the projected
   * demand, moved towards the line. Facing ℓ1 it moves, by that side's share of the weight, towards
   * the best site on the line, if that has been searched. Otherwise it drops a third of its height.
   */
  public static Point centre(Search search) {
    Demand demand = projectedToNearest(search);
    Point centre = centreOfGravity(demand);
    if (!(search.task().territory() instanceof SplitTerritory split)) {
      return centre;
    }
    Side far = Sites.side(search).opposite();
    if (!(split.norm(far) instanceof LpNorm lp && lp.exponent() == 1)) {
      Point foot = project(split.line(), centre.x(), centre.y(), verticalRun(search, split));
      return Sites.admit(search, Sites.between(centre, foot, 1.0 / 3));
    }
    Point onLine =
        search.convexCost().tangents().stream()
            .min(Comparator.comparingDouble(Tangent::cost))
            .map(Tangent::site)
            .orElse(centre);
    double across = search.demand(far).map(Demand::totalWeight).orElse(0.0);
    return Sites.admit(search, Sites.between(centre, onLine, across / demand.totalWeight()));
  }

  /**
   * Returns the medians of the projected demand: along the line (§4.3), or along the kinks of the
   * region's norm, where it is the corner of the median interval nearest to the line (§4.6).
   */
  public static Point medians(Search search) {
    NormAxes axes =
        search.task().norm().orElseThrow() instanceof LpNorm lp
            ? NormAxes.ofKinks(lp)
            : NormAxes.turned(0);
    if (!(search.task().territory() instanceof SplitTerritory split)) {
      return axes.medians(search.problem().demand());
    }
    double ux = split.line().directionX();
    double uy = split.line().directionY();
    int sign = Sites.side(search).sign();
    return Sites.admit(
        search,
        search.task().region() == Region.LINE
            ? new NormAxes(ux, uy).medians(projectedToNearest(search))
            : axes.facing(-sign * uy, sign * ux).medians(projectedVertically(search)));
  }

  /** Returns the weighted mean of the points. */
  public static Point centreOfGravity(Demand demand) {
    Point origin = demand.point(demand.heaviest());
    double dx = 0;
    double dy = 0;
    for (int i = 0; i < demand.size(); i++) {
      double share = demand.weight(i) / demand.totalWeight();
      dx += share * (demand.x(i) - origin.x());
      dy += share * (demand.y(i) - origin.y());
    }
    return new Point(origin.x() + dx, origin.y() + dy);
  }

  /** Returns a side's own points, then the others, each moved vertically onto the line. */
  public static Demand projectedVertically(Search search) {
    SplitTerritory split = (SplitTerritory) search.task().territory();
    return projected(search, split.line(), side -> verticalRun(search, split));
  }

  /** Moves each point outside the region to the place on the line that is nearest in its norm. */
  private static Demand projectedToNearest(Search search) {
    return search.task().territory() instanceof SplitTerritory split
        ? projected(
            search,
            split.line(),
            side -> Ray.withSlope(split.norm(side).turned(-split.line().angle()), 0).run())
        : search.problem().demand();
  }

  private static double verticalRun(Search search, SplitTerritory split) {
    double angle = split.norm(Sites.side(search)) instanceof LpNorm lp ? lp.angle() : 0;
    return -Math.tan(Math.toRadians(Math.IEEEremainder(angle - split.line().angle(), 90)));
  }

  private static Demand projected(Search search, Line line, ToDoubleFunction<Side> runOf) {
    List<Side> sides = List.of(Sites.side(search), Sites.side(search).opposite());
    int size = sides.stream().mapToInt(s -> search.demand(s).map(Demand::size).orElse(0)).sum();
    double[] xs = new double[size];
    double[] ys = new double[size];
    double[] weights = new double[size];
    int at = 0;
    for (Side side : sides) {
      Demand demand = search.demand(side).orElse(null);
      boolean stays = side.region() == search.task().region();
      double run = stays ? 0 : runOf.applyAsDouble(side);
      for (int i = 0; demand != null && i < demand.size(); i++, at++) {
        Point point = stays ? demand.point(i) : project(line, demand.x(i), demand.y(i), run);
        xs[at] = point.x();
        ys[at] = point.y();
        weights[at] = demand.weight(i);
      }
    }
    return Demand.of(xs, ys, weights);
  }

  /** Moves a point onto the line, in the direction that has so much run for a unit of height. */
  private static Point project(Line line, double x, double y, double run) {
    double height = line.signedDistance(x, y);
    return new Point(
        x - height * (run * line.directionX() - line.directionY()),
        y - height * (run * line.directionY() + line.directionX()));
  }
}
