package io.gatepoint.solvers.polygon.map;

import io.gatepoint.api.Point;

/**
 * A straight piece of a route within one terrain.
 *
 * @param from where it starts
 * @param to where it ends
 * @param terrain what it crosses or runs along
 */
public record ZoneLeg(Waypoint from, Waypoint to, Terrain terrain) {
  /** Returns the cost, which is infinite on blocked ground. */
  public double cost() {
    return terrain.length(to.x() - from.x(), to.y() - from.y());
  }

  /** Returns a subgradient of the cost as the leg's end moves. */
  public Point gradient() {
    double[] gradient = new double[2];
    terrain.norm().lengthAndGradient(to.x() - from.x(), to.y() - from.y(), gradient);
    return new Point(gradient[0], gradient[1]);
  }
}
