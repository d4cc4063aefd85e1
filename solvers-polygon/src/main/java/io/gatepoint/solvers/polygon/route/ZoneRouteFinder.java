package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import io.gatepoint.api.spi.Parallel;
import io.gatepoint.api.spi.RouteFinder;
import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.map.Loops;
import io.gatepoint.solvers.polygon.map.SamplingWindow;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The routes from one demand across zones. A site's routes depend on nothing asked before.
 *
 * <p>One thread uses a finder at a time. The finders that {@link #forDemand} derives from it may
 * each run on a thread of their own, and share everything that is slow to build.
 */
public final class ZoneRouteFinder implements RouteFinder {
  private static final double NANOS_PER_ROUTE = 50_000;
  private static final double NANOS_PER_MOVE = 8_000;

  private final Demand demand;
  private final PreparedZones prepared;
  private final ZoneMap map;
  private final PathShortener shortener;
  private final Scope scope;
  private @Nullable RoutedSite kept;

  /**
   * What the finders for a demand and for its subsets have in common.
   *
   * @param extent the box round the whole demand
   * @param component the connected component that holds it
   * @param window the square in which the route graph is finest
   * @param built the graphs and other results, none of which is ever dropped
   */
  private record Scope(
      Envelope extent, int component, SamplingWindow window, ConcurrentMap<Object, Object> built) {}

  private ZoneRouteFinder(Demand demand, PreparedZones prepared, Scope scope) {
    this.demand = demand;
    this.prepared = prepared;
    this.map = prepared.map;
    this.shortener = new PathShortener(map);
    this.scope = scope;
  }

  /**
   * Returns the finder for a demand.
   *
   * @throws io.gatepoint.api.InvalidInputException if the zones are in other coordinates, or some
   *     demand is inside an obstacle or walled off
   */
  public static ZoneRouteFinder of(Demand demand, PreparedZones prepared) {
    ZoneDemandCheck check = new ZoneDemandCheck(prepared, demand);
    check.requireSameCoordinates();
    Envelope extent = Areas.extent(demand);
    SamplingWindow window = SamplingWindow.around(extent, prepared.map);
    Scope scope = new Scope(extent, check.requireOneComponent(), window, new ConcurrentHashMap<>());
    return new ZoneRouteFinder(demand, prepared, scope);
  }

  /**
   * Demand within the extent of the prepared demand uses the same graphs, so a point has the same
   * routes in every subset. Demand elsewhere shares the map, and may need graphs of its own.
   */
  @Override
  public Optional<RouteFinder> forDemand(Demand other) {
    boolean isInScope =
        scope.extent().covers(Areas.extent(other))
            && new ZoneDemandCheck(prepared, other).requireOneComponent() == scope.component();
    return Optional.of(isInScope ? forDemandInScope(other) : of(other, prepared));
  }

  /**
   * Returns the finder for points that are within the prepared demand's box, and that it reaches.
   */
  public ZoneRouteFinder forDemandInScope(Demand other) {
    return new ZoneRouteFinder(other, prepared, scope);
  }

  /**
   * Returns the value for a key, which is built once for this finder and those that share its
   * graphs.
   */
  public <T> T shared(Object key, Class<T> type, Supplier<T> build) {
    return type.cast(scope.built().computeIfAbsent(key, absent -> build.get()));
  }

  /** Returns the box round the prepared demand, of which this finder's may be a subset. */
  public Envelope preparedExtent() {
    return scope.extent().copy();
  }

  @Override
  public Optional<List<Route>> routesTo(Point site) {
    return routesTo(site, Parallel.none());
  }

  @Override
  public Optional<List<Route>> routesTo(Point site, Parallel threads) {
    if (!reaches(site)) {
      return Optional.empty();
    }
    List<ZonePath> paths = routeTo(site, Loops.unlimited(threads)).paths();
    return Optional.of(
        IntStream.range(0, paths.size())
            .mapToObj(i -> paths.get(i).route().serving(demand, i))
            .toList());
  }

  /** Returns the demand. */
  public Demand demand() {
    return demand;
  }

  /** Returns the map. */
  public ZoneMap map() {
    return map;
  }

  /** Returns whether the demand can reach a site. */
  public boolean reaches(Point site) {
    Waypoint place = Waypoint.at(site);
    return !map.terrainsAt(place).isEmpty()
        && prepared.components.componentAt(place) == scope.component();
  }

  /** Returns the square that holds the routes to a site. */
  public SamplingWindow windowFor(Point site) {
    return scope.window().reaching(Waypoint.at(site), map);
  }

  /** Returns the graph for a site. */
  public RouteGraph graphFor(Point site, Parallel threads) {
    SamplingWindow window = windowFor(site);
    return shared(window, RouteGraph.class, () -> prepared.graph(window, threads));
  }

  /** Routes the demand to a site that it reaches. */
  public RoutedSite routeTo(Point site, Loops loops) {
    if (kept != null && kept.site().equals(site)) {
      return kept;
    }
    PathsToSite paths = pathsToSite(site, loops);
    return RoutedSite.of(
        site,
        demand,
        loops.map(demand.size(), NANOS_PER_ROUTE, i -> paths.from(Waypoint.at(demand.point(i)))));
  }

  /** Keeps a result of {@link #routeTo}, so that asking for its site again costs nothing. */
  public void keep(RoutedSite routed) {
    kept = routed;
  }

  /**
   * Moves the ends of the paths from one site to another nearby that the demand reaches. That is
   * much quicker than {@link #routeTo}; the paths are real, but another shape may have become
   * shorter.
   */
  public RoutedSite moveSite(RoutedSite from, Point site, Loops loops) {
    Waypoint end = Waypoint.at(site);
    List<Optional<ZonePath>> moved =
        loops.map(demand.size(), NANOS_PER_MOVE, i -> shortener.moveEnd(from.paths().get(i), end));
    if (moved.stream().allMatch(Optional::isPresent)) {
      return RoutedSite.of(site, demand, moved.stream().map(Optional::orElseThrow).toList());
    }
    PathsToSite afresh = pathsToSite(site, loops);
    return RoutedSite.of(
        site,
        demand,
        loops.map(
            demand.size(),
            NANOS_PER_MOVE,
            i -> moved.get(i).orElseGet(() -> afresh.from(Waypoint.at(demand.point(i))))));
  }

  private PathsToSite pathsToSite(Point site, Loops loops) {
    return new PathsToSite(map, graphFor(site, loops.threads()), shortener, Waypoint.at(site));
  }
}
