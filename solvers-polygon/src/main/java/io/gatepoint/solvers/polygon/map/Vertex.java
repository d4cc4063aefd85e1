package io.gatepoint.solvers.polygon.map;

import java.util.ArrayList;
import java.util.List;

/** A place where edges meet. */
public final class Vertex {
  /** The angle within which a line still counts as a tangent, for edges bent by rounding. */
  private static final double GRAZING = 1e-7;

  private final double x;
  private final double y;
  private final List<Edge> edges = new ArrayList<>(2);
  private boolean onWallAlone;

  Vertex(double x, double y) {
    this.x = x;
    this.y = y;
  }

  void attach(Edge edge) {
    edges.add(edge);
    onWallAlone = edges.size() == 2 && edges.get(0).isWall() && edges.get(1).isWall();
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
  public List<Edge> edges() {
    return edges;
  }

  /** Returns whether the vertex is on an obstacle's outline. */
  public boolean isOnWall() {
    return edges.stream().anyMatch(Edge::isWall);
  }

  /** Returns whether a shortest route may need to turn here: it never does in a nook of a wall. */
  public boolean isTurningPoint() {
    if (!onWallAlone) {
      return true;
    }
    Vertex next = edges.get(1).otherEnd(this);
    return edges.get(0).clearance(next.x, next.y) < 0;
  }

  /**
   * Returns 0 if a shortest route may turn here on its way from a place. It passes an obstacle's
   * corner only along a tangent, so the answer is 1 in the convex cone in front of both walls and
   * −1 in the one behind both.
   */
  public int cone(double fromX, double fromY, double tolerance) {
    if (!onWallAlone) {
      return 0;
    }
    double slack = tolerance + GRAZING * (Math.abs(fromX - x) + Math.abs(fromY - y));
    double first = edges.get(0).clearance(fromX, fromY);
    double second = edges.get(1).clearance(fromX, fromY);
    if (first > slack && second > slack) {
      return 1;
    }
    return first < -slack && second < -slack ? -1 : 0;
  }
}
