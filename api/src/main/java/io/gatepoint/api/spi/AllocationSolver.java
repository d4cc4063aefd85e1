package io.gatepoint.api.spi;

import io.gatepoint.api.MultiSiteProblem;

/**
 * Places a given number of sites, for the least weighted distance from each point to its nearest.
 * For a range, or any count, Gatepoint asks once for each count that it needs.
 */
public interface AllocationSolver extends Provider {
  /** Says whether this solver can do a problem, whether it gives a bound, and how long it takes. */
  Offer offer(MultiSiteProblem problem);

  /**
   * Searches. Gatepoint {@linkplain AllocationSearch#submit finishes} the returned sites, costs the
   * plan itself, and checks the bound.
   */
  AllocationResult solve(AllocationSearch search);
}
