package io.gatepoint.solvers.allocation.exact;

import io.gatepoint.api.spi.AllocationSearch;
import io.gatepoint.api.spi.SearchStoppedException;

/** A proof's budget. It counts estimated nanoseconds, so that no answer depends on the clock. */
final class WorkLimit {
  /** Testing squares against areas, and solving beside them, takes about so many times as long. */
  private static final double SLOWING_BY_AREAS = 3;

  private final AllocationSearch search;
  private double left;

  WorkLimit(AllocationSearch search, double nanos) {
    this.search = search;
    left = search.hasAreas() ? nanos / SLOWING_BY_AREAS : nanos;
  }

  /**
   * Counts some work.
   *
   * @throws SearchStoppedException if the budget is spent, or the search should stop
   */
  void spend(double nanos) {
    left -= nanos;
    if (left < 0 || search.shouldStop()) {
      throw new SearchStoppedException();
    }
  }
}
