package io.gatepoint.api;

/** How much is known about a solution. */
public enum Status {
  /** Proven: cost − lower bound ≤ tolerance · cost. */
  OPTIMAL,
  /** The method ended by its own rule, without that proof. */
  BEST_FOUND,
  /** A time limit, an iteration limit or an interrupt ended it; the site is the best so far. */
  STOPPED
}
