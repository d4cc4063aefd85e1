package io.gatepoint.solvers.ars;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.solvers.thesis.IterationResult;
import io.gatepoint.solvers.thesis.Safeguards;
import io.gatepoint.solvers.thesis.Sites;
import io.gatepoint.solvers.thesis.StoppingSettings;
import java.util.function.ToDoubleFunction;

/**
 * Adaptive random search (Franco Martín 2012, §4.3 and §4.4): tries a step in a few directions,
 * takes the first that gains, and halves the step when none does. It proves nothing.
 *
 * <p>As published, a round ends at the first gain below the limit, and the best of several rounds
 * from the same start is kept. But on a level stretch that gain is a rounding error, far from the
 * optimum. So with safeguards a round ends when no direction changes the cost by that much, a gain
 * doubles the step, and each round sets out from the last one's site until one gains nothing.
 */
final class RandomSearch {
  static final StoppingSettings STOPPING = StoppingSettings.of("ars", 200);
  static final Setting ROUNDS = Setting.count("ars.rounds", 5);

  /**
   * A round also ends when its step has shrunk to this share of the reach. The published rule alone
   * would never end at a site that no direction improves.
   */
  private static final double SHORTEST_STEP = 1e-10;

  /** With safeguards a step shrinks faster than by half, since a gain lengthens it again. */
  private static final double SHRINK = 4;

  private final Search search;
  private final boolean safeguarded;
  private final ToDoubleFunction<Point> cost;
  private final SearchDirections directions;
  private Point site;
  private double least;

  /** What trying every direction found: a move, no move, or a reason to end the round. */
  private enum Trial {
    MOVED,
    STAYED,
    SETTLED
  }

  RandomSearch(
      Search search, SearchDirections directions, ToDoubleFunction<Point> cost, Point start) {
    this.search = search;
    this.directions = directions;
    this.cost = cost;
    safeguarded = Safeguards.areOn(search);
    site = start;
    least = cost.applyAsDouble(start);
  }

  /**
   * Runs the rounds, with first steps up to a reach. The search counts as cut short if the round
   * that gave its site was.
   */
  IterationResult minimise(double reach) {
    Point start = site;
    double startCost = least;
    IterationResult best = new IterationResult(start, true);
    double bestCost = Double.POSITIVE_INFINITY;
    for (int left = (int) search.setting(ROUNDS); left > 0 && !search.shouldStop(); left--) {
      if (!safeguarded) {
        site = start;
        least = startCost;
      }
      boolean settled = round(directions.firstStep(reach), SHORTEST_STEP * reach);
      if (least <= bestCost) {
        best = new IterationResult(site, !settled);
      }
      if (safeguarded && least == bestCost) {
        break;
      }
      bestCost = Math.min(bestCost, least);
    }
    return new IterationResult(best.site(), best.stopped() || search.shouldStop());
  }

  /** Returns whether the round ended by its own rule. */
  private boolean round(double firstStep, double shortestStep) {
    double step = firstStep;
    int movesLeft = STOPPING.mostSteps(search);
    while (movesLeft > 0 && !search.shouldStop()) {
      Trial trial = step > shortestStep ? tryDirections(step) : Trial.SETTLED;
      if (trial == Trial.SETTLED) {
        return true;
      }
      if (trial == Trial.MOVED) {
        movesLeft--;
        step *= safeguarded ? 2 : 1;
      } else {
        step /= safeguarded ? SHRINK : 2;
      }
    }
    return false;
  }

  private Trial tryDirections(double step) {
    double leastGain = STOPPING.leastGain(search, least);
    boolean level = true;
    for (double bearing : directions.bearings()) {
      if (search.shouldStop()) {
        break;
      }
      Point trial = Sites.towards(search, site, bearing, step);
      double trialCost = cost.applyAsDouble(trial);
      double gain = least - trialCost;
      if (gain > (safeguarded ? leastGain : 0)) {
        directions.moved(site, trial);
        site = trial;
        least = trialCost;
        return gain < leastGain ? Trial.SETTLED : Trial.MOVED;
      }
      level &= -gain <= leastGain;
    }
    return safeguarded && level ? Trial.SETTLED : Trial.STAYED;
  }
}
