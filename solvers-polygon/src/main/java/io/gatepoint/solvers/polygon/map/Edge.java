package io.gatepoint.solvers.polygon.map;

import io.gatepoint.api.spi.ConvexPolygon;

/** A straight piece of border between two different media. Edges meet only at their ends. */
public final class Edge {
  private final Vertex from;
  private final Vertex to;
  private final Medium left;
  private final Medium right;
  private final double length;
  private final double unitX;
  private final double unitY;

  Edge(Vertex from, Vertex to, Medium left, Medium right) {
    this.from = from;
    this.to = to;
    this.left = left;
    this.right = right;
    this.length = Math.hypot(to.x() - from.x(), to.y() - from.y());
    this.unitX = (to.x() - from.x()) / length;
    this.unitY = (to.y() - from.y()) / length;
  }

  /** Returns the first end. */
  public Vertex from() {
    return from;
  }

  /** Returns the second end. */
  public Vertex to() {
    return to;
  }

  /** Returns the end that is not this one. */
  public Vertex otherEnd(Vertex end) {
    return end.equals(from) ? to : from;
  }

  /** Returns the medium on the left hand. */
  public Medium left() {
    return left;
  }

  /** Returns the medium on the right hand. */
  public Medium right() {
    return right;
  }

  /** Returns the Euclidean length. */
  public double length() {
    return length;
  }

  /** Returns the x component of the unit direction. */
  public double unitX() {
    return unitX;
  }

  /** Returns the y component of the unit direction. */
  public double unitY() {
    return unitY;
  }

  /** Returns whether one side is blocked. */
  public boolean isWall() {
    return !left.isOpen() || !right.isOpen();
  }

  /** Returns whether a medium is on either side. */
  public boolean borders(Medium medium) {
    return left.equals(medium) || right.equals(medium);
  }

  /** Returns the medium of a route that runs along the edge: the cheaper one. */
  public Medium along() {
    return left.length(unitX, unitY) <= right.length(unitX, unitY) ? left : right;
  }

  /** Returns the medium in which a leg from the edge sets out for a place. */
  public Medium toward(double x, double y, double tolerance) {
    double height = height(x, y);
    if (Math.abs(height) <= tolerance) {
      return along();
    }
    return height > 0 ? left : right;
  }

  /** Returns a place's distance from the edge's line, positive on the left. */
  public double height(double x, double y) {
    return unitX * (y - from.y()) - unitY * (x - from.x());
  }

  /** Returns a place's distance from a wall's line, positive on the open side. */
  public double clearance(double x, double y) {
    return left.isOpen() ? height(x, y) : -height(x, y);
  }

  /** Returns how far along the edge's line a place is, from the first end. */
  public double offset(double x, double y) {
    return unitX * (x - from.x()) + unitY * (y - from.y());
  }

  /** Returns a place's distance from the edge. */
  public double distance(double x, double y) {
    double offset = offset(x, y);
    double beyond = Math.max(0, Math.max(-offset, offset - length));
    double height = height(x, y);
    return Math.sqrt(beyond * beyond + height * height);
  }

  /** Returns the part of a polygon on the left of the edge's line, or else on the right. */
  public ConvexPolygon clip(ConvexPolygon polygon, boolean keepLeft) {
    double a = keepLeft ? unitY : -unitY;
    double b = keepLeft ? -unitX : unitX;
    return polygon.clip(a, b, a * from.x() + b * from.y());
  }

  /** Returns the gate at an offset, or the end vertex if that is no farther than {@code snap}. */
  public Waypoint at(double offset, double snap) {
    if (Math.min(offset, length - offset) <= snap) {
      return Waypoint.at(offset < length / 2 ? from : to);
    }
    return new Waypoint(from.x() + offset * unitX, from.y() + offset * unitY, this, null);
  }
}
