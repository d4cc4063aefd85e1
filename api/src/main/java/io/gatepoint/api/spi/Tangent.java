package io.gatepoint.api.spi;

import io.gatepoint.api.Point;

/**
 * A plane that touches a convex cost at a site, and lies nowhere above it.
 *
 * @param site where it touches
 * @param cost the cost there
 * @param slopeX its rise for a unit of x
 * @param slopeY its rise for a unit of y
 */
public record Tangent(Point site, double cost, double slopeX, double slopeY) {
  /** Returns the plane's height at (x, y): a lower bound on the cost there. */
  public double at(double x, double y) {
    return cost + slopeX * (x - site.x()) + slopeY * (y - site.y());
  }
}
