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
  /** Returns the slope that prices one leg exactly. */
  static Slope of(Medium medium, Waypoint from, Waypoint to) {
    double[] gradient = new double[2];
    medium.norm().lengthAndGradient(to.x() - from.x(), to.y() - from.y(), gradient);
    return new Slope(gradient[0], gradient[1]);
  }

  /** Returns the slope scaled by a share from 0 to 1, which keeps it under the norm. */
  Slope times(double share) {
    return new Slope(share * x, share * y);
  }

  double leastPrice(Patch from, Patch to) {
    double least = Double.POSITIVE_INFINITY;
    for (Waypoint a : from.corners()) {
      for (Waypoint b : to.corners()) {
        least = Math.min(least, price(a, b));
      }
    }
    return least;
  }

  double price(Waypoint from, Waypoint to) {
    return x * (to.x() - from.x()) + y * (to.y() - from.y());
  }
}
