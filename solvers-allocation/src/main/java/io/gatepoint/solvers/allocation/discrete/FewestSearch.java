package io.gatepoint.solvers.allocation.discrete;

/**
 * The fewest sites that meet the limits: quick searches narrow the count, and a thorough one tries
 * the next below.
 */
final class FewestSearch {
  private static final double FOR_EACH_STEP = 0.25;

  /** Without capacities, a step down is one of so many parts of the counts that are left. */
  private static final int SMALL_STEPS = 16;

  private FewestSearch() {}

  /** Takes an instance that allows every count. */
  static Feasibility.Answer run(Instance instance, Feasibility feasibility, Work work) {
    long needed = instance.least;
    // Without capacities the largest count only lets the greedy cover run to its end.
    int count = instance.capacitated ? instance.least : instance.most;
    int failed = instance.least - 1;
    SiteChoice best = SiteChoice.NONE;
    for (int stride = 1; !best.isFeasible() && count <= instance.most; stride *= 2) {
      Feasibility.Answer answer =
          feasibility.decide(
              instance.withCount(0, count), count == instance.most, work.share(FOR_EACH_STEP));
      needed = Math.max(needed, answer.needed());
      best = answer.plan();
      failed = answer.isFound() ? failed : count;
      count =
          count == instance.most
              ? count + 1
              : (int) Math.min(instance.most, Math.max(needed, count + stride));
    }
    while (best.isFeasible() && best.sites().length > needed && !work.isSpent()) {
      int found = best.sites().length;
      failed = (int) Math.min(found - 1, Math.max(failed, needed - 1));
      boolean isThorough = failed == found - 1;
      // A cover is found most easily from one that is a little larger.
      count = found - Math.max(1, (found - failed) / (instance.capacitated ? 2 : SMALL_STEPS));
      Feasibility.Answer answer =
          feasibility.decide(
              instance.withCount(0, count), isThorough, work.share(isThorough ? 1 : FOR_EACH_STEP));
      needed = Math.max(needed, answer.needed());
      if (answer.isFound()) {
        best = answer.plan();
      } else if (isThorough) {
        break;
      } else {
        failed = count;
      }
    }
    return new Feasibility.Answer(best, needed);
  }
}
