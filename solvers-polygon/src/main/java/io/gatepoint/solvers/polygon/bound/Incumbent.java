package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;

/** The best site so far, as the search for a bound sees it. */
public interface Incumbent {
  /** Returns its cost. */
  double cost();

  /** Looks for a better site in a small polygon that is not ruled out, from a place in it. */
  void explore(ConvexPolygon polygon, Point from);
}
