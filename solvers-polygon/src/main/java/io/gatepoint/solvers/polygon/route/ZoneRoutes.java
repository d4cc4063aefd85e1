package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.api.spi.RouteFinder;
import io.gatepoint.solvers.polygon.map.Enclosures;
import io.gatepoint.solvers.polygon.map.Frame;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The routes from one demand across zones. A site's routes depend on nothing asked before. */
public final class ZoneRoutes implements RouteFinder {
  private final Demand demand;
  private final Atlas atlas;
  private final ZoneMap map;
  private final Enclosures enclosures;
  private final int piece;
  private final Frame frame;
  private final Tightener tightener;
  private @Nullable Service kept;

  /**
   * Checks a problem's demand against the atlas of its territory.
   *
   * @throws io.gatepoint.api.InvalidInputException if the zones are in other coordinates, or some
   *     demand is inside an obstacle or walled off
   */
  public ZoneRoutes(Problem problem, Atlas atlas) {
    this.demand = problem.demand();
    this.atlas = atlas;
    this.map = atlas.map();
    this.enclosures = atlas.enclosures();
    new DemandCheck((ZonedTerritory) problem.territory(), map, demand).run(enclosures);
    this.piece = enclosures.pieceAt(Waypoint.at(demand.point(0)));
    this.frame = Frame.around(demand, map);
    this.tightener = new Tightener(map);
  }

  @Override
  public Optional<List<Route>> routesTo(Point site) {
    if (!reaches(site)) {
      return Optional.empty();
    }
    List<Path> paths = serve(site, () -> {}).paths();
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
    return !map.mediaAt(place).isEmpty() && enclosures.pieceAt(place) == piece;
  }

  /** Returns the square that holds the routes to a site. */
  public Frame frameFor(Point site) {
    return frame.reaching(Waypoint.at(site), map);
  }

  /** Returns the graph for a site. */
  public RouteGraph graphFor(Point site) {
    return atlas.graph(frameFor(site));
  }

  /** Routes the demand to a site that it reaches. The checkpoint runs often, and may throw. */
  public Service serve(Point site, Runnable checkpoint) {
    if (kept != null && kept.site().equals(site)) {
      return kept;
    }
    Approaches approaches = approaches(site);
    List<Path> paths = new ArrayList<>(demand.size());
    for (int i = 0; i < demand.size(); i++) {
      checkpoint.run();
      paths.add(approaches.from(Waypoint.at(demand.point(i))));
    }
    return Service.of(site, demand, paths);
  }

  /** Keeps a result of {@link #serve}, so that asking for its site again costs nothing. */
  public void keep(Service service) {
    kept = service;
  }

  /**
   * Drags the paths of one site to another nearby that the demand reaches. That is much quicker
   * than {@link #serve}; the paths are real, but another shape may have become shorter.
   */
  public Service drag(Service from, Point site, Runnable checkpoint) {
    Approaches approaches = null;
    List<Path> paths = new ArrayList<>(demand.size());
    for (Path path : from.paths()) {
      checkpoint.run();
      Path dragged = tightener.drag(path, Waypoint.at(site)).orElse(null);
      if (dragged == null) {
        approaches = approaches == null ? approaches(site) : approaches;
        dragged = approaches.from(path.waypoint(0));
      }
      paths.add(dragged);
    }
    return Service.of(site, demand, paths);
  }

  private Approaches approaches(Point site) {
    return new Approaches(map, graphFor(site), tightener, Waypoint.at(site));
  }
}
