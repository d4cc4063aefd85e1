package io.gatepoint.solvers.thesis;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.Search;

/** Places and moves sites within the region of a search. */
public final class Sites {
  private Sites() {}

  /** Returns the side whose norm holds in the region. */
  public static Side side(Search search) {
    return search.task().side().orElse(Side.LEFT);
  }

  /** Returns a site of the region as it is, and any other as its foot on the line. */
  public static Point admit(Search search, Point site) {
    return search.task().region().admit(search.task().territory(), site);
  }

  /** Returns the site of the region that is a step from another, at a bearing in radians. */
  public static Point towards(Search search, Point from, double bearing, double step) {
    return admit(
        search,
        new Point(from.x() + step * Math.cos(bearing), from.y() + step * Math.sin(bearing)));
  }

  /** Returns the point that is a share of the way from one point to another. */
  public static Point between(Point from, Point to, double share) {
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  /** Returns the weighted mean of |dx| + |dy| from a site to the demand: the scale for a step. */
  public static double meanDistance(Search search, Point site) {
    Demand demand = search.problem().demand();
    double mean = 0;
    for (int i = 0; i < demand.size(); i++) {
      double distance = Math.abs(demand.x(i) - site.x()) + Math.abs(demand.y(i) - site.y());
      mean += demand.weight(i) / demand.totalWeight() * distance;
    }
    return mean;
  }
}
