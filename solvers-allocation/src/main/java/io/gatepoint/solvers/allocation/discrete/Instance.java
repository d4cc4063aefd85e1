package io.gatepoint.solvers.allocation.discrete;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The problem that every objective comes down to: open from {@code least} to {@code most} sites,
 * existing ones included, for the least sum of site costs and costs of service.
 */
final class Instance {
  /** A load may exceed a capacity by this factor, so that 0.1 and 0.2 fit in 0.3. */
  static final double ROUNDING = 1 + 1e-12;

  /** A rough time to read one cost from the table. */
  static final double NANOS_PER_COST = 2;

  final Clients clients;
  final Depots depots;
  final int points;
  final int sites;
  final int existing;
  final int least;
  final int most;
  final boolean capacitated;
  final boolean splits;
  final double totalLoad;
  private final CostRange range;

  /**
   * What one pass over the table shows.
   *
   * @param dearest each point's greatest finite cost
   * @param ceiling more than any plan costs
   * @param steepest the greatest cost for a unit of load
   * @param isWhole whether every cost is a whole number
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record CostRange(double[] dearest, double ceiling, double steepest, boolean isWhole) {}

  Instance(Clients clients, Depots depots, boolean splits, int least, int most) {
    this(clients, depots, splits, least, most, null);
  }

  private Instance(
      Clients clients,
      Depots depots,
      boolean splits,
      int least,
      int most,
      @Nullable CostRange known) {
    this.clients = clients;
    this.depots = depots;
    points = clients.indices().length;
    sites = depots.costs().length;
    existing = depots.existing();
    totalLoad = Arrays.stream(clients.loads()).sum();
    capacitated = Arrays.stream(depots.capacities()).anyMatch(it -> it * ROUNDING < totalLoad);
    this.splits = splits && capacitated;
    this.least = Math.max(least, sitesForLoad());
    this.most = Math.min(most, sites);
    range = known == null ? scan() : known;
  }

  /** Returns the fewest sites whose capacities add up to the load, or more than there are. */
  private int sitesForLoad() {
    double[] rising = Arrays.stream(depots.capacities(), existing, sites).sorted().toArray();
    double room = Arrays.stream(depots.capacities(), 0, existing).sum();
    int count = existing;
    for (int k = rising.length - 1; room * ROUNDING < totalLoad && k >= -1; k--, count++) {
      room += k < 0 ? 0 : rising[k];
    }
    return count;
  }

  private CostRange scan() {
    double[] dearest = new double[points];
    boolean isWhole = Arrays.stream(depots.costs()).allMatch(it -> it == Math.rint(it));
    for (int site = 0; site < sites; site++) {
      for (int i = 0; i < points; i++) {
        double cost = cost(site, i);
        if (cost > dearest[i] && cost < Double.POSITIVE_INFINITY) {
          dearest[i] = cost;
        }
        isWhole = isWhole && cost == Math.rint(cost);
      }
    }
    double total = Arrays.stream(depots.costs()).sum();
    double steepest = 0;
    for (int i = 0; i < points; i++) {
      total += isNeeded(i) ? dearest[i] : fallback(i);
      steepest = load(i) > 0 ? Math.max(steepest, dearest[i] / load(i)) : steepest;
      isWhole &= fallback(i) == Math.rint(fallback(i));
    }
    return new CostRange(dearest, total > 0 ? 2 * total : 1, steepest, isWhole);
  }

  Instance withCount(int newLeast, int newMost) {
    return new Instance(clients, depots, splits, newLeast, newMost, range);
  }

  Instance within(double radius) {
    return new Instance(clients.within(radius), depots, splits, least, most, range);
  }

  double distance(int site, int point) {
    return depots.distances()[site][clients.indices()[point]];
  }

  /** Returns the cost of serving all of a point from a site, or infinity if that is not allowed. */
  double cost(int site, int point) {
    double distance = distance(site, point);
    return distance <= clients.reaches()[point]
        ? clients.rates()[point] * distance
        : Double.POSITIVE_INFINITY;
  }

  double fallback(int point) {
    return clients.fallbacks()[point];
  }

  boolean isNeeded(int point) {
    return fallback(point) == Double.POSITIVE_INFINITY;
  }

  double load(int point) {
    return clients.loads()[point];
  }

  double siteCost(int site) {
    return depots.costs()[site];
  }

  double siteCosts(int[] open) {
    return Arrays.stream(open).mapToDouble(this::siteCost).sum();
  }

  double capacity(int site) {
    return depots.capacities()[site];
  }

  /** Returns more than any plan costs. A bound this high proves that there is no plan. */
  double ceiling() {
    return range.ceiling;
  }

  /** Returns a cost that no site which may serve a point exceeds. */
  double dearest(int point) {
    return Math.min(range.dearest[point], clients.rates()[point] * clients.reaches()[point]);
  }

  /** Returns the greatest cost for a unit of load. */
  double steepest() {
    return range.steepest;
  }

  /** Returns whether every plan costs a whole number, so that a bound may be rounded up. */
  boolean hasWholeCosts() {
    return range.isWhole && !splits;
  }
}
