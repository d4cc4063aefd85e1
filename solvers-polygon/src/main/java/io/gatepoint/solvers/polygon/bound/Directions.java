package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;

/**
 * The directions of the legs from one convex set to another.
 *
 * @param first the unit vector at their clockwise extreme
 * @param last the unit vector at the other extreme
 */
record Directions(Point first, Point last) {
  private static final int BISECTIONS = 7;

  /** Returns the directions. If the sets overlap, they are only those of some legs. */
  static Directions between(ConvexSet from, ConvexSet to) {
    double firstX = to.centre().x() - from.centre().x();
    double firstY = to.centre().y() - from.centre().y();
    double lastX = firstX;
    double lastY = firstY;
    for (Waypoint start : from.corners) {
      for (Waypoint end : to.corners) {
        double dx = end.x() - start.x();
        double dy = end.y() - start.y();
        if (firstX * dy < firstY * dx && lastX * dy <= lastY * dx) {
          firstX = dx;
          firstY = dy;
        } else if (lastX * dy > lastY * dx) {
          lastX = dx;
          lastY = dy;
        }
      }
    }
    return new Directions(unit(firstX, firstY), unit(lastX, lastY));
  }

  private static Point unit(double x, double y) {
    double length = Math.sqrt(x * x + y * y);
    return length > 0 ? new Point(x / length, y / length) : new Point(1, 0);
  }

  /**
   * Returns the subgradient that points along their middle, and so is positive for all of them. It
   * is a mix of the gradients on either side of it.
   */
  Subgradient middle(Terrain terrain) {
    Point aim = unit(first.x() + last.x(), first.y() + last.y());
    // A gradient is within a right angle of its leg.
    Point right = new Point(aim.y(), -aim.x());
    Point left = new Point(-aim.y(), aim.x());
    Point next = aim;
    for (int i = 0; i < BISECTIONS; i++) {
      if (Subgradient.of(terrain, next.x(), next.y()).dot(-aim.y(), aim.x()) > 0) {
        left = next;
      } else {
        right = next;
      }
      next = unit(left.x() + right.x(), left.y() + right.y());
    }
    Subgradient one = Subgradient.of(terrain, right.x(), right.y());
    Subgradient other = Subgradient.of(terrain, left.x(), left.y());
    double below = -one.dot(-aim.y(), aim.x());
    double above = other.dot(-aim.y(), aim.x());
    return below > 0 ? one.toward(other, below / (below + Math.max(0, above))) : one;
  }
}
