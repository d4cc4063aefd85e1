package io.gatepoint.solvers.thesis;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import java.util.function.Function;

/**
 * A safeguard for iterations that hold their gates still: starts them again from any clearly
 * cheaper site along one of the norm's axes or diagonals.
 *
 * <p>Such an iteration can end short of the optimum in two ways. Gates that gather at a site on the
 * line hold it there. And an exponent near 1 or infinity has, to rounding, the false fixed points
 * of ℓ1 and ℓ∞ (Franco Martín 2012, §3.2.1).
 */
public final class Restarts {
  /** A site is clearly cheaper if it saves this many times the least gain of a step. */
  private static final double CLEAR_GAIN = 100;

  /** Trial steps, as shares of the mean distance, start at this and shrink by it. */
  private static final double STEP_RATIO = 0.25;

  /** A step shorter than this share can hardly save a clear gain. */
  private static final double SHORTEST_STEP = 1e-5;

  private static final int MOST_RESTARTS = 100;

  private Restarts() {}

  /**
   * Runs an iteration in an ℓp region from its usual start, and with safeguards again if need be.
   */
  public static RegionResult run(
      Search search, StoppingSettings stopping, Function<Point, IterationResult> iteration) {
    IterationResult end = iteration.apply(Starts.centre(search));
    double toBeat = Double.POSITIVE_INFINITY;
    for (int restarts = 0; Safeguards.areOn(search) && !end.stopped(); restarts++) {
      if (restarts == MOST_RESTARTS) {
        return end.result().stopped();
      }
      // Smoothing may lead back from a cheaper site, so each restart must also beat the last.
      toBeat = Math.min(toBeat, search.cost(end.site()));
      Point beside = cheapestBeside(search, end.site());
      double cost = search.cost(beside);
      if (cost >= toBeat - CLEAR_GAIN * stopping.leastGain(search, toBeat)) {
        break;
      }
      toBeat = cost;
      end = iteration.apply(beside);
    }
    return end.result();
  }

  private static Point cheapestBeside(Search search, Point site) {
    double axis = ((LpNorm) search.task().norm().orElseThrow()).angle();
    double reach = Sites.meanDistance(search, site);
    Point cheapest = site;
    double least = search.cost(site);
    for (double share = STEP_RATIO; share > SHORTEST_STEP; share *= STEP_RATIO) {
      for (int turn = 0; turn < 360; turn += 45) {
        Point trial = Sites.towards(search, site, Math.toRadians(axis + turn), share * reach);
        double cost = search.cost(trial);
        cheapest = cost < least ? trial : cheapest;
        least = Math.min(least, cost);
      }
    }
    return cheapest;
  }
}
