package io.gatepoint.solvers.allocation.discrete;

import java.util.SplittableRandom;

/** Whether some plan meets an instance's limits, whatever it costs. */
final class Feasibility {
  /** The share of the work for the cover, when capacities must be met too. */
  private static final double FOR_COVER = 0.3;

  /** A search that is not thorough gets this share of the work for its capacities. */
  private static final double FOR_QUICK_SEARCH = 0.3;

  /**
   * The answer.
   *
   * @param plan one that is feasible, if any was found; it may have fewer sites than the least
   * @param needed a number of sites, existing ones included, that every plan has
   */
  record Answer(SiteChoice plan, long needed) {
    boolean isFound() {
      return plan.isFeasible();
    }
  }

  private final CoverSearch covers;
  private final SplittableRandom random;

  Feasibility(Instance instance, SplittableRandom random) {
    covers = new CoverSearch(instance, random);
    this.random = random;
  }

  /** Takes the first instance, or the same with another radius or count. */
  Answer decide(Instance instance, boolean isThorough, Work work) {
    if (instance.least > instance.most) {
      return new Answer(SiteChoice.NONE, instance.least);
    }
    CoverSearch.Answer cover =
        covers.find(
            instance,
            instance.most - instance.existing,
            isThorough,
            work.share(instance.capacitated ? FOR_COVER : 1));
    int[] sites = cover.sites().orElse(null);
    if (sites == null) {
      return new Answer(SiteChoice.NONE, (long) instance.existing + cover.needed());
    }
    if (!instance.capacitated) {
      return new Answer(new NearestSites(instance, sites, work).choice(), 0);
    }
    Instance full = instance.withCount(instance.most, instance.most);
    BestChoice best = BestChoice.anyBelow(full, Double.POSITIVE_INFINITY);
    MedianSearch.Outcome outcome =
        new MedianSearch(full, best, random)
            .run(sites, work.share(isThorough ? 1 : FOR_QUICK_SEARCH));
    return new Answer(outcome.choice(), Double.isInfinite(outcome.bound()) ? full.most + 1 : 0);
  }
}
