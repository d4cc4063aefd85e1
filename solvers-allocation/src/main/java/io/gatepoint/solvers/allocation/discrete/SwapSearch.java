package io.gatepoint.solvers.allocation.discrete;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Local search without capacities: opens, closes or swaps one site while that saves anything. One
 * pass over a candidate's points prices its swap with every open site (Schubert and Rousseeuw's
 * FasterPAM, after Resende and Werneck).
 */
final class SwapSearch {
  /** Limits are set this far above what is needed, so that few need raising after a move. */
  private static final double HEADROOM = 1.1;

  /** Limits are set afresh when the entries are so many times those that matter. */
  private static final int MOST_WASTE = 3;

  private static final double NANOS_PER_ENTRY = 4;
  private static final double LEAST_SAVING = 1e-12;

  private final Instance instance;
  private final SparseCosts costs;

  /** What closing each open site would add to the cost. */
  private final double[] loss;

  /** How much of that the candidate in hand would win back, and the sites for which it is not 0. */
  private final double[] regained;

  private final int[] touched;
  private int cheapestToClose;
  private long entriesRead;
  private long entriesUsed;

  SwapSearch(Instance instance) {
    this.instance = instance;
    costs = new SparseCosts(instance);
    loss = new double[instance.sites];
    regained = new double[instance.sites];
    touched = new int[instance.sites];
  }

  /** Improves on sites that include the existing ones. It adds some first, if they are too few. */
  SiteChoice improve(int[] sites, SplittableRandom random, Work work) {
    NearestSites plan = new NearestSites(instance, sites, work);
    while (plan.count() < instance.least) {
      plan.open(seed(plan, random), work);
    }
    SiteChoice best = plan.choice();
    findLosses(plan, work);
    for (int site = 0, idle = 0; idle < instance.sites && !work.isSpent(); idle++) {
      if (site == 0) {
        fitLimits(plan, work);
      }
      SiteChoice next = move(plan, site, best, work);
      idle = next.beats(best) ? -1 : idle;
      best = next;
      site = (site + 1) % instance.sites;
    }
    return best;
  }

  /** Draws a point in proportion to its cost, as k-means++ does, and returns its best new site. */
  private int seed(NearestSites plan, SplittableRandom random) {
    double left = random.nextDouble() * Arrays.stream(plan.firstCost).sum();
    int point = 0;
    for (; point < instance.points - 1 && left >= plan.firstCost[point]; point++) {
      left -= plan.firstCost[point];
    }
    int best = -1;
    for (int site = 0; site < instance.sites; site++) {
      if (!plan.isOpen(site)
          && (best < 0 || instance.distance(site, point) < instance.distance(best, point))) {
        best = site;
      }
    }
    return best;
  }

  private void fitLimits(NearestSites plan, Work work) {
    if (entriesRead > MOST_WASTE * entriesUsed + (long) instance.sites * instance.points / 8) {
      costs.clear();
    }
    entriesRead = 0;
    entriesUsed = 0;
    costs.raise(i -> plan.secondCost[i] > costs.limit(i) ? HEADROOM * plan.secondCost[i] : 0, work);
  }

  private void findLosses(NearestSites plan, Work work) {
    for (int k = 0; k < plan.count(); k++) {
      loss[plan.site(k)] = -instance.siteCost(plan.site(k));
    }
    for (int i = 0; i < instance.points; i++) {
      if (plan.first[i] != NearestSites.NOBODY) {
        loss[plan.first[i]] += plan.secondCost[i] - plan.firstCost[i];
      }
    }
    cheapestToClose = -1;
    for (int k = 0; k < plan.count(); k++) {
      int site = plan.site(k);
      if (site >= instance.existing
          && (cheapestToClose < 0 || loss[site] < loss[cheapestToClose])) {
        cheapestToClose = site;
      }
    }
    work.spend(2 * Instance.NANOS_PER_COST * instance.points);
  }

  /** Makes the best move that closes or opens a site, if it saves anything. Returns the plan. */
  private SiteChoice move(NearestSites plan, int site, SiteChoice now, Work work) {
    double enough = LEAST_SAVING * now.cost();
    if (plan.isOpen(site)) {
      boolean closes =
          site >= instance.existing && plan.count() > instance.least && loss[site] < -enough;
      return closes ? apply(plan, -1, site, now, work) : now;
    }
    SparseCosts.Entries entries = costs.of(site);
    double gain = -instance.siteCost(site);
    int count = 0;
    for (int k = 0; k < entries.size; k++) {
      int i = entries.points[k];
      double cost = entries.costs[k];
      if (cost < plan.secondCost[i]) {
        entriesUsed++;
        double saving = plan.firstCost[i] - cost;
        saving = (saving + Math.abs(saving)) / 2;
        gain += saving;
        int owner = plan.first[i];
        double back = plan.secondCost[i] - cost - saving;
        if (owner >= instance.existing && back > 0) {
          if (regained[owner] == 0) {
            touched[count++] = owner;
          }
          regained[owner] += back;
        }
      }
    }
    entriesRead += costs.length(site);
    work.spend(NANOS_PER_ENTRY * (costs.length(site) + 10));
    int out = cheapestToClose;
    double least = out < 0 ? Double.POSITIVE_INFINITY : loss[out];
    for (int k = 0; k < count; k++) {
      int owner = touched[k];
      if (loss[owner] - regained[owner] < least) {
        out = owner;
        least = loss[owner] - regained[owner];
      }
      regained[owner] = 0;
    }
    boolean adds = plan.count() < instance.most && least > 0;
    return gain - (adds ? 0 : least) > enough ? apply(plan, site, adds ? -1 : out, now, work) : now;
  }

  /** A saving that is a difference of large sums may be rounding, so the true cost decides. */
  private SiteChoice apply(NearestSites plan, int in, int out, SiteChoice now, Work work) {
    exchange(plan, in, out, work);
    SiteChoice next = plan.choice();
    if (!next.beats(now)) {
      exchange(plan, out, in, work);
    }
    findLosses(plan, work);
    return now.orBetter(next);
  }

  private static void exchange(NearestSites plan, int in, int out, Work work) {
    if (in >= 0) {
      plan.open(in, work);
    }
    if (out >= 0) {
      plan.close(out, work);
    }
  }
}
