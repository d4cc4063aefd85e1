package io.gatepoint.api;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The answer to a {@link MultiSiteProblem}: a plan, and what is proven about it. Each point goes to
 * its nearest site. Unless a limit stopped the search, each new site is the best one for its own
 * points. Gatepoint implements this interface, and may add methods to it.
 */
public interface MultiSiteSolution {
  /** Returns the problem. */
  MultiSiteProblem problem();

  /** Returns the existing sites in their order, and then the new ones. */
  List<PlannedSite> sites();

  /** Returns the number of new sites. */
  int count();

  /** Returns the index in {@link #sites} of the site that serves a demand point. */
  int siteOf(int point);

  /** Returns each demand point's route to its site, in the demand's order, computed on demand. */
  List<Route> routes();

  /** Returns the plan's true cost: the sites' own costs, and the site cost for each new one. */
  double cost();

  /** Returns a cost that no plan with any count that was asked for can beat. */
  double lowerBound();

  /** Returns whether the plan is proven to be the best. */
  Status status();

  /** Returns the cost with the existing sites alone, if there are any. */
  OptionalDouble existingCost();

  /**
   * Returns a range's plan for each count, in order, each with the bound and status for its own
   * count. A count that a limit left no time for is missing. Without a range there are none.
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
