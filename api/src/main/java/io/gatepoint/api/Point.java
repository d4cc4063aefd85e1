package io.gatepoint.api;

import io.gatepoint.api.internal.Text;

/**
 * A place in the plane, or on the Earth if a problem's {@link CoordinateSystem} says so.
 *
 * @param x the coordinate that grows to the right, or the longitude
 * @param y the coordinate that grows upwards, or the latitude
 */
public record Point(double x, double y) {
  /** Turns −0 into 0, so that equal places are equal points. */
  public Point {
    x += 0.0;
    y += 0.0;
  }

  /** Returns the Euclidean distance to another point. It is never a geodesic one. */
  public double distanceTo(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  @Override
  public String toString() {
    return "(" + Text.number(x) + ", " + Text.number(y) + ")";
  }
}
