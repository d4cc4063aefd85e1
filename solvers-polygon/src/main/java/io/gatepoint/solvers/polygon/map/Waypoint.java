package io.gatepoint.solvers.polygon.map;

import io.gatepoint.api.Point;
import org.jspecify.annotations.Nullable;

/**
 * A place on a route. It is a gate (a point inside an edge, which may slide along it), a vertex of
 * the map, or a free point.
 *
 * @param x the x coordinate
 * @param y the y coordinate
 * @param edge the edge of a gate
 * @param vertex the vertex, if it is one
 */
public record Waypoint(double x, double y, @Nullable MapEdge edge, @Nullable MapVertex vertex) {
  /** Returns a place that is neither a gate nor a vertex. */
  public static Waypoint at(double x, double y) {
    return new Waypoint(x, y, null, null);
  }

  /** Returns a place that is neither a gate nor a vertex. */
  public static Waypoint at(Point point) {
    return at(point.x(), point.y());
  }

  /** Returns a vertex as a waypoint. */
  public static Waypoint at(MapVertex vertex) {
    return new Waypoint(vertex.x(), vertex.y(), null, vertex);
  }

  /** Returns whether it may slide along an edge. */
  public boolean isGate() {
    return edge != null;
  }

  /** Returns the edge or the vertex that it is on, or else itself. */
  public Object edgeOrVertex() {
    if (edge != null) {
      return edge;
    }
    return vertex != null ? vertex : this;
  }

  /** Returns whether a shortest route may turn here on its way from or to another place. */
  public boolean mayTurnToward(Waypoint other, double tolerance) {
    return vertex == null || vertex.tangentSide(other, tolerance) == 0;
  }

  /** Returns the Euclidean distance to another place. */
  public double distance(Waypoint other) {
    return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
  }

  /** Returns twice the area of the triangle from here by a to b, positive if it turns left. */
  public double turn(Waypoint a, Waypoint b) {
    return (a.x - x) * (b.y - y) - (a.y - y) * (b.x - x);
  }

  /** Returns the place at a share of the way to another. */
  public Waypoint toward(Waypoint other, double share) {
    return at(x + share * (other.x - x), y + share * (other.y - y));
  }

  /** Returns the coordinates. */
  public Point point() {
    return new Point(x, y);
  }
}
