package io.gatepoint.api;

import java.util.ArrayList;
import java.util.List;

/** One trip: straight legs, each in its own norm. Its distance is always the sum of its legs. */
public final class Route {
  private final String id;
  private final double weight;
  private final List<Point> path;
  private final List<Norm> norms;
  private final double distance;

  private Route(String id, double weight, List<Point> path, List<Norm> norms) {
    this.id = id;
    this.weight = weight;
    this.path = List.copyOf(path);
    this.norms = List.copyOf(norms);
    double sum = 0;
    for (int leg = 0; leg < norms.size(); leg++) {
      Point from = path.get(leg);
      Point to = path.get(leg + 1);
      sum += norms.get(leg).length(to.x() - from.x(), to.y() - from.y());
    }
    this.distance = sum;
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
    for (int leg = 0; leg < legNorms.size(); leg++) {
      boolean moves = !vertices.get(leg + 1).equals(vertices.get(leg));
      if (moves || (norms.isEmpty() && leg == legNorms.size() - 1)) {
        path.add(vertices.get(leg + 1));
        norms.add(legNorms.get(leg));
      }
    }
    return new Route("", 1, path, norms);
  }

  /** Returns this route with the id and weight of the demand point that it serves. */
  public Route serving(Demand demand, int index) {
    return new Route(demand.id(index), demand.weight(index), path, norms);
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

  /** Returns the vertices, from the demand point through its gates to the site. */
  public List<Point> path() {
    return path;
  }

  /** Returns the norm of each leg of the path. */
  public List<Norm> norms() {
    return norms;
  }

  @Override
  public String toString() {
    return path + ", distance " + Numbers.text(distance);
  }
}
