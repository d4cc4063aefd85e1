package io.gatepoint.api.spi;

/**
 * Finds the best site in one region: a side, the line, or the whole plane.
 *
 * <p>A {@link Task} is always one site, with no capacity, for the least weighted sum of distances.
 * Other kinds of problem will be offered only to solvers that ask for them.
 */
public interface RegionSolver extends Provider {
  /**
   * Says whether this solver can do a task, whether it proves its answer, and how long it takes.
   */
  Offer offer(Task task);

  /**
   * Searches a region that it has offered to search. Gatepoint costs the returned site itself, and
   * checks the site and the bound.
   */
  RegionResult solve(Search search);
}
