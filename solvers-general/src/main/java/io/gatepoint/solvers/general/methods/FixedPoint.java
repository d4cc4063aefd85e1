package io.gatepoint.solvers.general.methods;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Search;

/**
 * Repeats a descent step until it stops gaining.
 *
 * <p>Weiszfeld's steps shrink to a crawl beside a kink or a gate, long before the optimum. So each
 * step carries on with part of the last one's move (Nesterov's momentum, dropped whenever the cost
 * rises), and one small gain is not taken for the end. Neither changes the fixed points.
 */
public abstract class FixedPoint {
  /** So many small gains in a row end the iteration. */
  private static final int PATIENCE = 10;

  /** Prepares an iteration. */
  protected FixedPoint() {}

  /**
   * Writes the state that follows {@code from} into {@code to}, and returns the cost of {@code
   * from}. Once the search should stop, both may be left unfinished.
   */
  protected abstract double step(double[] from, double[] to);

  /** Moves a state that has left the region back into it. */
  protected void confine(double[] state) {}

  /** Returns the site that a state stands for. */
  protected abstract Point site(double[] state);

  /** Iterates from a state, and returns the site of the cheapest that it meets. */
  public final Reached iterate(Search search, Limits limits, double[] start) {
    double[] best = start.clone();
    double[] next = new double[best.length];
    double[] previous = new double[best.length];
    double[] trial = new double[best.length];
    double[] after = new double[best.length];
    double least = step(best, next);
    double leastGain = limits.leastGain(search);
    // How far beyond the plain step to go, as a share of the way from previous to next.
    double beyond = 0;
    int streak = 0;
    int idle = 0;
    for (int left = limits.mostSteps(search); left > 0 && !search.shouldStop(); left--) {
      for (int i = 0; i < trial.length; i++) {
        trial[i] = next[i] + beyond * (next[i] - (beyond > 0 ? previous[i] : best[i]));
      }
      confine(trial);
      double cost = step(trial, after);
      if (search.shouldStop()) {
        break;
      }
      boolean small = Math.abs(least - cost) <= leastGain * least;
      if (cost < least) {
        least = cost;
        System.arraycopy(trial, 0, best, 0, best.length);
        System.arraycopy(next, 0, previous, 0, best.length);
        System.arraycopy(after, 0, next, 0, best.length);
        streak++;
        beyond = streak / (streak + 3.0);
        idle = small ? idle + 1 : 0;
      } else if (beyond > 0) {
        streak = 0;
        beyond = 0;
      } else {
        // Even the plain step overshot: halve it.
        beyond = (beyond - 1) / 2;
        idle = small || beyond == -1 ? PATIENCE : idle;
      }
      if (idle == PATIENCE) {
        return new Reached(site(best), false);
      }
    }
    return new Reached(site(best), true);
  }
}
