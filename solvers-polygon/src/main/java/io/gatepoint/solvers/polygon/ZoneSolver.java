package io.gatepoint.solvers.polygon;

import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.areas.Slivers;
import io.gatepoint.solvers.polygon.bound.ZoneLowerBound;
import io.gatepoint.solvers.polygon.route.PreparedZones;
import io.gatepoint.solvers.polygon.route.ZoneRouteFinder;
import io.gatepoint.solvers.polygon.search.FeasibleSites;
import io.gatepoint.solvers.polygon.search.SiteSearch;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * Searches the whole plane among polygon zones, within any limits on the site. Local search from
 * several starts finds a good site; branch and bound then rules out the rest of the plane or
 * searches it. The bound is always valid. It completes a proof where there are only obstacles, and
 * with several norms it leaves a small gap.
 */
public final class ZoneSolver implements RegionSolver {
  private static final Setting EFFORT = Setting.number("zones.effort", 1, 0.01, 100);

  private static final int EVALUATIONS = 300;

  /** Zones farther from the demand than this many times the size of either are remarked on. */
  private static final double REMOTE = 10;

  @Override
  public String name() {
    return "zones";
  }

  @Override
  public List<Setting> settings() {
    return List.of(EFFORT);
  }

  @Override
  public Offer offer(Task task) {
    if (!(task.territory() instanceof ZonedTerritory) || task.region() != Region.PLANE) {
      return Offer.declined("needs polygon zones");
    }
    double nanos = EVALUATIONS * task.evaluationNanos();
    boolean proves = task.routesFollowTerritory() && ZoneRouter.hasOneNorm(task.territory());
    return proves ? Offer.proven(nanos) : Offer.heuristic(nanos);
  }

  @Override
  public RegionResult solve(Search search) {
    Problem problem = search.problem();
    if (search.routeFinder().orElse(null) instanceof ZoneRouteFinder prepared) {
      return solve(search, prepared);
    }
    ZoneRouteFinder own =
        new ZoneRouteFinder(problem, new PreparedZones((ZonedTerritory) problem.territory()));
    return new PluginRouterSearch(search).improve(solve(search, own));
  }

  private static RegionResult solve(Search search, ZoneRouteFinder routes) {
    Problem problem = search.problem();
    Runnable checkpoint =
        () -> {
          if (search.shouldStop()) {
            throw new Stop();
          }
        };
    FeasibleSites feasible = new FeasibleSites(problem, routes);
    SiteSearch siteSearch = new SiteSearch(routes, feasible, checkpoint, search::cost);
    ZoneLowerBound.Limits limits =
        new ZoneLowerBound.Limits(search.tolerance(), search.setting(EFFORT), checkpoint);
    ZoneLowerBound lowerBound =
        new ZoneLowerBound(problem, routes.map(), feasible.map(), siteSearch, limits);
    RegionResult result;
    try {
      if (siteSearch.cost() > 0) {
        siteSearch.multistart(lowerBound.domain());
        lowerBound.raise(routes.windowFor(siteSearch.site()));
      }
      result = RegionResult.of(siteSearch.site(), lowerBound.bound());
    } catch (Stop stop) {
      result = RegionResult.of(siteSearch.site(), lowerBound.bound()).stopped();
    }
    result = Slivers.warnOf(result, problem, feasible.map()::isOpenAt, feasible.map()::openGround);
    return withWarnings(result, routes, siteSearch);
  }

  private static RegionResult withWarnings(
      RegionResult result, ZoneRouteFinder routes, SiteSearch siteSearch) {
    Envelope zones = routes.map().extent();
    Envelope demand = Areas.extent(routes.demand());
    double size = Math.max(zones.maxExtent(), demand.maxExtent());
    if (!zones.isNull() && zones.distance(demand) > REMOTE * size) {
      return result.withWarning(
          "No zone is near the demand; check that both are in the same coordinates.");
    }
    if (siteSearch.skipsVertices()) {
      return result.withWarning(
          "The zones have many vertices, so the routes' shapes were sought through only some of them. Routes and costs follow the full outlines, but a route may be slightly longer than the shortest.");
    }
    return result;
  }

  /** Unwinds the search once it should stop. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stop() {
      super(null, null, false, false);
    }
  }
}
