package io.gatepoint.solvers.general.cuts;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Search;

/**
 * The convex set of sites that a search ranges over: a side with its edge, the line, or the plane.
 *
 * @param search the search whose region it is
 */
public record FeasibleSet(Search search) {
  /** Returns whether a site is in the set. */
  public boolean contains(Point site) {
    return search.task().region().holds(search.task().territory(), site);
  }

  /** Returns the nearest site in the set. */
  public Point project(Point site) {
    return search.task().region().admit(search.task().territory(), site);
  }
}
