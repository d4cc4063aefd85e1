package io.gatepoint.solvers.polygon.map;

import java.util.List;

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

  /** Returns the sum of some legs' costs. */
  public static double totalCost(List<ZoneLeg> legs) {
    double cost = 0;
    for (ZoneLeg leg : legs) {
      cost += leg.cost();
    }
    return cost;
  }
}
