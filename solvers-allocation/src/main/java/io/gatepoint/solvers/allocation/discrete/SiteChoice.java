package io.gatepoint.solvers.allocation.discrete;

import io.gatepoint.api.spi.CandidatePlan;
import java.util.Arrays;

/**
 * Open sites, and what they cost.
 *
 * @param sites in order
 * @param shipments who serves whom, if capacities bind
 * @param shortfall how much demand is left unserved; a plan meets the limits only if it is 0
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed.
record SiteChoice(int[] sites, Shipments shipments, double shortfall, double cost) {
  /** Worse than any real choice. */
  static final SiteChoice NONE =
      new SiteChoice(
          new int[0], new Shipments(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Costs that are closer than this share differ by rounding. */
  private static final double NOISE = 1e-13;

  boolean isFeasible() {
    return shortfall == 0;
  }

  boolean beats(SiteChoice other) {
    return shortfall == other.shortfall
        ? cost < other.cost * (1 - NOISE)
        : shortfall < other.shortfall;
  }

  SiteChoice orBetter(SiteChoice other) {
    return other.beats(this) ? other : this;
  }

  /** Returns the choice that serves every point in need by these shipments. */
  static SiteChoice of(Instance instance, int[] sites, Shipments shipments, double shortfall) {
    double cost = instance.siteCosts(sites);
    for (int k = 0; k < shipments.size(); k++) {
      cost += shipments.fraction(k) * instance.cost(shipments.site(k), shipments.point(k));
    }
    return new SiteChoice(Arrays.stream(sites).sorted().toArray(), shipments, shortfall, cost);
  }

  CandidatePlan toPlan() {
    return new CandidatePlan(Arrays.stream(sites).boxed().toList(), shipments);
  }
}
