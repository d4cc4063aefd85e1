package io.gatepoint.io.geo;

import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import java.util.ArrayList;
import java.util.List;

/** A {@link Route} in a scenario's own coordinates. */
public final class Itinerary {
  private final Route route;
  private final String id;
  private final List<Point> path;

  Itinerary(Route route, String id, Point from, Point to, Projection projection) {
    this.route = route;
    this.id = id;
    // The ends are the caller's own numbers, which a round trip through the plane would blur.
    List<Point> vertices = new ArrayList<>(List.of(from));
    for (Point gate : route.path().subList(1, route.path().size() - 1)) {
      vertices.add(projection.fromPlane(gate));
    }
    vertices.add(to);
    this.path = List.copyOf(vertices);
  }

  /** Returns the demand point's id. */
  public String id() {
    return id;
  }

  /** Returns the demand point's weight. */
  public double weight() {
    return route.weight();
  }

  /** Returns the length of the trip, before weighting. */
  public double distance() {
    return route.distance();
  }

  /** Returns the vertices, from the demand point through its gates to the site. */
  public List<Point> path() {
    return path;
  }

  /** Returns the route in the plane, which has each leg's norm. */
  public Route planar() {
    return route;
  }
}
