package io.gatepoint.api;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * The answer to a {@link Problem}. Gatepoint implements this interface, and may add methods to it.
 */
public interface Solution {
  /** Returns the best site found. */
  Point site();

  /** Returns the true cost of the site: the sum of weight × distance over its routes. */
  double cost();

  /** Returns a cost that no site can beat, or 0 when nothing is proven. */
  double lowerBound();

  /** Returns whether the site is proven to be the best. */
  Status status();

  /** Returns where the site is: a side or the line, a barrier's bank, or else the plane. */
  Region region();

  /** Returns each demand point's route, in the demand's order. Routes may be computed on demand. */
  List<Route> routes();

  /** Returns the name of the strategy whose answer this is. */
  String strategy();

  /**
   * Returns the name of the solver that searched each region; a region ruled out early has none.
   */
  Map<Region, String> solvers();

  /**
   * Returns the names of all the providers that did the work, gate finders and routers included.
   */
  List<String> providers();

  /** Returns what the caller should know, such as a provider that failed and was replaced. */
  List<String> warnings();

  /** Returns how long the solve took. */
  Duration elapsed();
}
