package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.JoinedDemand;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Objective;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.spi.DemandClusters;
import io.gatepoint.core.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The Lagrangian bound over every place of a network, for the sum without limits or for the cover.
 * Each point has a price λ, and a site gains Σ max(0, λ − weight × distance), or for the cover the
 * prices of the points that it covers. No plan costs less than the sum of the prices and of its
 * sites' values, a value being the site's cost less its gain.
 *
 * <p>A tree towards a point, as far as λ / weight, adds that point's part to every gain. Where a
 * tree for each point is too much work, neighbours that have the same site share one. Each place is
 * then credited with the most that any of them would pay per unit of weight, so the bound stays
 * valid.
 */
final class PlaceGains {
  /** Gains are summed in so many parts and then in order, so that no sum depends on the threads. */
  private static final int PARTS = 8;

  /** As a share of the prices, more than the rounding of the sums. */
  private static final double ROUNDING = 1e-12;

  private final NetworkPlaces places;
  private final CandidateTable table;
  private final MultiSiteProblem problem;
  private final Demand demand;

  /**
   * Each point's price per unit of weight. For the sum, a site gains from it within that distance.
   */
  private final double[] rates;

  private final double[] gains;
  private int trees;
  private long work;
  private double bound;

  /** By how much the bound rises if a place that gains nothing must be opened. */
  private double lastGain;

  PlaceGains(NetworkPlaces places, CandidateTable table, double[] prices) {
    this.places = places;
    this.table = table;
    problem = table.problem();
    demand = problem.base().demand();
    rates = new double[demand.size()];
    // A point that may be left uncovered pays no more than that costs.
    double highest = problem.objective() == Objective.COVER ? 1 : Double.MAX_VALUE;
    Arrays.setAll(
        rates,
        i ->
            demand.weight(i) > 0
                ? Math.max(0, Math.min(highest, prices[i] / demand.weight(i)))
                : 0);
    gains = new double[places.prepared().joined().places()];
  }

  /** Returns what a unit of weight costs at a distance from its site. */
  static double unitCost(MultiSiteProblem problem, double distance) {
    if (problem.objective() == Objective.SUM) {
      return distance;
    }
    return distance > problem.maxDistance().orElseThrow() ? 1 : 0;
  }

  /**
   * Prices every place with about so many trees. Returns false if it had to stop.
   *
   * @param plan a plan without capacities
   * @param toBeat the cost of the best plan that meets the limits
   */
  boolean run(PlanTable plan, double toBeat, int mostTrees, Budget budget) {
    List<int[]> groups = groups(plan, mostTrees);
    trees = groups.size();
    double[][] parts = new double[PARTS][gains.length];
    long[] reached = new long[PARTS];
    places.forEachTree(
        PARTS,
        part -> {
          for (int k = part; k < groups.size() && !budget.isSpent(); k += PARTS) {
            reached[part] += addGains(groups.get(k), parts[part]);
          }
        });
    work = Arrays.stream(reached).sum();
    for (double[] part : parts) {
      Arrays.setAll(gains, place -> gains[place] + part[place]);
    }
    findBound(toBeat);
    return !budget.isSpent();
  }

  private int addGains(int[] group, double[] sums) {
    JoinedDemand joined = places.prepared().joined();
    if (problem.objective() == Objective.COVER) {
      double price = Arrays.stream(group).mapToDouble(i -> demand.weight(i) * rates[i]).sum();
      double reach = Math.nextUp(problem.maxDistance().orElseThrow() * (1 + ROUNDING));
      return joined.distancesTo(
          group,
          new double[group.length],
          price > 0 ? reach : 0,
          (place, distance) -> sums[place] += price);
    }
    double weight = Arrays.stream(group).mapToDouble(demand::weight).sum();
    double[] offsets = Arrays.stream(group).mapToDouble(i -> -rates[i]).toArray();
    return joined.distancesTo(group, offsets, 0, (place, excess) -> sums[place] -= weight * excess);
  }

  /**
   * For the sum, it also gives the points of a group one margin over their distances in the plan.
   */
  private List<int[]> groups(PlanTable plan, int most) {
    int[] weighted = IntStream.range(0, rates.length).filter(i -> demand.weight(i) > 0).toArray();
    if (weighted.length <= most) {
      return Arrays.stream(weighted).mapToObj(i -> new int[] {i}).toList();
    }
    double[] own = new double[rates.length];
    plan.allocations().forEach(it -> own[it.point()] = it.distance());
    DemandClusters clusters = DemandClusters.of(demand, most);
    List<int[]> groups = new ArrayList<>();
    for (int k = 0; k < clusters.size(); k++) {
      clusters
          .members(k)
          .boxed()
          .collect(
              Collectors.groupingBy(plan.allocations()::siteOf, TreeMap::new, Collectors.toList()))
          .values()
          .forEach(members -> groups.add(members.stream().mapToInt(i -> i).toArray()));
    }
    if (problem.objective() != Objective.SUM) {
      return groups;
    }
    for (int[] group : groups) {
      double margin =
          Arrays.stream(group).mapToDouble(i -> demand.weight(i) * (rates[i] - own[i])).sum()
              / Arrays.stream(group).mapToDouble(demand::weight).sum();
      Arrays.stream(group).forEach(i -> rates[i] = own[i] + margin);
    }
    return groups;
  }

  private void findBound(double toBeat) {
    double prices = weighted(i -> rates[i]);
    bound = prices - ROUNDING * weighted(i -> Math.abs(rates[i])) * (1 + table.sites().size());
    for (int site = 0; site < problem.existing().size(); site++) {
      double[] row = table.distances(site);
      bound -= weighted(i -> Math.max(0, rates[i] - unitCost(problem, row[i])));
    }
    double siteCost = problem.siteCost();
    SiteCount count = problem.count();
    // A plan whose sites alone cost more than the best plan is no rival.
    int most = siteCost > 0 ? (int) Math.min(count.most(), toBeat / siteCost + 1) : count.most();
    double[] rising =
        Arrays.stream(places.allowed()).mapToDouble(place -> gains[place]).sorted().toArray();
    int opened = 0;
    double last = Double.POSITIVE_INFINITY;
    for (; opened < Math.min(most, rising.length); opened++) {
      double gain = rising[rising.length - 1 - opened];
      if (opened >= count.least() && gain <= siteCost) {
        break;
      }
      bound += siteCost - gain;
      last = gain;
    }
    lastGain = opened == most ? last : Math.min(last, siteCost);
  }

  private double weighted(IntToDoubleFunction ofPoint) {
    return IntStream.range(0, rates.length)
        .mapToDouble(i -> demand.weight(i) * ofPoint.applyAsDouble(i))
        .sum();
  }

  int trees() {
    return trees;
  }

  /** Returns the junctions that the trees reached. */
  long work() {
    return work;
  }

  /** Returns a cost that no plan beats. */
  double bound() {
    return bound;
  }

  /** Returns a cost that no plan with a site at a place beats. */
  double boundWith(int place) {
    return bound + Math.max(0, lastGain - gains[place]);
  }

  double gain(int place) {
    return gains[place];
  }
}
