package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Waypoint;

/**
 * A subgradient of a norm: a linear price for legs that is never above their cost.
 *
 * @param x the price of a unit of x
 * @param y the price of a unit of y
 */
record Slope(double x, double y) {
  static final Slope LEVEL = new Slope(0, 0);

  /** Returns the slope that prices one leg exactly. */
  static Slope of(Medium medium, Waypoint from, Waypoint to) {
    double[] gradient = new double[2];
    medium.norm().lengthAndGradient(to.x() - from.x(), to.y() - from.y(), gradient);
    return new Slope(gradient[0], gradient[1]);
  }

  double price(Waypoint from, Waypoint to) {
    return x * (to.x() - from.x()) + y * (to.y() - from.y());
  }
}
