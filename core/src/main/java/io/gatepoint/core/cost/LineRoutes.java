package io.gatepoint.core.cost;

import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.core.plugins.Fault;
import io.gatepoint.core.plugins.NormCheck;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The routes to one site, each found when it is asked for, so that a million take no memory. */
final class LineRoutes extends AbstractList<Route> implements RandomAccess {
  private final Problem problem;
  private final Point site;
  private final Side siteSide;
  private final @Nullable Crossing crossing;
  private final @Nullable Detours detours;

  LineRoutes(
      Problem problem,
      Point site,
      Side siteSide,
      @Nullable Crossing crossing,
      @Nullable Detours detours) {
    this.problem = problem;
    this.site = site;
    this.siteSide = siteSide;
    this.crossing = crossing;
    this.detours = detours;
  }

  @Override
  public int size() {
    return problem.demand().size();
  }

  @Override
  public Route get(int index) {
    try {
      return routeFrom(problem.demand().point(index)).serving(problem.demand(), index);
    } catch (Fault fault) {
      NormCheck.blame(problem.territory().norms(), fault);
      throw fault.asError();
    }
  }

  private Route routeFrom(Point start) {
    if (!(problem.territory() instanceof SplitTerritory split)) {
      return Route.along(List.of(start, site), problem.territory().norms());
    }
    boolean crosses = split.sideOf(start) != siteSide;
    if (crosses && crossing != null) {
      return Route.along(
          List.of(start, crossing.gate(start, site), site),
          List.of(split.norm(siteSide.opposite()), split.norm(siteSide)));
    }
    return detours != null && crosses == split.isBarrier()
        ? detours.route(start, site, siteSide)
        : Route.along(List.of(start, site), List.of(split.norm(siteSide)));
  }
}
