package io.gatepoint.solvers.polygon.map;

import io.gatepoint.api.spi.ConvexPolygon;

/**
 * A straight piece of the border between two different terrains. Edges meet only at their ends.
 *
 * @param from the first end
 * @param to the second end
 * @param left the terrain on the left, looking from the first end to the second
 * @param right the terrain on the right
 * @param length the Euclidean length
 * @param unitX the x component of the unit direction
 * @param unitY the y component of the unit direction
 */
public record MapEdge(
    MapVertex from,
    MapVertex to,
    Terrain left,
    Terrain right,
    double length,
    double unitX,
    double unitY) {
  static MapEdge of(MapVertex from, MapVertex to, Terrain left, Terrain right) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double length = Math.hypot(dx, dy);
    return new MapEdge(from, to, left, right, length, dx / length, dy / length);
  }

  /** Returns the end that is not this one. */
  public MapVertex otherEnd(MapVertex end) {
    return end.equals(from) ? to : from;
  }

  /** Returns whether this is a wall: an edge of an obstacle, with blocked ground on one side. */
  public boolean isWall() {
    return !left.isOpen() || !right.isOpen();
  }

  /** Returns whether a terrain is on either side. */
  public boolean borders(Terrain terrain) {
    return left.equals(terrain) || right.equals(terrain);
  }

  /** Returns the terrain of a route that runs along the edge: the cheaper one. */
  public Terrain along() {
    return left.length(unitX, unitY) <= right.length(unitX, unitY) ? left : right;
  }

  /** Returns the terrain in which a leg from the edge sets out for a place. */
  public Terrain toward(Waypoint place, double tolerance) {
    double height = height(place);
    if (Math.abs(height) <= tolerance) {
      return along();
    }
    return height > 0 ? left : right;
  }

  /** Returns a place's distance from the edge's line, positive on the left. */
  public double height(Waypoint place) {
    return unitX * (place.y() - from.y()) - unitY * (place.x() - from.x());
  }

  /** Returns a place's distance from a wall's line, positive on the open side. */
  public double clearance(Waypoint place) {
    return left.isOpen() ? height(place) : -height(place);
  }

  /** Returns how far along the edge's line a place is, from the first end. */
  public double offset(Waypoint place) {
    return unitX * (place.x() - from.x()) + unitY * (place.y() - from.y());
  }

  /** Returns a place's distance from the edge. */
  public double distance(Waypoint place) {
    double offset = offset(place);
    double beyond = Math.max(0, Math.max(-offset, offset - length));
    double height = height(place);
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

  /** Returns the point of the edge that is nearest to a place, as {@link #at} does. */
  public Waypoint nearest(Waypoint place, double snap) {
    return at(offset(place), snap);
  }
}
