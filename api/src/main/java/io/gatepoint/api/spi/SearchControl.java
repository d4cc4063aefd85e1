package io.gatepoint.api.spi;

/** What any search for several sites has from the policy: threads, limits and a seed. */
public interface SearchControl extends Settings, Parallel {
  /** Returns the relative gap between cost and bound at which a proof is complete. */
  double tolerance();

  /** Returns whether time is up or the caller was interrupted. It is cheap: ask often. */
  boolean shouldStop();

  /**
   * Throws a {@link SearchStoppedException} if the search should stop. The solver must catch it,
   * and return its best sites so far.
   */
  default void checkpoint() {
    if (shouldStop()) {
      throw new SearchStoppedException();
    }
  }

  /** Returns the policy's seed, the only source of chance that a solver may use. */
  long seed();
}
