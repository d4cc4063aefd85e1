package io.gatepoint.solvers.polygon;

import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.SearchStoppedException;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.polygon.areas.Slivers;
import io.gatepoint.solvers.polygon.bound.PreparedBound;
import io.gatepoint.solvers.polygon.bound.ZoneLowerBound;
import io.gatepoint.solvers.polygon.map.Loops;
import io.gatepoint.solvers.polygon.route.ZoneRouteFinder;
import io.gatepoint.solvers.polygon.search.FeasibleSites;
import io.gatepoint.solvers.polygon.search.StagedSearch;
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

  /** Gives the zones' own routes when a plugin's router is in use. */
  private final ZoneRouter ownRouter = new ZoneRouter();

  /** The work of a solve that serves every subset of the prepared demand. */
  private record PreparedSearch(FeasibleSites feasible, PreparedBound bound) {
    static PreparedSearch of(Problem problem, ZoneRouteFinder routes) {

      FeasibleSites feasible = new FeasibleSites(problem, routes);
      return new PreparedSearch(feasible, new PreparedBound(problem, routes.map(), feasible.map()));
    }
  }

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
    if (!ZoneRouter.isZoned(task.territory()) || task.region() != Region.PLANE) {
      return Offer.declined("needs polygon zones");
    }
    double nanos = EVALUATIONS * task.evaluationNanos();
    boolean proves = task.routesFollowTerritory() && ZoneRouter.hasOneNorm(task.territory());
    return proves ? Offer.proven(nanos) : Offer.heuristic(nanos);
  }

  @Override
  public RegionResult solve(Search search) {
    if (search.routeFinder().orElse(null) instanceof ZoneRouteFinder prepared) {
      return solve(search, prepared);
    }
    ZoneRouteFinder own = ownRouter.prepare(search.problem());
    return new PluginRouterSearch(search).improve(solve(search, own));
  }

  private static RegionResult solve(Search search, ZoneRouteFinder routes) {
    Problem problem = search.problem();
    Loops loops = new Loops(search.threads(), search::checkpoint);
    Object areas = List.of(problem.allowedAreas(), problem.avoidedAreas());
    PreparedSearch prepared =
        routes.shared(areas, PreparedSearch.class, () -> PreparedSearch.of(problem, routes));
    FeasibleSites feasible = prepared.feasible();
    StagedSearch siteSearch = new StagedSearch(routes, feasible, loops, search::cost);
    ZoneLowerBound bound =
        new ZoneLowerBound(
            prepared.bound(), problem.demand(), search.tolerance(), search.setting(EFFORT), loops);
    boolean isStopped = false;
    try {
      siteSearch.run(bound, search.wantsBound(), search.tolerance());
    } catch (SearchStoppedException stopped) {
      isStopped = true;
    }
    RegionResult result =
        RegionResult.of(siteSearch.site(), Math.min(bound.bound(), siteSearch.cost()));
    result = isStopped ? result.stopped() : result;
    result = Slivers.warnOf(result, problem, feasible.map()::isOpenAt, feasible.map()::openGround);
    return withWarnings(result, routes, siteSearch);
  }

  private static RegionResult withWarnings(
      RegionResult result, ZoneRouteFinder routes, StagedSearch siteSearch) {
    Envelope zones = routes.map().extent();
    Envelope demand = routes.preparedExtent();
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
}
