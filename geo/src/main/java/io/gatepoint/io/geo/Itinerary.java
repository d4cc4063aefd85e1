package io.gatepoint.io.geo;

import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import java.util.List;

/**
 * A route in a scenario's own coordinates.
 *
 * @deprecated A solution's {@link Route} is in the problem's own coordinates.
 */
@Deprecated
public final class Itinerary {
  private final Route route;
  private final Route planar;

  Itinerary(Route route, Route planar) {
    this.route = route;
    this.planar = planar;
  }

  /** Returns the demand point's id. */
  public String id() {
    return route.id();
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
    return route.path();
  }

  /** Returns the route in the plane, which has each leg's norm. */
  public Route planar() {
    return planar;
  }
}
