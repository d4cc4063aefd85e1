package io.gatepoint.solvers.allocation.discrete;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Gives each point one of some sites within their capacities: the generalised assignment problem.
 * It starts from a plan that splits a few points, and anneals. A move sends a point to another
 * site, perhaps in exchange for sending one of that site's on, and excess load is fined.
 */
final class SingleSourcing {
  /** The sites that a point may move among. */
  private static final int OPTIONS = 6;

  /** In a large problem only the points that are nearest to a tie move, so many for each site. */
  private static final int MOVERS_PER_SITE = 60;

  /** The most that {@link #draw} can choose among. */
  private static final int MOST_MOVERS = 1 << 16;

  /** A sweep tries so many moves for each point that may move. */
  private static final int MOVES_PER_SWEEP = 4;

  /** Of so many moves into a full site, one sends no other point on. */
  private static final int EXCHANGES_PER_SHIFT = 8;

  /** The first temperature, as a share of the mean regret, and the factor by which it falls. */
  private static final double HEAT = 0.3;

  private static final double COOLING = 20;

  /** Where all sites tie, the regret is taken as this share of a point's dearest cost. */
  private static final double TIED_REGRET = 0.01;

  /** A move that is worse by so many temperatures is not worth a draw. */
  private static final double HOPELESS = 12;

  /** The fine rises by this factor after a sweep that ends with excess load, and else falls. */
  private static final double FINE_STEP = 1.15;

  private static final double HIGHEST_FINE = 1e200;
  private static final double NANOS_PER_MOVE = 45;

  private final Instance instance;
  private final int[] sites;
  private final SplittableRandom random;

  /** Each point's site, as an index among the sites. */
  private final int[] at;

  private final double[] room;
  private final int[][] options;
  private final int[] movers;
  private final int[][] moversAt;
  private final int[] moverCounts;
  private final int[] slotOf;

  /** How much dearer each point's second site is than its first. */
  private final double[] regrets;

  private int overfull;
  private double cost;
  private double fine;

  SingleSourcing(
      Instance instance,
      Transportation flow,
      SiteChoice start,
      SplittableRandom random,
      Work work) {
    this.instance = instance;
    this.sites = start.sites();
    this.random = random;
    at = new int[instance.points];
    Arrays.fill(at, NearestSites.NOBODY);
    double[] largest = new double[instance.points];
    Shipments shipments = start.shipments();
    for (int k = 0; k < shipments.size(); k++) {
      if (shipments.fraction(k) > largest[shipments.point(k)]) {
        largest[shipments.point(k)] = shipments.fraction(k);
        at[shipments.point(k)] = Arrays.binarySearch(sites, shipments.site(k));
      }
    }
    options = new int[instance.points][];
    regrets = new double[instance.points];
    for (int i = 0; i < instance.points; i++) {
      findOptions(i, flow);
    }
    work.spend(10.0 * instance.points * (sites.length + 20));
    int most = Math.min(MOST_MOVERS, MOVERS_PER_SITE * Math.max(OPTIONS, sites.length));
    movers = IntHeap.least(most, instance.points, i -> regrets[i]);
    room =
        Arrays.stream(sites).mapToDouble(j -> instance.capacity(j) * Instance.ROUNDING).toArray();
    for (int i = 0; i < at.length; i++) {
      if (at[i] >= 0) {
        change(at[i], instance.load(i));
      }
    }
    moversAt = new int[sites.length][OPTIONS];
    moverCounts = new int[sites.length];
    slotOf = new int[instance.points];
    Arrays.stream(movers).forEach(this::enlist);
  }

  private void findOptions(int point, Transportation flow) {
    int[] best =
        IntHeap.least(
            OPTIONS,
            at[point] < 0 || instance.load(point) == 0 ? 0 : sites.length,
            k ->
                instance.load(point) > instance.capacity(sites[k]) * Instance.ROUNDING
                    ? Double.POSITIVE_INFINITY
                    : flow.pricedCost(point, k));
    options[point] = best;
    at[point] = best.length == 1 ? best[0] : at[point];
    regrets[point] =
        best.length < 2
            ? Double.POSITIVE_INFINITY
            : flow.pricedCost(point, best[1]) - flow.pricedCost(point, best[0]);
  }

  private void enlist(int point) {
    int site = at[point];
    if (moverCounts[site] == moversAt[site].length) {
      moversAt[site] = Arrays.copyOf(moversAt[site], 2 * moverCounts[site]);
    }
    slotOf[point] = moverCounts[site];
    moversAt[site][moverCounts[site]++] = point;
  }

  /** Adds load to a site, and returns how much its excess grows. */
  private double change(int site, double load) {
    double before = room[site];
    double after = before - load;
    room[site] = after;
    overfull += (after < 0 ? 1 : 0) - (before < 0 ? 1 : 0);
    return (after < 0 ? -after : 0) - (before < 0 ? -before : 0);
  }

  /** Returns the best plan in so many sweeps. If none fits, its shortfall is the excess load. */
  SiteChoice anneal(int sweeps, Work work) {
    int[] best = overfull == 0 ? at.clone() : null;
    double bestCost = overfull == 0 ? 0 : Double.POSITIVE_INFINITY;
    double regret = Arrays.stream(movers).mapToDouble(i -> regrets[i]).average().orElse(0);
    regret = regret > 0 ? regret : TIED_REGRET * instance.ceiling() / instance.points;
    fine = regret / Arrays.stream(movers).mapToDouble(instance::load).average().orElse(1);
    for (int sweep = 0; sweep < sweeps && movers.length > 0; sweep++) {
      double temperature = HEAT * regret * Math.pow(COOLING, -(double) sweep / sweeps);
      for (int move = 0; move < MOVES_PER_SWEEP * movers.length; move++) {
        if (tryMove(temperature) && overfull == 0 && cost < bestCost) {
          bestCost = cost;
          best = best == null ? at.clone() : best;
          for (int point : movers) {
            best[point] = at[point];
          }
        }
      }
      fine = overfull > 0 ? Math.min(HIGHEST_FINE, fine * FINE_STEP) : fine / FINE_STEP;
      work.spend(NANOS_PER_MOVE * MOVES_PER_SWEEP * movers.length);
    }
    return choice(best == null ? at : best);
  }

  private boolean tryMove(double temperature) {
    long bits = random.nextLong();
    int point = movers[draw(bits, movers.length)];
    int from = at[point];
    int to = options[point][draw(bits >>> 16, options[point].length)];
    if (to == from) {
      return false;
    }
    double load = instance.load(point);
    double rise = instance.cost(sites[to], point) - instance.cost(sites[from], point);
    double excess = change(from, -load) + change(to, load);
    int other = -1;
    int onward = -1;
    if (room[to] < 0 && moverCounts[to] > 0 && random.nextInt(EXCHANGES_PER_SHIFT) > 0) {
      other = moversAt[to][draw(bits >>> 32, moverCounts[to])];
      onward = options[other][draw(bits >>> 48, options[other].length)];
      onward = onward == to ? from : onward;
      rise += instance.cost(sites[onward], other) - instance.cost(sites[to], other);
      excess += change(to, -instance.load(other)) + change(onward, instance.load(other));
    }
    double worse = (rise + fine * excess) / temperature;
    if (worse <= 0 || (worse < HOPELESS && random.nextDouble() < StrictMath.exp(-worse))) {
      cost += rise;
      send(point, to);
      if (other >= 0) {
        send(other, onward);
      }
      return true;
    }
    if (other >= 0) {
      change(onward, -instance.load(other));
      change(to, instance.load(other));
    }
    change(to, -load);
    change(from, load);
    return false;
  }

  /** Turns sixteen random bits into an index, since one draw for four choices is much faster. */
  private static int draw(long bits, int size) {
    return (int) (((bits & 0xFFFF) * size) >>> 16);
  }

  private void send(int point, int site) {
    int from = at[point];
    int last = moversAt[from][--moverCounts[from]];
    moversAt[from][slotOf[point]] = last;
    slotOf[last] = slotOf[point];
    at[point] = site;
    enlist(point);
  }

  private SiteChoice choice(int[] siteOf) {
    Shipments shipments = new Shipments();
    double[] loads = new double[sites.length];
    for (int i = 0; i < siteOf.length; i++) {
      if (siteOf[i] >= 0) {
        shipments.add(i, sites[siteOf[i]], 1);
        loads[siteOf[i]] += instance.load(i);
      }
    }
    double excess = 0;
    for (int k = 0; k < sites.length; k++) {
      excess += Math.max(0, loads[k] - instance.capacity(sites[k]) * Instance.ROUNDING);
    }
    return SiteChoice.of(instance, sites, shipments, excess);
  }
}
