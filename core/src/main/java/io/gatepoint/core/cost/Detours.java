package io.gatepoint.core.cost;

import io.gatepoint.api.Legs;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import io.gatepoint.api.Side;

/** The trips whose cost is not convex: each takes the cheapest of several ways. */
interface Detours {
  /** How many legs are measured at a time. */
  int BLOCK = 512;

  /** Returns the route from a point to a site on a side. */
  Route route(Point start, Point site, Side siteSide);

  /** Returns the weighted distance to a site from the points between two indices. */
  double sum(Columns columns, int from, int to, Point site, Side siteSide);

  /** Measures the straight legs to one place from a block of points, which ends by {@code to}. */
  static void measure(Norm norm, Columns columns, int from, int to, Point end, Legs legs) {
    columns.legsTo(end, from, Math.min(BLOCK, to - from), legs);
    norm.measure(legs);
  }
}
