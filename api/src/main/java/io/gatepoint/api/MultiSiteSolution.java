package io.gatepoint.api;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The answer to a {@link MultiSiteProblem}: a plan, and what is proven about it. Without capacities
 * each point goes to its nearest site, and unless a limit stopped the search, each free site is the
 * best one for its own points. Gatepoint implements this interface, and may add methods to it.
 */
public interface MultiSiteSolution {
  /** Returns the problem. */
  MultiSiteProblem problem();

  /** Returns the existing sites in their order, and then the new ones. */
  List<PlannedSite> sites();

  /** Returns the number of new sites. */
  int count();

  /**
   * Returns the index in {@link #sites} of the site that serves a demand point, or most of it. It
   * is −1 for a point that need not be served and that no open site can reach.
   */
  int siteOf(int point);

  /**
   * Returns who serves whom, in the demand's order: one entry for each point unless it is split.
   */
  List<Allocation> allocations();

  /**
   * Returns the route of each of the {@link #allocations}, computed on demand. With the caller's
   * own distances its path is empty.
   */
  List<Route> routes();

  /** Returns the weight that is served from no further than a distance. */
  double weightWithin(double distance);

  /** Returns the objective's true value for this plan, site costs included. */
  double cost();

  /**
   * Returns a cost that no plan with any count that was asked for can beat. For the fewest sites,
   * that is this plan's count.
   */
  double lowerBound();

  /**
   * Returns whether the plan is proven to be the best, and its count too if the fewest is asked.
   */
  Status status();

  /** Returns the cost with the existing sites alone, if they serve all and have no capacity. */
  OptionalDouble existingCost();

  /**
   * Returns a range's plan for each count, in order, each with the bound and status for its own
   * count. A count that has no plan is missing. Without a range there are none.
   */
  List<MultiSiteSolution> alternatives();

  /** Returns the most by which a projection stretches a length, as {@link CostedSite} does. */
  double distortion();

  /** Returns the names of the providers that did the work. */
  List<String> providers();

  /** Returns what the caller should know, such as a site that serves nobody. */
  List<String> warnings();

  /** Returns how long the solve took. */
  Duration elapsed();
}
