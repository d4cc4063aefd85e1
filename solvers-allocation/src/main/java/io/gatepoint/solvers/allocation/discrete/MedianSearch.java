package io.gatepoint.solvers.allocation.discrete;

import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Solves an {@link Instance}. Local search finds a plan and the volume algorithm a bound, whose
 * prices suggest better plans. Branch and bound then closes the gap if the work allows. If that is
 * slow, groups of neighbouring sites are solved by themselves.
 */
final class MedianSearch {
  /** The steps at the root between two plans from its prices. */
  private static final int ROUND = 50;

  /** The root's ascent ends after so many rounds that each close under this share of the gap. */
  private static final int MOST_IDLE_ROUNDS = 4;

  private static final double IDLE = 0.02;

  /** The shares of the remaining work for each stage in turn. The last has the rest. */
  private static final double FOR_FIRST_PLAN = 0.3;

  private static final double FOR_ROOT = 0.7;
  private static final double FOR_FIRST_BRANCHING = 0.1;
  private static final double FOR_NEIGHBOURHOODS = 0.7;

  /**
   * Within this gap little is left to win. The search then gets only a share of its work, and so
   * many times what it has spent.
   */
  private static final double CLOSE = 1e-3;

  private static final double WHEN_CLOSE = 0.1;
  private static final double TIMES_SO_FAR = 5;

  /** The share of the root's work that goes to finding plans. */
  private static final double FOR_PLANS = 0.5;

  /** Where a first price lies between a point's cheapest cost and its second cheapest. */
  private static final double TOWARDS_SECOND = 0.3;

  /** A plan, which may not be feasible, and a bound, which is infinite if no plan is. */
  record Outcome(SiteChoice choice, double bound) {}

  private final Instance instance;
  private final BestChoice best;
  private final PlanFinder finder;
  private final SplittableRandom random;
  private boolean isPart;
  private double @Nullable [] rootPrices;

  MedianSearch(Instance instance, BestChoice best, SplittableRandom random) {
    this.instance = instance;
    this.best = best;
    this.random = random;
    finder = new PlanFinder(instance, best, random);
  }

  /** Makes this the search of a part, which is not taken apart in its turn. */
  MedianSearch asPart() {
    isPart = true;
    return this;
  }

  /** Searches from some sites, which include the existing ones and may be too few. */
  Outcome run(int[] start, Work whole) {
    if (instance.least > instance.most) {
      return new Outcome(SiteChoice.NONE, Double.POSITIVE_INFINITY);
    }
    SiteChoice first = finder.begin(start, whole.share(FOR_FIRST_PLAN));
    if (best.isGoodEnough() || best.cutoff() <= 0 || whole.control().shouldStop()) {
      return new Outcome(best.choice(), 0);
    }
    Subproblem root = new Subproblem(instance, firstPrices(first, whole));
    LagrangianRelaxation relaxation = new LagrangianRelaxation(instance);
    VolumeAscent ascent = new VolumeAscent(relaxation, root.prices, best.toBeat());
    ascend(root, relaxation, ascent, whole.share(FOR_ROOT));
    rootPrices = root.prices;
    boolean isClose = root.bound > best.toBeat() * (1 - CLOSE);
    Work work =
        isClose ? whole.part(WHEN_CLOSE * whole.left() + TIMES_SO_FAR * whole.spent()) : whole;
    // Prices have settled, and the limits that they passed on the way only slow each step.
    relaxation.costs.clear();
    SiteBranching branching = new SiteBranching(root.copy(), relaxation, ascent, finder, best);
    if (!isPart) {
      branching.run(work.share(FOR_FIRST_BRANCHING));
      if (!branching.isDone() && best.choice().isFeasible() && !best.isGoodEnough()) {
        new NeighbourhoodSearch(instance, root, best, finder, random)
            .run(work.share(FOR_NEIGHBOURHOODS));
      }
    }
    branching.run(work);
    boolean hasNoPlan = branching.isDone() && best.toBeat() == instance.ceiling();
    return new Outcome(
        best.choice(), hasNoPlan ? Double.POSITIVE_INFINITY : Math.max(0, branching.bound()));
  }

  /** Returns the prices at the root, if the search came that far. */
  Optional<double[]> rootPrices() {
    return Optional.ofNullable(rootPrices);
  }

  /** A point's best price lies between its two cheapest costs in a good plan, rents included. */
  private double[] firstPrices(SiteChoice free, Work work) {
    SiteChoice plan = best.choice().isFeasible() ? best.choice() : free;
    int[] sites = plan.sites();
    double[] rents =
        instance.capacitated && best.choice().isFeasible()
            ? new Transportation(instance, sites, work).capacityPrices
            : new double[sites.length];
    double[] prices = new double[instance.points];
    for (int i = 0; i < prices.length; i++) {
      double first = instance.fallback(i);
      double second = first;
      for (int k = 0; k < sites.length; k++) {
        double cost = instance.cost(sites[k], i) + rents[k] * instance.load(i);
        second = Math.min(second, Math.max(first, cost));
        first = Math.min(first, cost);
      }
      first = Double.isFinite(first) ? first : plan.cost() / prices.length;
      prices[i] = first + TOWARDS_SECOND * (Double.isFinite(second) ? second - first : first);
    }
    work.spend(2 * Instance.NANOS_PER_COST * prices.length * sites.length);
    return prices;
  }

  private void ascend(
      Subproblem root, LagrangianRelaxation relaxation, VolumeAscent ascent, Work work) {
    ascent.start(root, work);
    double forPlans = 0;
    for (int idle = 0; idle < MOST_IDLE_ROUNDS && !best.isGoodEnough() && !work.isSpent(); ) {
      double before = ascent.bound();
      for (int step = 0;
          step < ROUND && ascent.bound() < best.cutoff() && !work.isSpent();
          step++) {
        ascent.step(root, best.toBeat(), work);
        finder.complete(relaxation, work);
      }
      ascent.fix(root, best.cutoff(), work);
      if (root.bound >= best.cutoff()) {
        return;
      }
      if (forPlans <= FOR_PLANS * work.spent()) {
        Work part = work.share(1);
        finder.roundOff(root, relaxation, ascent.openness, part);
        forPlans += part.spent();
      }
      double rise = ascent.bound() - before;
      if (rise < IDLE * Math.min(best.cutoff() - before, Math.abs(before))) {
        idle++;
      }
      ascent.steady();
    }
  }
}
