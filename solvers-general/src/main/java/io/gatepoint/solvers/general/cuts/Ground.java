package io.gatepoint.solvers.general.cuts;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Search;

/** The convex set of sites that a search ranges over. */
public interface Ground {
  /** Returns the ground of a search's own region. */
  static Ground of(Search search) {
    return new RegionGround(search);
  }

  /** Returns a polygon that holds every site worth trying, relative to an origin. */
  ConvexPolygon around(Point origin);

  /** Returns whether a site is on the ground. */
  boolean holds(Point site);

  /** Returns the site itself, or the nearest site on the ground if it is off it. */
  Point admit(Point site);
}
