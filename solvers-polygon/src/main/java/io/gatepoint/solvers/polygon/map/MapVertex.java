package io.gatepoint.solvers.polygon.map;

import java.util.ArrayList;
import java.util.List;

/** A place where edges meet. */
public final class MapVertex {
  /** The angle within which a line still counts as a tangent, for edges bent by rounding. */
  private static final double TANGENT_ANGLE = 1e-7;

  private final double x;
  private final double y;
  private final List<MapEdge> edges = new ArrayList<>(2);
  private boolean joinsTwoWalls;

  MapVertex(double x, double y) {
    this.x = x;
    this.y = y;
  }

  void attach(MapEdge edge) {
    edges.add(edge);
    joinsTwoWalls = edges.size() == 2 && edges.get(0).isWall() && edges.get(1).isWall();
  }

  /** Returns the x coordinate. */
  public double x() {
    return x;
  }

  /** Returns the y coordinate. */
  public double y() {
    return y;
  }

  /** Returns the edges that end here. */
  public List<MapEdge> edges() {
    return edges;
  }

  /** Returns whether the vertex is on an obstacle's outline. */
  public boolean isOnWall() {
    return edges.stream().anyMatch(MapEdge::isWall);
  }

  /**
   * Returns whether a shortest route may turn here. It never does at a concave corner of an
   * obstacle.
   */
  public boolean isTurningPoint() {
    if (!joinsTwoWalls) {
      return true;
    }
    MapVertex next = edges.get(1).otherEnd(this);
    return edges.get(0).clearance(Waypoint.at(next)) < 0;
  }

  /**
   * Tells whether the line from a place is tangent to the obstacle at this corner, which a shortest
   * route must be to turn here. Returns 0 if it is, or if this is no plain corner of an obstacle.
   * Otherwise it returns 1 for a place in front of both walls, and −1 for one behind both.
   */
  public int tangentSide(Waypoint from, double tolerance) {
    if (!joinsTwoWalls) {
      return 0;
    }
    double slack = tolerance + TANGENT_ANGLE * (Math.abs(from.x() - x) + Math.abs(from.y() - y));
    double first = edges.get(0).clearance(from);
    double second = edges.get(1).clearance(from);
    if (first > slack && second > slack) {
      return 1;
    }
    return first < -slack && second < -slack ? -1 : 0;
  }
}
