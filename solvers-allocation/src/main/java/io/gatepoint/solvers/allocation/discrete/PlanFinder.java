package io.gatepoint.solvers.allocation.discrete;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** Turns sets of sites into plans by local search, and offers each to the best so far. */
final class PlanFinder {
  private final Instance instance;
  private final BestChoice best;
  private final SplittableRandom random;
  private final SwapSearch swaps;
  private final CapacitySearch capacities;
  private final Set<List<Integer>> tried = new HashSet<>();

  PlanFinder(Instance instance, BestChoice best, SplittableRandom random) {
    this.instance = instance;
    this.best = best;
    this.random = random;
    swaps = new SwapSearch(instance);
    capacities = new CapacitySearch(instance, best, random);
  }

  /** Finds a first plan from sites that may be too few. Returns the one that ignores capacities. */
  SiteChoice begin(int[] sites, Work work) {
    SiteChoice free = swaps.improve(sites, random, work);
    if (instance.capacitated) {
      capacities.improve(free.sites(), work);
    } else {
      best.offer(free);
    }
    return free;
  }

  /** Finds a plan from the sites that a node's prices favour. */
  void roundOff(Subproblem node, LagrangianRelaxation relaxation, double[] openness, Work work) {
    // Near the best prices many sites tie. The gap, shared out, is enough to break those ties.
    double bonus =
        Math.max(0, best.toBeat() - node.bound) / Math.max(1, best.choice().sites().length);
    int[] sites = relaxation.greedy(node, node.prices, site -> bonus * openness[site], work);
    if (sites.length >= instance.least
        && tried.add(Arrays.stream(sites).sorted().boxed().toList())) {
      improve(sites, work);
    }
  }

  void improve(int[] sites, Work work) {
    if (instance.capacitated) {
      capacities.improve(sites, work);
    } else {
      best.offer(swaps.improve(sites, random, work));
    }
  }

  /** Costs a node's open sites. Returns false if a better plan with just these may yet exist. */
  boolean settles(Subproblem node, int[] sites, Work work) {
    if (instance.capacitated) {
      return capacities.settles(node, sites, work);
    }
    best.offer(new NearestSites(instance, sites, work).choice());
    return true;
  }

  /** Completes the relaxation's last solve, if its knapsacks have left few points out. */
  void complete(LagrangianRelaxation relaxation, Work work) {
    if (instance.capacitated && !instance.splits) {
      capacities.complete(relaxation.chosen(), relaxation.takers, work);
    }
  }
}
