package io.gatepoint.core.cost;

import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import io.gatepoint.api.Side;

/** The trips whose cost is not convex: each takes the cheapest of several ways. */
interface Detours {
  /** Returns the route from a point to a site on a side. */
  Route route(Point start, Point site, Side siteSide);

  /** Returns the weighted distance to a site from the points between two indices. */
  double sum(Columns columns, int from, int to, Point site, Side siteSide);
}
