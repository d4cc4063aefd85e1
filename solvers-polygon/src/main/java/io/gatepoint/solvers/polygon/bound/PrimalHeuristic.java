package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;

/**
 * The local search that gives branch and bound its upper bound. Its best site so far is the
 * incumbent.
 */
public interface PrimalHeuristic {
  /** Returns the incumbent. */
  Point site();

  /** Returns the incumbent's cost. For large demand it may be that of merged points. */
  double cost();

  /** Looks for a better site in a small polygon that is not ruled out, from a place in it. */
  void explore(ConvexPolygon polygon, Point from);
}
