package io.gatepoint.core.multisite;

import java.util.Optional;

/**
 * What a search for one count, or one choice of counts, came to.
 *
 * @param bound a cost that no plan beats, which is infinite if none exists
 * @param leastCount a number of new sites that every plan is proven to need
 */
record CountOutcome(Optional<PlanTable> plan, double bound, int leastCount, boolean stopped) {
  boolean hasNone() {
    return bound == Double.POSITIVE_INFINITY;
  }

  double cost() {
    return plan.map(PlanTable::cost).orElse(Double.POSITIVE_INFINITY);
  }
}
