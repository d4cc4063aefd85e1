package io.gatepoint.solvers.ars;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.solvers.general.methods.Limits;
import io.gatepoint.solvers.general.methods.Reached;
import io.gatepoint.solvers.general.methods.Starts;
import java.util.function.ToDoubleFunction;

/**
 * Adaptive random search (Franco Martín 2012, §4.3 and §4.4): tries a step in a few directions,
 * takes the first that gains, doubles the step after a gain and halves it when there is none. It
 * proves nothing.
 *
 * <p>The thesis ends a round at the first gain below the limit, which on a level stretch is a
 * rounding error far from the optimum. Here a round ends when no direction changes the cost by that
 * much, and the next sets out from its site with a new long step.
 */
final class RandomSearch {
  static final Limits LIMITS = Limits.of("ars", 200);
  static final Setting ROUNDS = Setting.count("ars.rounds", 5);

  /** A round also ends when its step has shrunk to this share of the mean distance. */
  private static final double SHORTEST_STEP = 1e-10;

  private final Search search;
  private final ToDoubleFunction<Point> cost;
  private final Compass compass;
  private Point site;
  private double least;

  private enum Found {
    GAIN,
    LOSS,
    LEVEL
  }

  RandomSearch(Search search, Compass compass, ToDoubleFunction<Point> cost, Point start) {
    this.search = search;
    this.compass = compass;
    this.cost = cost;
    site = start;
    least = cost.applyAsDouble(start);
  }

  /** Runs every round. The search counts as cut short if the last one was. */
  Reached minimise() {
    double reach = Starts.meanDistance(search, site);
    boolean settled = false;
    for (int left = (int) search.setting(ROUNDS); left > 0; left--) {
      if (search.shouldStop()) {
        return new Reached(site, true);
      }
      settled = round(compass.firstStep(reach), SHORTEST_STEP * reach);
    }
    return new Reached(site, !settled);
  }

  /** Returns whether the round ended by its own rule. */
  private boolean round(double firstStep, double shortestStep) {
    double step = firstStep;
    int movesLeft = LIMITS.mostSteps(search);
    while (movesLeft > 0 && !search.shouldStop()) {
      Found found = step > shortestStep ? lookAround(step) : Found.LEVEL;
      if (found == Found.LEVEL) {
        return !search.shouldStop();
      }
      movesLeft -= found == Found.GAIN ? 1 : 0;
      step *= found == Found.GAIN ? 2 : 0.5;
    }
    return false;
  }

  private Found lookAround(double step) {
    double leastChange = LIMITS.leastGain(search) * least;
    Found found = Found.LEVEL;
    for (double bearing : compass.bearings()) {
      if (search.shouldStop()) {
        break;
      }
      Point trial = Starts.towards(search, site, bearing, step);
      double trialCost = cost.applyAsDouble(trial);
      if (trialCost < least - leastChange) {
        compass.moved(site, trial);
        site = trial;
        least = trialCost;
        return Found.GAIN;
      }
      found = trialCost > least + leastChange ? Found.LOSS : found;
    }
    return found;
  }
}
