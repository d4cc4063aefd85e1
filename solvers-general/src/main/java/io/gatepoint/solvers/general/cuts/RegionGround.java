package io.gatepoint.solvers.general.cuts;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Search;

/** A side with its edge, the line, or the plane. */
record RegionGround(Search search) implements Ground {
  @Override
  public ConvexPolygon around(Point origin) {
    return search.domain(origin);
  }

  @Override
  public boolean holds(Point site) {
    return search.task().region().holds(search.task().territory(), site);
  }

  @Override
  public Point admit(Point site) {
    return search.task().region().admit(search.task().territory(), site);
  }
}
