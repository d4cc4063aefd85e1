package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.MultiSiteProblem;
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
 * The Lagrangian bound over every place of a network, for the sum without limits. Each point has a
 * price λ, and a site gains Σ max(0, λ − weight × distance). No plan costs less than the sum of the
 * prices and of its sites' values, a value being the site's cost less its gain.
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
  private final MultiSiteProblem problem;
  private final Demand demand;

  /** Each point's price per unit of weight: the distance within which a site gains from it. */
  private final double[] radii;

  private final double[] gains;
  private long work;
  private double bound;

  /** By how much the bound rises if a place that gains nothing must be opened. */
  private double lastGain;

  PlaceGains(NetworkPlaces places, MultiSiteProblem problem, double[] prices) {
    this.places = places;
    this.problem = problem;
    demand = problem.base().demand();
    radii = new double[demand.size()];
    Arrays.setAll(radii, i -> demand.weight(i) > 0 ? prices[i] / demand.weight(i) : 0);
    gains = new double[places.prepared().joined().places()];
  }

  /**
   * Prices every place with about so many trees. Returns false if it had to stop.
   *
   * @param plan a plan without capacities
   * @param toBeat the cost of the best plan that meets the limits
   */
  boolean run(CandidateTable table, PlanTable plan, double toBeat, int trees, Budget budget) {
    List<int[]> groups = groups(plan, trees);
    double[][] parts = new double[PARTS][gains.length];
    long[] reached = new long[PARTS];
    places.forEachTree(
        PARTS,
        part -> {
          for (int k = part; k < groups.size() && !budget.isSpent(); k += PARTS) {
            int[] group = groups.get(k);
            double weight = Arrays.stream(group).mapToDouble(demand::weight).sum();
            double[] sums = parts[part];
            reached[part] +=
                places
                    .prepared()
                    .joined()
                    .distancesTo(
                        group,
                        Arrays.stream(group).mapToDouble(i -> -radii[i]).toArray(),
                        0,
                        (place, shortfall) -> sums[place] -= weight * shortfall);
          }
        });
    work = Arrays.stream(reached).sum();
    for (double[] part : parts) {
      Arrays.setAll(gains, place -> gains[place] + part[place]);
    }
    findBound(table, toBeat);
    return !budget.isSpent();
  }

  /** Also gives the points of a group one margin over their distances in the plan. */
  private List<int[]> groups(PlanTable plan, int most) {
    int[] weighted = IntStream.range(0, radii.length).filter(i -> demand.weight(i) > 0).toArray();
    if (weighted.length <= most) {
      return Arrays.stream(weighted).mapToObj(i -> new int[] {i}).toList();
    }
    double[] own = new double[radii.length];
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
    for (int[] group : groups) {
      double margin =
          Arrays.stream(group).mapToDouble(i -> demand.weight(i) * (radii[i] - own[i])).sum()
              / Arrays.stream(group).mapToDouble(demand::weight).sum();
      Arrays.stream(group).forEach(i -> radii[i] = own[i] + margin);
    }
    return groups;
  }

  private void findBound(CandidateTable table, double toBeat) {
    double prices = weighted(i -> radii[i]);
    bound = prices - ROUNDING * weighted(i -> Math.abs(radii[i])) * (1 + table.sites().size());
    for (int site = 0; site < problem.existing().size(); site++) {
      double[] row = table.distances(site);
      bound -= weighted(i -> Math.max(0, radii[i] - row[i]));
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
    return IntStream.range(0, radii.length)
        .mapToDouble(i -> demand.weight(i) * ofPoint.applyAsDouble(i))
        .sum();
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
