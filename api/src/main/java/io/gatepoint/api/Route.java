package io.gatepoint.api;

import io.gatepoint.api.internal.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * One trip: straight legs, each in its own norm, whose lengths add up to its distance. In longitude
 * and latitude the legs are straight, and measured, {@linkplain CostedSite#inPlane in a plane}.
 */
public final class Route {
  private final String id;
  private final double weight;
  private final List<Point> path;
  private final List<Norm> norms;
  private final double distance;

  private Route(String id, double weight, List<Point> path, List<Norm> norms, double distance) {
    this.id = id;
    this.weight = weight;
    this.path = List.copyOf(path);
    this.norms = List.copyOf(norms);
    this.distance = distance;
  }

  /** Returns a route that was not measured in norms, with an empty id and weight 1. */
  public static Route of(List<Point> path, double distance) {
    return new Route("", 1, path, List.of(), distance);
  }

  /**
   * Returns the route through these vertices, with one norm for each leg, an empty id and weight 1.
   * Legs of no length are dropped, except that a path keeps its two ends.
   */
  public static Route along(List<Point> vertices, List<Norm> legNorms) {
    if (legNorms.isEmpty() || vertices.size() != legNorms.size() + 1) {
      throw new InvalidInputException(
          "A route has %s vertices and %s norms; give two or more vertices, and a norm for each leg."
              .formatted(vertices.size(), legNorms.size()));
    }
    List<Point> path = new ArrayList<>(List.of(vertices.get(0)));
    List<Norm> norms = new ArrayList<>();
    double distance = 0;
    for (int leg = 0; leg < legNorms.size(); leg++) {
      Point from = vertices.get(leg);
      Point to = vertices.get(leg + 1);
      boolean moves = !to.equals(from);
      if (moves || (norms.isEmpty() && leg == legNorms.size() - 1)) {
        path.add(to);
        norms.add(legNorms.get(leg));
        distance += legNorms.get(leg).length(to.x() - from.x(), to.y() - from.y());
      }
    }
    return new Route("", 1, path, norms, distance);
  }

  /** Returns this route with the id and weight of the demand point that it serves. */
  public Route serving(Demand demand, int index) {
    return new Route(demand.id(index), demand.weight(index), path, norms, distance);
  }

  /** Returns this route with the same vertices in other coordinates, and the same distance. */
  public Route withPath(List<Point> vertices) {
    return new Route(id, weight, vertices, norms, distance);
  }

  /** Returns the demand point's id. */
  public String id() {
    return id;
  }

  /** Returns the demand point's weight. */
  public double weight() {
    return weight;
  }

  /** Returns the length of the trip, before weighting. */
  public double distance() {
    return distance;
  }

  /**
   * Returns the vertices, from the demand point through its gates to the site. On a network they
   * begin and end where the two join it, and are driven in reverse.
   */
  public List<Point> path() {
    return path;
  }

  /** Returns the norm of each leg of the path, or none in a territory that has no norms. */
  public List<Norm> norms() {
    return norms;
  }

  @Override
  public String toString() {
    return path + ", distance " + Text.number(distance);
  }
}
