package io.gatepoint.api;

import io.gatepoint.api.internal.Text;

/**
 * A place in the plane.
 *
 * @param x the coordinate that grows to the right
 * @param y the coordinate that grows upwards
 */
public record Point(double x, double y) {
  /** Turns −0 into 0, so that equal places are equal points. */
  public Point {
    x += 0.0;
    y += 0.0;
  }

  /** Returns the Euclidean distance to another point. */
  public double distanceTo(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  @Override
  public String toString() {
    return "(" + Text.number(x) + ", " + Text.number(y) + ")";
  }
}
