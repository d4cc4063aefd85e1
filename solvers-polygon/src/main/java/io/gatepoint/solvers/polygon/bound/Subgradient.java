package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneLeg;

/**
 * A subgradient of a norm: a linear function of a leg that is never above the leg's cost.
 *
 * @param x the coefficient of x
 * @param y the coefficient of y
 */
record Subgradient(double x, double y) {
  /** Returns the subgradient that is exact for one leg. */
  static Subgradient of(Terrain terrain, Waypoint from, Waypoint to) {
    Point gradient = new ZoneLeg(from, to, terrain).gradient();
    return new Subgradient(gradient.x(), gradient.y());
  }

  /** Returns the subgradient scaled by a share from 0 to 1, which keeps it under the norm. */
  Subgradient times(double share) {
    return new Subgradient(share * x, share * y);
  }

  double leastUnderestimate(ConvexSet from, ConvexSet to) {
    double least = Double.POSITIVE_INFINITY;
    for (Waypoint a : from.corners()) {
      for (Waypoint b : to.corners()) {
        least = Math.min(least, underestimate(a, b));
      }
    }
    return least;
  }

  double underestimate(Waypoint from, Waypoint to) {
    return x * (to.x() - from.x()) + y * (to.y() - from.y());
  }
}
