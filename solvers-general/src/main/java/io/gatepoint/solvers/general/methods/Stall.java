package io.gatepoint.solvers.general.methods;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Search;
import java.util.function.Function;

/**
 * Restarts an iteration that holds its gates still, where it has stalled.
 *
 * <p>Gates that gather at a site on the line pin it there, and an exponent near 1 or infinity has,
 * to rounding, the false fixed points of ℓ1 and ℓ∞ (Franco Martín 2012, §3.2.1). Either shows as a
 * clearly cheaper site along one of the norm's axes or diagonals.
 */
public final class Stall {
  /** A site is clearly cheaper if it saves this many times the least gain of a step. */
  private static final double CLEARLY = 100;

  private static final double SHORTEST_STEP = 1e-5;
  private static final int MOST_RESTARTS = 100;

  private Stall() {}

  /** Runs an iteration in an ℓp region from a start, and again from beside each stall. */
  public static Reached outlast(
      Search search, Limits limits, Point start, Function<Point, Reached> iteration) {
    Reached end = iteration.apply(start);
    double toBeat = Double.POSITIVE_INFINITY;
    for (int restarts = 0; restarts < MOST_RESTARTS && !end.stopped(); restarts++) {
      Point beside = cheapestBeside(search, end.site());
      // Smoothing may lead back from a cheaper site, so each restart must also beat the last.
      toBeat = Math.min(toBeat, search.cost(end.site()));
      if (search.cost(beside) >= toBeat * (1 - CLEARLY * limits.leastGain(search))) {
        return end;
      }
      toBeat = search.cost(beside);
      end = iteration.apply(beside);
    }
    return new Reached(end.site(), true);
  }

  private static Point cheapestBeside(Search search, Point site) {
    double axis = ((LpNorm) search.task().norm().orElseThrow()).angle();
    double reach = Starts.meanDistance(search, site);
    Point cheapest = site;
    for (double share = 0.25; share > SHORTEST_STEP; share /= 4) {
      for (int turn = 0; turn < 360; turn += 45) {
        Point trial = Starts.towards(search, site, Math.toRadians(axis + turn), share * reach);
        cheapest = search.cost(trial) < search.cost(cheapest) ? trial : cheapest;
      }
    }
    return cheapest;
  }
}
