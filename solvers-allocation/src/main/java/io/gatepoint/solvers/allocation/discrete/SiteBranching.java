package io.gatepoint.solvers.allocation.discrete;

import io.gatepoint.api.spi.CandidatePlan;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Branch and bound on whether a site is open, the node of least bound first. Once every site is
 * decided under capacities without splitting, it branches on which site serves a point.
 */
final class SiteBranching {
  /** The steps of the ascent between two attempts to fix sites. */
  private static final int ROUND = 15;

  /** A node gets another round if the last one closed this share of its gap. */
  private static final double WORTH_ANOTHER = 0.1;

  /** Steps aim this far beyond the cutoff, as a share of the root's gap, so as to reach it. */
  private static final double OVERSHOOT = 0.5;

  /** The share of the work that goes to finding plans from nodes. */
  private static final double FOR_PLANS = 0.15;

  /** Where no point is in doubt, this lets the heaviest be chosen. */
  private static final double LEAST_DOUBT = 0.01;

  private static final long MOST_QUEUED_BYTES = 100_000_000;
  private static final long BYTES_PER_NODE = 400;

  private final Instance instance;
  private final LagrangianRelaxation relaxation;
  private final VolumeAscent ascent;
  private final PlanFinder finder;
  private final BestChoice best;
  private final double rootBound;
  private final PriorityQueue<Subproblem> queue =
      new PriorityQueue<>(Comparator.comparingDouble(node -> node.bound));
  private double creditForPlans;

  SiteBranching(
      Subproblem root,
      LagrangianRelaxation relaxation,
      VolumeAscent ascent,
      PlanFinder finder,
      BestChoice best) {
    this.instance = relaxation.instance;
    this.relaxation = relaxation;
    this.ascent = ascent;
    this.finder = finder;
    this.best = best;
    rootBound = root.bound;
    queue.add(root);
  }

  /** Returns a cost that no plan can beat. */
  double bound() {
    Subproblem lowest = queue.peek();
    double bound = lowest == null ? best.cutoff() : Math.min(best.cutoff(), lowest.bound);
    return instance.hasWholeCosts() ? Math.ceil(bound) : bound;
  }

  boolean isDone() {
    Subproblem lowest = queue.peek();
    return lowest == null || lowest.bound >= best.cutoff();
  }

  /** Goes on until the proof is complete, the best plan is good enough, or the work is spent. */
  void run(Work work) {
    // Two children share one array of prices.
    long mostQueued = MOST_QUEUED_BYTES / (4L * instance.points + instance.sites + BYTES_PER_NODE);
    while (!isDone() && !best.isGoodEnough() && !work.isSpent() && queue.size() < mostQueued) {
      Subproblem node = queue.remove();

      double before = work.spent();
      raiseBound(node, work);
      creditForPlans += FOR_PLANS * (work.spent() - before);
      if (node.bound < best.cutoff()) {
        branch(node, work);
      }
    }
  }

  private void raiseBound(Subproblem node, Work work) {
    ascent.start(node, work);
    double goal = best.toBeat() + OVERSHOOT * (best.toBeat() - rootBound);
    for (double before = Double.NEGATIVE_INFINITY;
        ascent.bound() < best.cutoff()
            && ascent.bound() - before > WORTH_ANOTHER * (best.cutoff() - ascent.bound())
            && !work.isSpent(); ) {
      before = ascent.bound();
      for (int step = 0; step < ROUND && ascent.bound() < best.cutoff(); step++) {
        ascent.step(node, goal, work);
        finder.complete(relaxation, work);
      }
      ascent.fix(node, best.cutoff(), work);
    }
    ascent.publish(node);
  }

  private void branch(Subproblem node, Work work) {
    int[] open = node.sitesThatAre(Subproblem.OPEN);
    int[] free = node.sitesThatAre(Subproblem.FREE);
    if (free.length > 0 && open.length < instance.most) {
      if (creditForPlans > 0) {
        double before = work.spent();
        finder.roundOff(node, relaxation, ascent.openness, work);
        creditForPlans -= work.spent() - before;
      }
      int site =
          free[IntHeap.least(1, free.length, k -> Math.abs(ascent.openness[free[k]] - 0.5))[0]];
      queue.add(node.with(site, Subproblem.OPEN));
      queue.add(node.with(site, Subproblem.CLOSED));
    } else if (open.length >= instance.least && open.length <= instance.most) {
      Arrays.stream(free).forEach(site -> node.states[site] = Subproblem.CLOSED);
      double before = node.bound;
      if (node.tied.size() == 0 && finder.settles(node, open, work)) {
        return;
      }
      if (node.bound > before) {
        queue.add(node);
      } else {
        branchOnPoint(node, open, work);
      }
    }
  }

  private void branchOnPoint(Subproblem node, int[] open, Work work) {
    boolean[] isTied = new boolean[instance.points];
    double[] used = new double[instance.sites];
    for (CandidatePlan.Share tie : node.tied) {
      isTied[tie.point()] = true;
      used[tie.site()] += instance.load(tie.point());
    }
    int[] doubtful =
        IntHeap.least(
            1,
            instance.points,
            i ->
                isTied[i] || !instance.isNeeded(i)
                    ? Double.POSITIVE_INFINITY
                    : -(ascent.violation[i] + LEAST_DOUBT) * instance.load(i));
    if (doubtful.length == 0) {
      best.offer(SiteChoice.of(instance, open, node.tied, 0));
      return;
    }
    int point = doubtful[0];
    double bound = relaxation.solve(node, node.prices, work);
    for (int site : open) {
      // Tying the point trades its price for its cost, and leaves no site with more to gain.
      double raised = bound - node.prices[point] + instance.cost(site, point);
      if (raised < best.cutoff()
          && used[site] + instance.load(point) <= instance.capacity(site) * Instance.ROUNDING) {
        Subproblem child = node.tying(point, site);
        child.bound = Math.max(node.bound, raised);
        queue.add(child);
      }
    }
  }
}
