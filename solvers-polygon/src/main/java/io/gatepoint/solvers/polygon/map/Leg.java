package io.gatepoint.solvers.polygon.map;

/**
 * A straight piece of a route within one medium.
 *
 * @param from where it starts
 * @param to where it ends
 * @param medium what it crosses or runs along
 */
public record Leg(Waypoint from, Waypoint to, Medium medium) {
  /** Returns the cost, which is infinite on blocked ground. */
  public double cost() {
    return medium.length(to.x() - from.x(), to.y() - from.y());
  }
}
