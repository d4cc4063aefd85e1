package io.gatepoint.solvers.thesis;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Search;

/**
 * Repeats a descent step until it stops gaining. A state is the site, and any other unknowns.
 *
 * <p>As published, the first step that gains too little ends it. But Weiszfeld's steps become tiny
 * beside a kink or a gate, long before the optimum. So with safeguards each step adds part of the
 * last one's move (Nesterov's momentum, dropped whenever the cost rises), and only several small
 * gains in a row end it. Neither changes the fixed points.
 */
public abstract class FixedPointIteration {
  /** Enough steps for momentum to show whether small gains add up. */
  private static final int SMALL_GAINS_TO_END = 10;

  /** Prepares an iteration. */
  protected FixedPointIteration() {}

  /**
   * Writes the state that follows {@code from} into {@code to}, and returns the cost of {@code
   * from}. Once the search should stop, both may be left unfinished.
   */
  protected abstract double step(double[] from, double[] to);

  /** Moves a state that momentum has carried out of the region back into it. */
  protected void confine(double[] state) {}

  /** Returns the site that a state stands for. */
  protected abstract Point site(double[] state);

  /** Returns how many small gains in a row end the safeguarded iteration. */
  protected int smallGainsToEnd() {
    return SMALL_GAINS_TO_END;
  }

  /** Iterates from a state. */
  public final IterationResult iterate(Search search, StoppingSettings stopping, double[] start) {
    return Safeguards.areOn(search)
        ? withMomentum(search, stopping, start)
        : asPublished(search, stopping, start);
  }

  /** Returns the last site, even if the last step lost (§4.1, steps 3 to 6). */
  private IterationResult asPublished(Search search, StoppingSettings stopping, double[] start) {
    double[] state = start.clone();
    double[] next = new double[state.length];
    double cost = step(state, next);
    double leastGain = stopping.leastGain(search, cost);
    for (int left = stopping.mostSteps(search); left > 0 && !search.shouldStop(); left--) {
      // Under a large exponent all the weights on one axis can underflow, and the step is 0 / 0.
      if (!Double.isFinite(next[0] + next[1])) {
        return new IterationResult(site(state), false);
      }
      System.arraycopy(next, 0, state, 0, state.length);
      double before = cost;
      cost = step(state, next);
      if (!(before - cost >= leastGain)) {
        return new IterationResult(site(state), search.shouldStop());
      }
    }
    return new IterationResult(site(state), true);
  }

  /** Returns the site of the cheapest state that it meets. */
  private IterationResult withMomentum(Search search, StoppingSettings stopping, double[] start) {
    double[] best = start.clone();
    double[] next = new double[best.length];
    double[] previous = new double[best.length];
    double[] trial = new double[best.length];
    double[] after = new double[best.length];
    double least = step(best, next);
    // How far beyond the plain step to go, as a share of the way from previous to next.
    double beyond = 0;
    int gainsInARow = 0;
    int smallGains = 0;
    for (int left = stopping.mostSteps(search); left > 0 && !search.shouldStop(); left--) {
      for (int i = 0; i < trial.length; i++) {
        trial[i] = next[i] + beyond * (next[i] - (beyond > 0 ? previous[i] : best[i]));
      }
      confine(trial);
      double cost = step(trial, after);
      if (search.shouldStop()) {
        break;
      }
      boolean small = Math.abs(least - cost) <= stopping.leastGain(search, least);
      if (cost < least) {
        least = cost;
        System.arraycopy(trial, 0, best, 0, best.length);
        System.arraycopy(next, 0, previous, 0, best.length);
        System.arraycopy(after, 0, next, 0, best.length);
        gainsInARow++;
        beyond = gainsInARow / (gainsInARow + 3.0);
        smallGains = small ? smallGains + 1 : 0;
      } else if (beyond > 0) {
        gainsInARow = 0;
        beyond = 0;
      } else {
        // Even the plain step overshot: halve it.
        beyond = (beyond - 1) / 2;
        smallGains = small || beyond == -1 ? smallGainsToEnd() : smallGains;
      }
      if (smallGains == smallGainsToEnd()) {
        return new IterationResult(site(best), false);
      }
    }
    return new IterationResult(site(best), true);
  }
}
