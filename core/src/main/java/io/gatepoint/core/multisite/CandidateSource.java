package io.gatepoint.core.multisite;

import io.gatepoint.api.SiteCount;
import org.jspecify.annotations.Nullable;

/** The sites that a {@link CandidateSolve} chooses among, and the search for one count of them. */
interface CandidateSource {
  /** Returns the distances of the existing sites, and of the candidates measured so far. */
  CandidateTable table();

  /** Returns whether that table has every candidate, so that what it lacks does not exist. */
  boolean isComplete();

  /** Returns the number of candidates that a plan may choose from. */
  int candidates();

  /** Solves for a count, from the plan of the count before if there is one. */
  CountOutcome solve(SiteCount count, @Nullable PlanTable previous);
}
