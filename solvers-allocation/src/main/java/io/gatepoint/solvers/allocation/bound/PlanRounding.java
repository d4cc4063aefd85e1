package io.gatepoint.solvers.allocation.bound;

import io.gatepoint.api.Point;
import io.gatepoint.api.internal.SiteIndex;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns the partly open sites of the smooth dual into a plan. Where the bound is tight they crowd
 * round the sites of the best plan, so the most open crowds are taken.
 */
final class PlanRounding {
  /** Sites within this share of their points' mean price of each other stand for one. */
  private static final double CROWD_RADIUS = 0.4;

  private PlanRounding() {}

  /** Returns at most so many sites. */
  static List<Point> of(
      List<TrialSite> pool, SmoothDual dual, double[] prices, PricedDemand demand, int count) {
    List<Point> places = pool.stream().map(TrialSite::place).toList();
    SiteIndex index = new SiteIndex(places, Point::x, Point::y);
    double[] shares = IntStream.range(0, pool.size()).mapToDouble(dual::share).toArray();
    List<Integer> order =
        IntStream.range(0, pool.size())
            .filter(site -> shares[site] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(site -> -shares[site]))
            .toList();
    double[] crowds = new double[pool.size()];
    for (int site : order) {
      double radius = CROWD_RADIUS * dual.meanPrice(site, prices) / demand.plane.mostUnitCost();
      if (shares[site] > 0) {
        index.forEachWithin(
            places.get(site).x(),
            places.get(site).y(),
            radius,
            other -> {
              crowds[site] += shares[other];
              shares[other] = 0;
            });
      }
    }
    return order.stream()
        .sorted(Comparator.comparingDouble(site -> -crowds[site]))
        .limit(count)
        .map(places::get)
        .toList();
  }
}
