package io.gatepoint.api;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * The answer to a {@link Problem}. Gatepoint implements this interface, and may add methods to it.
 */
public interface Solution extends CostedSite {
  /** Returns the best site found. */
  @Override
  Point site();

  @Override
  double cost();

  /** Returns a cost that no site can beat, or 0 when nothing is proven. */
  double lowerBound();

  /** Returns whether the site is proven to be the best. */
  Status status();

  /** Returns where the site is: a side or the line, a barrier's bank, or else the plane. */
  Region region();

  @Override
  List<Route> routes();

  /** Returns the name of the strategy whose answer this is. */
  String strategy();

  /**
   * Returns the name of the solver that searched each region; a region ruled out early has none.
   */
  Map<Region, String> solvers();

  /** Returns the names of the solvers, and the gate finder or router, that did the work. */
  List<String> providers();

  @Override
  List<String> warnings();

  /** Returns how long the solve took. */
  Duration elapsed();
}
