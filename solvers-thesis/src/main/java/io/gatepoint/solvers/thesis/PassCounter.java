package io.gatepoint.solvers.thesis;

import io.gatepoint.api.spi.Search;

/**
 * Counts the sums over the demand that a solver makes by itself, which Gatepoint's evaluator never
 * sees. The benchmarks wrap a {@link Search} in one, to compare the methods by their work.
 */
public interface PassCounter {
  /** Counts one sum over the demand. */
  void countPass();

  /** Counts one sum over the demand, if the search keeps count. */
  static void count(Search search) {
    if (search instanceof PassCounter counter) {
      counter.countPass();
    }
  }
}
