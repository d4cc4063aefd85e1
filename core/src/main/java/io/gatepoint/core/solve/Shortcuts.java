package io.gatepoint.core.solve;

import io.gatepoint.api.Demand;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.UniformTerritory;
import java.util.Optional;

/** The cases that need no search. The propositions are those of Franco Martín (2012). */
final class Shortcuts {
  private Shortcuts() {}

  /**
   * Prop. 3.1: for two points on opposite sides the heavier is a best site, because no site makes
   * the way between them shorter than the way through their gate. So is a lone point.
   */
  static Optional<Point> heavierOfTwo(Problem problem) {
    Demand demand = problem.demand();
    if (demand.size() > 2 || problem.isRestricted()) {
      return Optional.empty();
    }
    boolean applies =
        problem.territory() instanceof SplitTerritory split
            ? !split.isBarrier()
                && (demand.size() == 1
                    || split.sideOf(demand.point(0)) != split.sideOf(demand.point(1)))
            : problem.territory() instanceof UniformTerritory;
    return applies ? Optional.of(demand.point(demand.heaviest())) : Optional.empty();
  }

  /**
   * A point with half the weight is a best site wherever distances obey the triangle inequality
   * (Witzgall's majority theorem). Under direct routing those to the line's owner do.
   */
  static Optional<Point> majority(Problem problem) {
    Demand demand = problem.demand();
    Point heaviest = demand.point(demand.heaviest());
    boolean isMetric =
        problem.territory() instanceof SplitTerritory split
            ? !split.isBarrier()
                && (split.routing() == Routing.SHORTEST || split.sideOf(heaviest) == split.owner())
            : problem.territory() instanceof UniformTerritory;
    return isMetric
            && !problem.isRestricted()
            && demand.weight(demand.heaviest()) > demand.totalWeight() / 2
        ? Optional.of(heaviest)
        : Optional.empty();
  }

  /**
   * Prop. 3.3: where a street grid runs along the line and holds at most half the weight, moving a
   * site from the grid straight to the line loses nothing.
   */
  static boolean isDominated(Context context, SplitTerritory split, Region region) {
    Side side = split.owner().opposite();
    boolean applies =
        region == side.region()
            && !split.isBarrier()
            && split.routing() == Routing.DIRECT
            && !context.problem().isRestricted()
            && split.norm(side) instanceof LpNorm grid
            && grid.exponent() == 1
            && Math.IEEEremainder(grid.angle() - split.line().angle(), 90) == 0;
    return applies
        && context.lines().level().weight(side) <= context.lines().level().weight(split.owner());
  }
}
