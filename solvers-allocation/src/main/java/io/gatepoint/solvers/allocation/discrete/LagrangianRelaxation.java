package io.gatepoint.solvers.allocation.discrete;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The Lagrangian relaxation of "each point is served once". Each point offers a price, and a site
 * gains price − cost from every point that it takes, within its capacity. No plan costs less than
 * the sum of the prices plus the values of the best sites, a value being the site's cost less its
 * gain.
 */
final class LagrangianRelaxation {
  /** As a share of the sums that make a bound, more than their rounding. */
  private static final double ROUNDING = 4e-15;

  private static final double NANOS_PER_ENTRY = 1.3;
  private static final double NANOS_PER_SITE = 25;

  final Instance instance;
  final SparseCosts costs;

  /** Each site's value. With capacities, that of a site which is not chosen may be too low. */
  final double[] values;

  /** For each point, 1 less how much of it the chosen sites take. It is a subgradient. */
  final double[] unserved;

  /** For each point, the cheapest chosen site that takes it whole, if capacities bind. */
  final int[] takers;

  private final int[] chosen;
  private final boolean[] isExact;
  private final double[] room;

  /**
   * What a unit of each site's capacity was worth in its last knapsack. Any such rent gives a quick
   * ceiling on the gain, and the last one a close ceiling.
   */
  private final double[] rents;

  private final IntHeap heap = new IntHeap();
  private final Knapsack knapsack;
  private int count;
  private double worstChosen;
  private double bestLeft;

  LagrangianRelaxation(Instance instance) {
    this.instance = instance;
    costs = new SparseCosts(instance);
    values = new double[instance.sites];
    unserved = new double[instance.points];
    takers = new int[instance.points];
    chosen = new int[instance.sites];
    isExact = new boolean[instance.sites];
    room = new double[instance.sites];
    rents = new double[instance.sites];
    knapsack = new Knapsack(instance.capacitated ? instance.points : 0);
  }

  /** Returns the bound, or infinity if a node has no plan. A tied point's price must be 0. */
  double solve(Subproblem node, double[] prices, Work work) {
    Arrays.setAll(room, site -> instance.capacity(site) * Instance.ROUNDING);
    double bound = 0;
    for (int k = 0; k < node.tied.size(); k++) {
      room[node.tied.site(k)] -= instance.load(node.tied.point(k));
      bound += instance.cost(node.tied.site(k), node.tied.point(k));
    }
    findValues(node, prices, work);
    if (!choose(node, prices, work)) {
      return Double.POSITIVE_INFINITY;
    }
    for (double price : prices) {
      bound += price;
    }
    double size = bound;
    Arrays.fill(unserved, 1);
    Arrays.fill(takers, NearestSites.NOBODY);
    for (int k = 0; k < count; k++) {
      take(chosen[k], prices, work);
      bound += values[chosen[k]];
      size += 2 * instance.siteCost(chosen[k]) - values[chosen[k]];
    }
    for (int k = 0; k < node.tied.size(); k++) {
      unserved[node.tied.point(k)] = 0;
      takers[node.tied.point(k)] = node.tied.site(k);
    }
    return bound - ROUNDING * Math.sqrt(prices.length) * size;
  }

  private void findValues(Subproblem node, double[] prices, Work work) {
    double nanos = 0;
    for (int site = 0; site < values.length; site++) {
      if (node.states[site] != Subproblem.CLOSED) {
        nanos += NANOS_PER_SITE + NANOS_PER_ENTRY * costs.length(site);
      }
    }
    work.spend(nanos);
    costs.forEachSite(
        work,
        nanos,
        site -> {
          if (node.states[site] != Subproblem.CLOSED) {
            double rent = rents[site];
            double gain = costs.gain(site, prices, rent) + (rent > 0 ? rent * room[site] : 0);
            values[site] = instance.siteCost(site) - gain;
            isExact[site] = !instance.capacitated;
          }
        });
  }

  /** Takes the best values. A knapsack is solved only for a site that looks good without one. */
  private boolean choose(Subproblem node, double[] prices, Work work) {
    count = 0;
    heap.clear();
    for (int site = 0; site < values.length; site++) {
      if (node.states[site] == Subproblem.OPEN) {
        chosen[count++] = site;
      } else if (node.states[site] == Subproblem.FREE) {
        heap.add(site, values[site]);
      }
    }
    worstChosen = Double.NEGATIVE_INFINITY;
    while (!heap.isEmpty()
        && count < instance.most
        && (count < instance.least || heap.leastKey() < 0)) {
      int site = heap.poll();
      if (isExact[site]) {
        chosen[count++] = site;
        worstChosen = values[site];
      } else {
        heap.add(site, makeExact(site, prices, work));
      }
    }
    bestLeft = heap.leastKey();
    return count >= instance.least && count <= instance.most;
  }

  private double makeExact(int site, double[] prices, Work work) {
    SparseCosts.Entries entries = costs.of(site);
    knapsack.clear();
    for (int k = 0; k < entries.size; k++) {
      int point = entries.points[k];
      double profit = prices[point] - entries.costs[k];
      if (profit > 0 && (instance.splits || instance.load(point) <= room[site])) {
        knapsack.add(point, profit, instance.load(point));
      }
    }
    work.spend(2 * NANOS_PER_ENTRY * costs.length(site) + NANOS_PER_SITE);
    isExact[site] = true;
    values[site] = instance.siteCost(site) - knapsack.solve(room[site], instance.splits, work);
    rents[site] = knapsack.rent();
    return values[site];
  }

  private void take(int site, double[] prices, Work work) {
    if (!instance.capacitated) {
      SparseCosts.Entries entries = costs.of(site);
      for (int k = 0; k < entries.size; k++) {
        unserved[entries.points[k]] -= prices[entries.points[k]] > entries.costs[k] ? 1 : 0;
      }
      work.spend(2 * NANOS_PER_ENTRY * costs.length(site));
      return;
    }
    makeExact(site, prices, work);
    for (int k = 0; k < knapsack.size(); k++) {
      int point = knapsack.item(k);
      unserved[point] -= knapsack.fraction(k);
      if (knapsack.fraction(k) == 1
          && (takers[point] == NearestSites.NOBODY
              || instance.cost(site, point) < instance.cost(takers[point], point))) {
        takers[point] = site;
      }
    }
  }

  /** Returns the sites that the last solve chose. */
  int[] chosen() {
    return Arrays.copyOf(chosen, count);
  }

  /**
   * After a solve, decides every site for which the other decision would raise the bound by at
   * least a margin. This is fixing by reduced costs.
   */
  void fix(Subproblem node, double margin, double[] prices, Work work) {
    boolean[] isChosen = new boolean[values.length];
    Arrays.stream(chosen, 0, count).forEach(site -> isChosen[site] = true);
    double displaced = count == instance.most ? worstChosen : Math.max(0, worstChosen);
    double replacement = count == instance.least ? bestLeft : Math.min(0, bestLeft);
    for (int site = 0; site < values.length; site++) {
      if (node.states[site] != Subproblem.FREE) {
        continue;
      }
      if (isChosen[site]) {
        node.states[site] =
            replacement - values[site] >= margin ? Subproblem.OPEN : Subproblem.FREE;
      } else if (values[site] - displaced >= margin
          || (!isExact[site] && makeExact(site, prices, work) - displaced >= margin)) {
        node.states[site] = Subproblem.CLOSED;
      }
    }
  }

  /**
   * Returns sites for a plan. The best values of one solve crowd together, so here each site that
   * is taken lowers the prices of its points before the next is chosen.
   *
   * @param favour what to take off each site's value
   */
  int[] greedy(Subproblem node, double[] start, IntToDoubleFunction favour, Work work) {
    double[] prices = start.clone();
    Arrays.setAll(room, site -> instance.capacity(site) * Instance.ROUNDING);
    findValues(node, prices, work);
    heap.clear();
    for (int site = 0; site < values.length; site++) {
      if (node.states[site] != Subproblem.CLOSED) {
        boolean isOpen = node.states[site] == Subproblem.OPEN;
        heap.add(site, isOpen ? -Double.MAX_VALUE : values[site] - favour.applyAsDouble(site));
      }
    }
    for (count = 0; count < instance.most && !heap.isEmpty(); ) {
      int site = heap.poll();
      double value =
          instance.capacitated
              ? makeExact(site, prices, work)
              : instance.siteCost(site) - costs.gain(site, prices, 0);
      work.spend(NANOS_PER_SITE + NANOS_PER_ENTRY * costs.length(site));
      double key = value - favour.applyAsDouble(site);
      if (node.states[site] == Subproblem.FREE && key > heap.leastKey()) {
        heap.add(site, key);
      } else if (node.states[site] == Subproblem.OPEN || key < 0 || count < instance.least) {
        chosen[count++] = site;
        lowerPrices(site, prices);
      } else {
        break;
      }
    }
    return chosen();
  }

  private void lowerPrices(int site, double[] prices) {
    if (instance.capacitated) {
      for (int k = 0; k < knapsack.size(); k++) {
        int point = knapsack.item(k);
        prices[point] -= knapsack.fraction(k) * (prices[point] - instance.cost(site, point));
      }
    } else {
      SparseCosts.Entries entries = costs.of(site);
      for (int k = 0; k < entries.size; k++) {
        prices[entries.points[k]] = Math.min(prices[entries.points[k]], entries.costs[k]);
      }
    }
  }
}
