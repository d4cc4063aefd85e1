package io.gatepoint.solvers.allocation.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The swaps of sites that are likeliest to serve load which a plan leaves unserved. A point is
 * <i>starved</i> if every open site that reaches it is full and cannot pass any load on.
 */
final class ShortageMoves {
  private static final int SITES_TO_OPEN = 24;
  private static final int MOVES = 8;

  /** Load that other sites may take over counts for this share of load that they cannot. */
  private static final double DISPLACED = 0.1;

  private record Move(int in, int out, double gain) {}

  private final Instance instance;
  private final int[] open;
  private final Shipments[] groups;
  private final Work work;

  /** For each point: its unserved load, whether it is starved, and the open sites in reach. */
  private final double[] unserved;

  private final boolean[] isStarved;
  private final int[] inReach;

  ShortageMoves(Instance instance, SiteChoice plan, Transportation flow, Work work) {
    this.instance = instance;
    this.work = work;
    open = plan.sites();
    groups = plan.shipments().bySite(open);
    unserved = new double[instance.points];
    Arrays.setAll(unserved, this::need);
    plan.shipments().forEach(it -> unserved[it.point()] -= it.fraction() * need(it.point()));
    isStarved = new boolean[instance.points];
    inReach = new int[instance.points];
    for (int i = 0; i < instance.points; i++) {
      isStarved[i] = instance.isNeeded(i);
      for (int k = 0; k < open.length; k++) {
        if (reaches(open[k], i)) {
          inReach[i]++;
          isStarved[i] &= flow.isBottleneck(k);
        }
      }
    }
    work.spend(2 * Instance.NANOS_PER_COST * instance.points * open.length);
  }

  /** A point without load must be served too, and counts as one of the usual size. */
  private double need(int point) {
    double load =
        instance.load(point) > 0 ? instance.load(point) : instance.totalLoad / instance.points;
    return instance.isNeeded(point) ? load : 0;
  }

  private boolean reaches(int site, int point) {
    return instance.cost(site, point) < Double.POSITIVE_INFINITY;
  }

  /** Returns sets of sites in order, the most promising first. */
  List<int[]> best() {
    int[] starved = IntStream.range(0, instance.points).filter(i -> isStarved[i]).toArray();
    work.spend(
        2
            * Instance.NANOS_PER_COST
            * ((double) starved.length * instance.sites + SITES_TO_OPEN * instance.points));
    IntToDoubleFunction relief = site -> relief(site, starved);
    List<Move> moves = new ArrayList<>();
    for (int in :
        IntHeap.least(
            SITES_TO_OPEN,
            instance.sites,
            site ->
                Arrays.binarySearch(open, site) >= 0
                    ? Double.POSITIVE_INFINITY
                    : -relief.applyAsDouble(site))) {
      double gain = relief.applyAsDouble(in);
      if (open.length < instance.most) {
        moves.add(new Move(in, -1, gain));
      }
      for (int k = instance.existing; k < open.length && open.length >= instance.most; k++) {
        moves.add(new Move(in, open[k], gain - loss(k, in)));
      }
    }
    return moves.stream()
        .sorted(Comparator.comparingDouble(move -> -move.gain))
        .limit(MOVES)
        .map(
            move ->
                IntStream.concat(
                        Arrays.stream(open).filter(site -> site != move.out), IntStream.of(move.in))
                    .sorted()
                    .toArray())
        .toList();
  }

  /** Returns how much a new site could take off the full ones, or serve that none of them can. */
  private double relief(int site, int[] starved) {
    double direct = 0;
    double indirect = 0;
    for (int point : starved) {
      if (reaches(site, point)) {
        direct += unserved[point];
        indirect += need(point);
      }
    }
    return Math.min(instance.capacity(site), direct + DISPLACED * indirect);
  }

  /** Returns the load that closing an open site would put at risk, given a new one. */
  private double loss(int index, int in) {
    Shipments own = groups[index];
    double loss =
        Math.max(
                0,
                Math.min(instance.totalLoad, instance.capacity(open[index]))
                    - instance.capacity(in))
            * DISPLACED;
    for (int s = 0; s < own.size(); s++) {
      int point = own.point(s);
      double load = own.fraction(s) * need(point);
      if (!reaches(in, point)) {
        loss += inReach[point] == 1 || isStarved[point] ? load : DISPLACED * load / inReach[point];
      } else if (isStarved[point]) {
        loss += DISPLACED * load;
      }
    }
    return loss;
  }
}
