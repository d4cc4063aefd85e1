package io.gatepoint.solvers.allocation.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Local search under capacities. It moves sites while points may be split, since that assignment is
 * exact and quick, and then gives each point one site if it must have one.
 */
final class CapacitySearch {
  /** The length of a first annealing. */
  private static final int SWEEPS = 60;

  /** A plan that is this close to the best is annealed again, so many times as long. */
  private static final double PROMISING = 1.003;

  private static final int LONGER = 5;

  /** A relaxed solution is completed only if it leaves out no more points than this. */
  private static final int MOST_LEFT_OUT = 4;

  private final Instance instance;
  private final BestChoice best;
  private final SplittableRandom random;
  private final Set<List<Integer>> assigned = new HashSet<>();

  CapacitySearch(Instance instance, BestChoice best, SplittableRandom random) {
    this.instance = instance;
    this.best = best;
    this.random = random;
  }

  void improve(int[] start, Work work) {
    Transportation flow = new Transportation(instance, withRoom(start), work);
    SiteChoice split = flow.choice();
    for (boolean hasMoved = true; hasMoved && !work.isSpent(); ) {
      hasMoved = false;
      List<int[]> moves =
          split.isFeasible()
              ? List.of(relocated(split, work).sites())
              : new ShortageMoves(instance, split, flow, work).best();
      for (int k = 0; k < moves.size() && !hasMoved && !work.isSpent(); k++) {
        if (!Arrays.equals(moves.get(k), split.sites())) {
          Transportation nextFlow = new Transportation(instance, moves.get(k), work);
          SiteChoice next = nextFlow.choice();
          hasMoved = next.beats(split);
          flow = hasMoved ? nextFlow : flow;
          split = hasMoved ? next : split;
        }
      }
    }
    for (SiteChoice plan = assign(flow, split, work); plan.isFeasible() && !work.isSpent(); ) {
      SiteChoice moved = relocated(plan, work);
      if (!moved.beats(plan)) {
        break;
      }
      best.offer(moved);
      flow = new Transportation(instance, moved.sites(), work);
      plan = moved.orBetter(assign(flow, flow.choice(), work));
    }
  }

  /**
   * Costs a node's open sites, which are in order. Returns false if a better plan with them may yet
   * exist. The node then has at least the bound of split points, and the prices that prove it.
   */
  boolean settles(Subproblem node, int[] sites, Work work) {
    Transportation flow = new Transportation(instance, sites, work);
    SiteChoice split = flow.choice();
    assign(flow, split, work);
    if (instance.splits || !split.isFeasible() || split.cost() >= best.cutoff()) {
      return true;
    }
    if (split.cost() > node.bound) {
      node.bound = split.cost();
      node.prices =
          IntStream.range(0, instance.points)
              .mapToDouble(i -> price(flow, i, sites.length))
              .toArray();
    }
    return false;
  }

  private double price(Transportation flow, int point, int sites) {
    return instance.isNeeded(point)
        ? IntStream.range(0, sites).mapToDouble(k -> flow.pricedCost(point, k)).min().orElseThrow()
        : 0;
  }

  private SiteChoice assign(Transportation flow, SiteChoice split, Work work) {
    if (instance.splits || !split.isFeasible()) {
      best.offer(split);
      return split;
    }
    if (split.cost() >= best.toBeat()
        || !assigned.add(Arrays.stream(split.sites()).boxed().toList())) {
      return SiteChoice.NONE;
    }
    SiteChoice plan = new SingleSourcing(instance, flow, split, random, work).anneal(SWEEPS, work);
    if (plan.isFeasible() ? plan.cost() < PROMISING * best.toBeat() : !best.choice().isFeasible()) {
      plan =
          plan.orBetter(
              new SingleSourcing(instance, flow, split, random, work)
                  .anneal(LONGER * SWEEPS, work));
    }
    best.offer(plan);
    return plan;
  }

  /** Returns sites in order, with large ones added or put in place of small until the load fits. */
  private int[] withRoom(int[] start) {
    List<Integer> open = new ArrayList<>(Arrays.stream(start).boxed().toList());
    Comparator<Integer> bySize = Comparator.comparingDouble(instance::capacity);
    Comparator<Integer> byRoomForCost =
        Comparator.comparingDouble(
            j -> -instance.siteCost(j) / (instance.capacity(j) + Double.MIN_NORMAL));
    while (open.stream().mapToDouble(instance::capacity).sum() * Instance.ROUNDING
        < instance.totalLoad) {
      boolean adds = open.size() < instance.most;
      Optional<Integer> in =
          IntStream.range(0, instance.sites)
              .boxed()
              .filter(site -> instance.capacity(site) > 0 && !open.contains(site))
              .max(adds ? byRoomForCost.thenComparing(bySize) : bySize);
      Optional<Integer> out = open.stream().filter(site -> site >= instance.existing).min(bySize);
      if (in.isEmpty() || (!adds && (out.isEmpty() || bySize.compare(in.get(), out.get()) <= 0))) {
        break;
      }
      out.filter(site -> !adds).ifPresent(open::remove);
      open.add(in.get());
    }
    return open.stream().mapToInt(site -> site).sorted().toArray();
  }

  /** Moves each new site to the candidate that serves its shipments for least. */
  private SiteChoice relocated(SiteChoice plan, Work work) {
    int[] sites = plan.sites().clone();
    Shipments[] groups = plan.shipments().bySite(sites);
    boolean[] isOpen = new boolean[instance.sites];
    Arrays.stream(sites).forEach(site -> isOpen[site] = true);
    Shipments moved = new Shipments();
    for (int k = 0; k < sites.length; k++) {
      Shipments group = groups[k];
      isOpen[sites[k]] = false;
      sites[k] = sites[k] < instance.existing ? sites[k] : bestFor(group, sites[k], isOpen, work);
      isOpen[sites[k]] = true;
      for (int s = 0; s < group.size(); s++) {
        moved.add(group.point(s), sites[k], group.fraction(s));
      }
    }
    return SiteChoice.of(instance, sites, moved, plan.shortfall());
  }

  private int bestFor(Shipments group, int current, boolean[] isOpen, Work work) {
    double load = group.stream().mapToDouble(it -> it.fraction() * instance.load(it.point())).sum();
    int chosen = current;
    double least = Double.POSITIVE_INFINITY;
    long reads = 0;
    // The current site comes first, so that it keeps a tie and cuts the other sums short.
    for (int k = 0; k < instance.sites; k++) {
      int site = (current + k) % instance.sites;
      if (!isOpen[site] && (k == 0 || load <= instance.capacity(site) * Instance.ROUNDING)) {
        double cost = instance.siteCost(site);
        for (int s = 0; s < group.size() && cost < least; s++, reads++) {
          cost += group.fraction(s) * instance.cost(site, group.point(s));
        }
        chosen = cost < least ? site : chosen;
        least = Math.min(least, cost);
      }
    }
    work.spend(2 * Instance.NANOS_PER_COST * (reads + instance.sites));
    return chosen;
  }

  /** Gives the few points that no site has taken the cheapest that has room, and offers that. */
  void complete(int[] sites, int[] takers, Work work) {
    int leftOut = 0;
    for (int i = 0; i < takers.length; i++) {
      leftOut += takers[i] < 0 && instance.isNeeded(i) ? 1 : 0;
    }
    if (leftOut > MOST_LEFT_OUT) {
      return;
    }
    work.spend(20.0 * instance.points);
    double[] used = new double[instance.sites];
    Shipments shipments = new Shipments();
    for (int i = 0; i < takers.length; i++) {
      if (takers[i] >= 0) {
        used[takers[i]] += instance.load(i);
        shipments.add(i, takers[i], 1);
      }
    }
    for (int i = 0; i < takers.length; i++) {
      if (takers[i] < 0 && instance.isNeeded(i)) {
        int point = i;
        int[] cheapest =
            IntHeap.least(
                1,
                sites.length,
                k ->
                    used[sites[k]] + instance.load(point) <= instance.capacity(sites[k])
                        ? instance.cost(sites[k], point)
                        : Double.POSITIVE_INFINITY);
        if (cheapest.length == 0) {
          return;
        }
        used[sites[cheapest[0]]] += instance.load(point);
        shipments.add(point, sites[cheapest[0]], 1);
      }
    }
    best.offer(SiteChoice.of(instance, sites, shipments, 0));
  }
}
