package io.gatepoint.api.spi;

import io.gatepoint.api.MultiSiteProblem;

/**
 * Chooses sites among candidates, from a table of distances. For a range, Gatepoint asks once for
 * each count. It also asks for help in placing free sites that have capacities.
 */
public interface CandidateSolver extends Provider {
  /** Says whether this solver can do a problem, whether it gives a bound, and how long it takes. */
  Offer offer(MultiSiteProblem problem);

  /** Searches. Gatepoint checks the plan against every limit, costs it, and checks the bound. */
  CandidateResult solve(CandidateSearch search);
}
