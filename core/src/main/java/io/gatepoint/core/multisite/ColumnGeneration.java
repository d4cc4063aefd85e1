package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Objective;
import io.gatepoint.api.spi.CandidateSearch;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Improves a {@link Shortlist} for the sum or the cover, and bounds the plans that it leaves out.
 * In each round the solver prices the points on the shortlist, {@link PlaceGains} turns those
 * prices into a bound over all places, and the places that gain most join the shortlist.
 *
 * <p>Once the shortlist has every place that no round's prices rule out, the solver's own bound on
 * it holds for the whole network. For the sum, prices are found without capacities and the maximum
 * distance.
 */
final class ColumnGeneration {
  /**
   * The most of the remaining work that the first round's prices may take. Shared trees lose much
   * of the bound, so a later round starts only if the work left can about give each point a tree of
   * its own.
   */
  private static final double FOR_PRICES = 0.85;

  /** A round adds places for this share of the work, and no more than so many. */
  private static final double FOR_PLACES = 0.06;

  private static final int MOST_ADDED = 400;

  /** If the places that are not ruled out are this few rounds' worth, all are added at once. */
  private static final int ROUNDS_AT_ONCE = 4;

  private static final int MOST_ROUNDS = 12;

  /** With limits, rounds end when the problem without them is within this gap. */
  private static final double CLOSE = 1e-3;

  /**
   * The weight of the best prices so far in a round's (Wentges's smoothing). A shortlist has many
   * equally good sets of prices, and each is poor at other places off the list.
   */
  private static final double SMOOTHING = 0.3;

  private static final Logger LOG = LoggerFactory.getLogger(ColumnGeneration.class);

  private final SolveSetting setting;
  private final NetworkPlaces places;
  private final Shortlist list;
  private final PlaceChoice choice;

  /** For each place, the best bound so far on the plans that have a site there. */
  private final double[] boundWith;

  private double bound;
  private double @Nullable [] bestPrices;
  private double workPerTree;

  ColumnGeneration(SolveSetting setting, NetworkPlaces places, Shortlist list, PlaceChoice choice) {
    this.setting = setting;
    this.places = places;
    this.list = list;
    this.choice = choice;
    boundWith = new double[places.prepared().joined().places()];
  }

  /** Returns a cost that no plan beats. */
  double bound() {
    return bound;
  }

  /** Returns a cost that no plan with a site off the shortlist beats. */
  double boundOffList() {
    return offList().mapToDouble(place -> boundWith[place]).min().orElse(Double.POSITIVE_INFINITY);
  }

  private IntStream offList() {
    return Arrays.stream(places.allowed()).filter(place -> !list.has(place));
  }

  /** Takes a plan on the shortlist, and returns one that is no worse. */
  PlanTable run(MultiSiteProblem problem, PlanTable start) {
    PlanTable best = start;
    boolean isSum = problem.objective() == Objective.SUM;
    boolean hasLimits = isSum && (problem.hasCapacities() || problem.maxDistance().isPresent());
    MultiSiteProblem relaxed = hasLimits ? withoutLimits(problem) : problem;
    boolean isOneSite = isSum && relaxed.count().least() == 1 && relaxed.count().most() == 1;
    // A tree reaches about as far as its point's site, and so about one site's share of the map.
    workPerTree = list.workPerPlace() / start.sites().size();
    for (int round = 0; round < MOST_ROUNDS && !setting.budget().isSpent(); round++) {
      double wanted = workPerTree * problem.base().demand().size();
      if (round > 0 && list.workLeft() < FOR_PRICES * wanted) {
        break;
      }
      double work =
          round > 0 ? wanted : Math.max(1, Math.min(wanted, FOR_PRICES * list.workLeft()));
      CandidateTable table =
          hasLimits ? list.table(relaxed).withoutCapacities() : list.table(relaxed);
      TableSearch search =
          new TableSearch(
              setting, table, CandidateSearch.Goal.PLAN, hasLimits ? null : best, step -> {});
      PlanTable plan = search.run().plan().orElse(null);
      if (plan == null) {
        break;
      }
      best = hasLimits ? best : plan;
      double[] prices =
          isOneSite
              ? highestPrices(table)
              : smoothed(search.prices().orElseGet(() -> ownCosts(table, plan)));
      PlaceGains gains = new PlaceGains(places, table, prices);
      if (!gains.run(plan, best.cost(), (int) Math.ceil(work / workPerTree), setting.budget())) {
        break;
      }
      keep(gains, prices);
      if (!extend(gains, plan, best.cost()) || (hasLimits && bound > (1 - CLOSE) * plan.cost())) {
        break;
      }
    }
    return best;
  }

  /** Finds only the bounds, where the shortlist has no plan that meets the limits. */
  void runWithoutLimits(MultiSiteProblem problem) {
    CandidateTable table = list.table(withoutLimits(problem)).withoutCapacities();
    new TableSearch(setting, table, CandidateSearch.Goal.PLAN, null, step -> {})
        .run()
        .plan()
        .ifPresent(plan -> run(problem, plan));
  }

  private double[] smoothed(double[] prices) {
    double[] best = bestPrices;
    if (best != null) {
      Arrays.setAll(prices, i -> prices[i] + SMOOTHING * (best[i] - prices[i]));
    }
    return prices;
  }

  private void keep(PlaceGains gains, double[] prices) {
    list.spend(gains.work());
    workPerTree = Math.max(1, (double) gains.work() / gains.trees());
    if (gains.bound() > bound) {
      bound = gains.bound();
      bestPrices = prices;
    }
    Arrays.setAll(boundWith, place -> Math.max(boundWith[place], gains.boundWith(place)));
  }

  /** Adds places that a plan below a cost could have. Returns whether another round could help. */
  private boolean extend(PlaceGains gains, PlanTable plan, double toBeat) {
    int[] rivals = offList().filter(place -> boundWith[place] < toBeat).toArray();
    LOG.debug(
        "Shortlist of {}: cost {}, bound {}, {} other places not ruled out",
        list.size(),
        toBeat,
        gains.bound(),
        rivals.length);
    int share = (int) Math.min(MOST_ADDED, FOR_PLACES * places.allowedWork() / list.workPerPlace());
    if (rivals.length <= Math.min(Math.max(list.room(), share), ROUNDS_AT_ONCE * share)) {
      list.add(Arrays.stream(rivals), 0);
      return false;
    }
    int before = list.size();
    list.add(
        choice.promising(
            rivals, gains, plan, list, Math.min(share, Math.max(list.room(), share / 2))),
        0);
    return list.size() > before;
  }

  private static MultiSiteProblem withoutLimits(MultiSiteProblem problem) {
    return MultiSiteProblem.of(problem.base(), problem.count())
        .withExisting(Site.withoutCapacities(problem.existing()))
        .withSiteCost(problem.siteCost());
  }

  /** For one new site a higher price never lowers the bound, up to an existing site's cost. */
  private static double[] highestPrices(CandidateTable table) {
    Demand demand = table.problem().base().demand();
    int existing = table.problem().existing().size();
    IntToDoubleFunction radius =
        existing > 0
            ? i -> table.leastDistance(i, existing)
            : i ->
                IntStream.range(0, table.sites().size())
                    .mapToDouble(site -> table.distances(site)[i])
                    .max()
                    .orElseThrow();
    return IntStream.range(0, demand.size())
        .mapToDouble(i -> demand.weight(i) * radius.applyAsDouble(i))
        .toArray();
  }

  /** Any prices give a valid bound, and these do for a solver that has none. */
  private static double[] ownCosts(CandidateTable table, PlanTable plan) {
    Demand demand = table.problem().base().demand();
    double[] prices = new double[demand.size()];
    plan.allocations()
        .forEach(
            it ->
                prices[it.point()] =
                    demand.weight(it.point())
                        * PlaceGains.unitCost(table.problem(), it.distance()));
    return prices;
  }
}
