package io.gatepoint.solvers.general.branch;

import java.util.function.IntToDoubleFunction;

/** Long sums whose rounding does not grow with their length. */
final class PairwiseSum {
  private static final int TERMS_PER_RUN = 64;

  private PairwiseSum() {}

  /** Adds up the terms from one index up to another, by halves (pairwise summation). */
  static double of(int from, int to, IntToDoubleFunction term) {
    if (to - from > TERMS_PER_RUN) {
      int middle = (from + to) >>> 1;
      return of(from, middle, term) + of(middle, to, term);
    }
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += term.applyAsDouble(i);
    }
    return sum;
  }
}
