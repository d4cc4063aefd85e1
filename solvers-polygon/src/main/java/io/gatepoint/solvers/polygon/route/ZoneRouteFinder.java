package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.api.spi.RouteFinder;
import io.gatepoint.solvers.polygon.map.ConnectedComponents;
import io.gatepoint.solvers.polygon.map.SamplingWindow;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The routes from one demand across zones. A site's routes depend on nothing asked before. */
public final class ZoneRouteFinder implements RouteFinder {
  private final Demand demand;
  private final PreparedZones prepared;
  private final ZoneMap map;
  private final ConnectedComponents components;
  private final int component;
  private final SamplingWindow window;
  private final PathShortener shortener;
  private @Nullable RoutedSite kept;

  /**
   * Checks a problem's demand against its prepared zones.
   *
   * @throws io.gatepoint.api.InvalidInputException if the zones are in other coordinates, or some
   *     demand is inside an obstacle or walled off
   */
  public ZoneRouteFinder(Problem problem, PreparedZones prepared) {
    this.demand = problem.demand();
    this.prepared = prepared;
    this.map = prepared.map();
    this.components = prepared.components();
    new ZoneDemandCheck((ZonedTerritory) problem.territory(), map, demand).run(components);
    this.component = components.componentAt(Waypoint.at(demand.point(0)));
    this.window = SamplingWindow.around(demand, map);
    this.shortener = new PathShortener(map);
  }

  @Override
  public Optional<List<Route>> routesTo(Point site) {
    if (!reaches(site)) {
      return Optional.empty();
    }
    List<ZonePath> paths = routeTo(site, () -> {}).paths();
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
    return !map.terrainsAt(place).isEmpty() && components.componentAt(place) == component;
  }

  /** Returns the square that holds the routes to a site. */
  public SamplingWindow windowFor(Point site) {
    return window.reaching(Waypoint.at(site), map);
  }

  /** Returns the graph for a site. */
  public RouteGraph graphFor(Point site) {
    return prepared.graph(windowFor(site));
  }

  /** Routes the demand to a site that it reaches. The checkpoint runs often, and may throw. */
  public RoutedSite routeTo(Point site, Runnable checkpoint) {
    if (kept != null && kept.site().equals(site)) {
      return kept;
    }
    PathsToSite pathsToSite = pathsToSite(site);
    List<ZonePath> paths = new ArrayList<>(demand.size());
    for (int i = 0; i < demand.size(); i++) {
      checkpoint.run();
      paths.add(pathsToSite.from(Waypoint.at(demand.point(i))));
    }
    return RoutedSite.of(site, demand, paths);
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
  public RoutedSite moveSite(RoutedSite from, Point site, Runnable checkpoint) {
    PathsToSite pathsToSite = null;
    List<ZonePath> paths = new ArrayList<>(demand.size());
    for (ZonePath path : from.paths()) {
      checkpoint.run();
      ZonePath moved = shortener.moveEnd(path, Waypoint.at(site)).orElse(null);
      if (moved == null) {
        pathsToSite = pathsToSite == null ? pathsToSite(site) : pathsToSite;
        moved = pathsToSite.from(path.waypoint(0));
      }
      paths.add(moved);
    }
    return RoutedSite.of(site, demand, paths);
  }

  private PathsToSite pathsToSite(Point site) {
    return new PathsToSite(map, graphFor(site), shortener, Waypoint.at(site));
  }
}
