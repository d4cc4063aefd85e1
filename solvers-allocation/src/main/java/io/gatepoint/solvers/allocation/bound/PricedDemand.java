package io.gatepoint.solvers.allocation.bound;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.AllocationSearch;
import io.gatepoint.api.spi.SearchPlane;
import io.gatepoint.solvers.allocation.search.MergedDemand;
import io.gatepoint.solvers.allocation.search.PlanDistances;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The points that get prices, which in large demand are groups of neighbours. A price is a
 * distance: a point with price ρ adds weight × max(0, ρ − distance) to a site's gain.
 *
 * <p>A group's members lie on both sides of its centre, so where ρ is near the centre's distance
 * they gain more than the centre would. If their distances differ from the centre's by Z, with mean
 * 0, mean size m and greatest size r, the extra is at most (m/2)·(1 − |ρ − distance|/r). Adding
 * this keeps the bound valid, and it loses only by the square of the group's size.
 */
public final class PricedDemand {
  /** Prices seldom exceed the distances in the plan's cluster by more than this factor. */
  private static final double PRICE_RANGE = 1.5;

  final SearchPlane plane;
  final int size;
  final double[] weights;

  /** The highest price: the distance from an existing site, which would else undercut it. */
  final double[] caps;

  /** The m/2 and the r of each group. Both are 0 for a single point. */
  final double[] extraHeight;

  final double[] extraWidth;

  /** What must come off the revenue for {@link SearchPlane#mergingError}. */
  private double mergingLoss;

  private PricedDemand(SearchPlane plane) {
    this.plane = plane;

    size = plane.points().size();
    weights = IntStream.range(0, size).mapToDouble(plane.points()::weight).toArray();
    caps = new double[size];
    extraHeight = new double[size];
    extraWidth = new double[size];
  }

  /** Returns the demand point by point. */
  public static PricedDemand of(AllocationSearch search) {
    PricedDemand priced = new PricedDemand(search.plane());
    Arrays.setAll(priced.caps, search::distanceToExisting);
    return priced;
  }

  /** Returns the demand in about so many groups, which suit the prices near a plan. */
  static PricedDemand merged(AllocationSearch search, int groups, List<Point> sites) {
    MergedDemand merged = MergedDemand.of(search.plane(), groups);
    PricedDemand priced = new PricedDemand(search.plane().withPoints(merged.centres()));
    PlanDistances plan = PlanDistances.of(priced.plane, search, sites);
    double[] likelyPrices = new double[priced.size];
    Arrays.fill(likelyPrices, Double.POSITIVE_INFINITY);
    for (int[] cluster : plan.clusters()) {
      double farthest =
          Arrays.stream(cluster).mapToDouble(group -> plan.distances()[group]).max().orElse(0);
      Arrays.stream(cluster).forEach(group -> likelyPrices[group] = PRICE_RANGE * farthest);
    }
    for (int group = 0; group < priced.size; group++) {
      priced.measureSpread(group, search.plane().points(), merged.members().get(group));
      priced.setCap(group, search, merged.members().get(group), likelyPrices[group]);
    }
    return priced;
  }

  private void measureSpread(int group, Demand demand, int[] members) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    double mean = 0;
    double radius = 0;
    for (int point : members) {
      double share = demand.weight(point) / weights[group];
      double dx = demand.x(point) - plane.points().x(group);
      double dy = demand.y(point) - plane.points().y(group);
      double offset = Math.sqrt(dx * dx + dy * dy);
      xx += share * dx * dx;
      xy += share * dx * dy;
      yy += share * dy * dy;
      mean += share * offset;
      radius = Math.max(radius, offset);
    }
    // Along any direction the mean offset is at most the standard deviation along the widest.
    double deviation = Math.sqrt((xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy));
    extraHeight[group] = plane.mostUnitCost() * Math.min(mean, deviation) / 2;
    extraWidth[group] = plane.mostUnitCost() * radius;
    caps[group] = plane.mergingError(radius);
    mergingLoss += weights[group] * caps[group];
  }

  /**
   * Each member has its own cap. Where that may bind, the members' prices differ as their caps do,
   * which widens Z. Elsewhere they share one price under the lowest cap.
   */
  private void setCap(int group, AllocationSearch search, int[] members, double likelyPrice) {
    Demand demand = search.plane().points();
    double lowest =
        Arrays.stream(members).mapToDouble(search::distanceToExisting).min().orElseThrow();
    if (lowest >= likelyPrice) {
      caps[group] += lowest;
      return;
    }
    double mean =
        Arrays.stream(members)
                .mapToDouble(point -> demand.weight(point) * search.distanceToExisting(point))
                .sum()
            / weights[group];
    IntToDoubleFunction deviation = point -> Math.abs(search.distanceToExisting(point) - mean);
    caps[group] += mean;
    extraHeight[group] +=
        Arrays.stream(members)
                .mapToDouble(point -> demand.weight(point) * deviation.applyAsDouble(point))
                .sum()
            / weights[group]
            / 2;
    extraWidth[group] += Arrays.stream(members).mapToDouble(deviation).max().orElseThrow();
  }

  /** Returns the sum of weight × price, for prices within the caps. */
  public double revenue(double[] prices) {
    return IntStream.range(0, size).mapToDouble(point -> weights[point] * prices[point]).sum()
        - mergingLoss;
  }

  /** Returns what a point adds to a site's gain, where its price exceeds its distance by this. */
  double gain(int point, double margin) {
    double size = Math.abs(margin);
    double gain = (margin + size) / 2;
    if (size < extraWidth[point]) {
      gain += extraHeight[point] * (1 - size / extraWidth[point]);
    }
    return weights[point] * gain;
  }
}
