package io.gatepoint.solvers.polygon.search;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.polygon.areas.AllowedRegion;
import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneLeg;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import io.gatepoint.solvers.polygon.route.ZoneRouteFinder;
import java.util.Comparator;
import java.util.Optional;

/**
 * Where the site may be among zones: on allowed ground that is open, and that the demand reaches.
 * It is thread-safe, and the same for every subset of the prepared demand.
 */
public final class FeasibleSites {
  private final Problem problem;
  private final ZoneRouteFinder routes;
  private final AllowedRegion allowed;
  private final ZoneMap map;

  /**
   * Lays a problem's allowed and avoided areas over its zones.
   *
   * @throws InvalidInputException if an area is malformed
   */
  public FeasibleSites(Problem problem, ZoneRouteFinder routes) {
    this.problem = problem;
    this.routes = routes;
    this.allowed = AllowedRegion.of(problem, routes.preparedExtent());
    this.map = routes.map().restricted(problem.allowedAreas(), problem.avoidedAreas());
  }

  /** Returns the zones' map, blocked wherever the site is not allowed. */
  public ZoneMap map() {
    return map;
  }

  /** Returns a place, or one within rounding error of it, if the site may be there. */
  Optional<Point> admit(Point place) {
    if (!map.isOpenAt(place) || !routes.reaches(place)) {
      return Optional.empty();
    }
    return AllowedRegion.nudged(place, near -> allowed.allows(near) && routes.reaches(near));
  }

  /**
   * Returns the nearest place at which the site may be.
   *
   * @throws InvalidInputException if there is none
   */
  Point nearest(Point place) {
    return admit(place).or(() -> nearestOnAWall(Waypoint.at(place))).orElseThrow(this::noPlaceLeft);
  }

  private Optional<Point> nearestOnAWall(Waypoint place) {
    return map.edges().stream()
        .filter(MapEdge::isWall)
        .sorted(Comparator.comparingDouble(wall -> wall.distance(place)))
        .flatMap(wall -> admit(wall.nearest(place, 0).point()).stream())
        .findFirst();
  }

  private InvalidInputException noPlaceLeft() {
    return new InvalidInputException(
        "No place is left for the site: all ground allowed by %s and not avoided by %s is blocked or walled off from the demand; allow more or avoid less."
            .formatted(problem.allowedAreas(), problem.avoidedAreas()));
  }

  /**
   * Cuts a forbidden place off a polygon, along the wall that hides it from an allowed one. If no
   * wall does, nothing is left.
   */
  ConvexPolygon cutOff(ConvexPolygon polygon, Point inside, Point forbidden) {
    for (ZoneLeg leg : map.trace(Waypoint.at(inside), Waypoint.at(forbidden))) {
      if (!leg.terrain().isOpen()) {
        Waypoint entry = leg.from();

        Optional<MapEdge> wall =
            map.edgesWithin(entry, 4 * map.tolerance())
                .filter(MapEdge::isWall)
                .min(Comparator.comparingDouble(e -> e.clearance(Waypoint.at(forbidden))));
        if (wall.isPresent()) {
          return wall.get().clip(polygon, wall.get().left().isOpen());
        }
      }
    }
    return polygon.clip(0, 0, -1);
  }
}
