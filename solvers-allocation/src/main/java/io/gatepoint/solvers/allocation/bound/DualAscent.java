package io.gatepoint.solvers.allocation.bound;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.AllocationSearch;
import io.gatepoint.api.spi.AllocationSearch.CostedPlan;
import io.gatepoint.api.spi.DemandClusters;
import io.gatepoint.api.spi.SearchPlane;
import io.gatepoint.api.spi.SearchStoppedException;
import io.gatepoint.solvers.allocation.search.PlanDistances;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Seeks the prices with the highest Lagrangian bound. At any prices, no plan costs less than the
 * revenue less the count times the most that one site can gain.
 *
 * <p>Each round raises a {@link SmoothDual} over a pool of sites, and then has a {@link
 * GainMaximiser} find the true greatest gain. That gives a valid bound, and the sites that the pool
 * lacked. The smoothing and the allowed rise in prices shrink from round to round.
 */
public final class DualAscent {
  /** Demand is merged into about so many groups for each site, and at least so many in all. */
  private static final int GROUPS_PER_SITE = 400;

  private static final int LEAST_GROUPS = 2000;

  /** Where distance is not convex in the point, merging loses far more and is a last resort. */
  private static final int LEAST_NON_CONVEX_GROUPS = 50_000;

  /** The first pool has the plan, and so many sites spread over the demand for each of its own. */
  private static final int FIRST_SITES_PER_SITE = 10;

  private static final int FIRST_PRICE_PASSES = 5;

  /** A price near 0 is moved as if it were this share of the mean, or else it would never rise. */
  private static final double LEAST_PRICE_SHARE = 0.1;

  /** The soft maximum's softness, as a share of the greatest gain: at first, and at the finest. */
  private static final double COARSEST = 0.02;

  private static final double FINEST = 1e-4;

  /** At effort 1 each round's softness is this share of the last one's. */
  private static final double COOLING = 0.75;

  /** In softnesses: how far a price may rise in a round, and how widely its corner is rounded. */
  private static final double RISE = 10;

  private static final double ROUNDING_WIDTH = 3;

  /** No price more than doubles in a round. */
  private static final double MOST_RISE = 1;

  /** The quasi-Newton steps of one round. */
  private static final int ITERATIONS = 60;

  /**
   * Refining ends once the last round's progress and what finer smoothing could gain, count ×
   * softness × gain, are both below this share of the gap that is left.
   */
  private static final double SHARE_OF_GAP = 0.03;

  /** A site leaves the pool when less than this much of it has been open for so many rounds. */
  private static final double LEAST_SHARE = 1e-3;

  private static final int IDLE_ROUNDS = 2;

  /** At effort 1, rounds end after so many visits of a point. */
  private static final double MOST_WORK = 1e10;

  /** Or after so many for each group, if that is more. */
  private static final double MOST_WORK_PER_GROUP = 1e5;

  /** A point in a square takes as long as so many visits in the smooth dual. */
  private static final int WORK_PER_DISTANCE = 8;

  /** The sums that make a bound may err by this share of the revenue. */
  private static final double ROUNDING = 1e-13;

  /**
   * Prices with their bound.
   *
   * @param sites the pool, which holds the sites that gain most at these prices
   * @param openSites the plan that the prices suggest, with as many sites as they do
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Prices(
      double[] prices,
      double revenue,
      double greatestGain,
      List<TrialSite> sites,
      List<Point> openSites) {
    /** Returns a cost that no plan with so many new sites can beat. */
    public double bound(int count) {
      return revenue - count * greatestGain;
    }
  }

  private final AllocationSearch search;
  private final CostedPlan plan;
  private final double effort;
  private final PricedDemand demand;
  private final ReachTree tree;

  /** Each site of the pool, with the last round in which it was of use. */
  private final Map<TrialSite, Integer> pool = new LinkedHashMap<>();

  private double[] prices;

  /** The share by which each price may rise in a round. It doubles while the price uses it up. */
  private final double[] rises;

  private double gain;
  private double work;
  private Prices best;

  /** Starts from a plan that has a cost. */
  public DualAscent(AllocationSearch search, CostedPlan plan, double effort) {
    this.search = search;
    this.plan = plan;
    this.effort = effort;
    SearchPlane plane = search.plane();
    boolean isConvex = plane.mergingError(1) < plane.mostUnitCost();
    double groups =
        Math.sqrt(Math.max(1, effort))
            * Math.max(
                isConvex ? LEAST_GROUPS : LEAST_NON_CONVEX_GROUPS,
                (double) GROUPS_PER_SITE * search.count());
    demand =
        1.5 * groups < plane.points().size()
            ? PricedDemand.merged(search, (int) groups, plan.sites())
            : PricedDemand.of(search);
    rises = new double[demand.size];
    tree = new ReachTree(demand.plane.points());
    // A further site saves about this much where cost falls as 1/√count.
    gain = plan.cost() / (2 * (search.count() + search.existing().size()));
    prices = firstPrices(PlanDistances.of(demand.plane, search, plan.sites()));
    best = new Prices(prices, 0, 0, List.of(), List.of());
    DemandClusters parts =
        DemandClusters.of(
            demand.plane.points(),
            FIRST_SITES_PER_SITE * (search.count() + search.existing().size()));
    Stream.concat(
            plan.sites().stream(),
            IntStream.range(0, parts.size())
                .mapToObj(part -> demand.plane.points().point(parts.leader(part))))
        .forEach(place -> pool.put(TrialSite.at(search.nearestAllowed(place), demand.plane), 0));
  }

  /** Gives each cluster the one price at which its site has the usual gain. */
  private double[] firstPrices(PlanDistances served) {
    double[] first = served.distances().clone();
    for (int[] cluster : served.clusters()) {
      double price = Double.POSITIVE_INFINITY;
      // Each pass leaves out the points beyond the last price, which can only lower the next.
      for (int pass = 0; pass < FIRST_PRICE_PASSES; pass++) {
        double weight = 0;
        double cost = gain;
        for (int point : cluster) {
          weight += first[point] < price ? demand.weights[point] : 0;
          cost += first[point] < price ? demand.weights[point] * first[point] : 0;
        }
        price = cost / weight;
      }
      for (int point : cluster) {
        first[point] = Math.max(first[point], price);
      }
    }
    Arrays.setAll(first, i -> Math.min(first[i], demand.caps[i]));
    return first;
  }

  /** Returns the best prices found. At a limit they are the best so far. */
  public Prices run() {
    try {
      double softness = COARSEST;
      double mostWork = effort * Math.max(MOST_WORK, MOST_WORK_PER_GROUP * demand.size);
      for (int round = 0; softness >= FINEST && work < mostWork; round++) {
        double before = plan.cost() - best.bound(search.count());
        refine(round, softness);
        double gap = plan.cost() - best.bound(search.count());
        boolean hasStalled =
            search.count() * softness * gain < SHARE_OF_GAP * gap
                && before - gap < SHARE_OF_GAP * gap;
        if (hasStalled || gap <= search.tolerance() * plan.cost()) {
          break;
        }
        softness *= Math.pow(COOLING, 1 / Math.sqrt(effort));
      }
    } catch (SearchStoppedException stopped) {
      return best;
    }
    return best;
  }

  private void refine(int round, double softness) {
    search.checkpoint();
    double[] limits = new double[demand.size];
    double[] widths = new double[demand.size];
    double meanPrice = plan.cost() / demand.plane.points().totalWeight();
    for (int i = 0; i < demand.size; i++) {
      double usual = Math.min(meanPrice, gain / demand.weights[i]);
      double size = Math.max(prices[i], LEAST_PRICE_SHARE * usual);
      limits[i] = Math.min(demand.caps[i], prices[i] + Math.max(rises[i], RISE * softness) * size);
      // A group's extra gain is stood in for by a rounding with the same area.
      widths[i] =
          Math.hypot(
              ROUNDING_WIDTH * softness * size,
              Math.sqrt(6 * demand.extraHeight[i] * demand.extraWidth[i]));
    }
    List<TrialSite> sites = List.copyOf(pool.keySet());
    SmoothDual dual = new SmoothDual(search, demand, tree, sites, limits, widths, softness * gain);
    prices = dual.maximise(prices, ITERATIONS);
    for (int i = 0; i < demand.size; i++) {
      boolean isHeldBack = prices[i] >= limits[i] - widths[i] && limits[i] < demand.caps[i];
      rises[i] =
          isHeldBack ? Math.min(MOST_RISE, 2 * Math.max(rises[i], RISE * softness)) : rises[i] / 2;
    }
    double known = dual.greatestGain(prices);
    // The gain sets the scale of the smoothing, which must not collapse after one poor round.
    gain = Math.max(known, gain / 4);
    GainMaximiser.Maximum maximum =
        new GainMaximiser(search, demand, prices, known, softness * gain).run();
    work += 2.0 * ITERATIONS * dual.entries() + WORK_PER_DISTANCE * maximum.work();
    for (int site = 0; site < sites.size(); site++) {
      if (dual.share(site) > LEAST_SHARE) {
        pool.put(sites.get(site), round);
      }
    }
    pool.values().removeIf(used -> used < round - IDLE_ROUNDS);
    maximum.sites().forEach(site -> pool.put(site, round));
    Prices found =
        new Prices(
            prices,
            demand.revenue(prices) * (1 - ROUNDING),
            maximum.ceiling(),
            List.copyOf(pool.keySet()),
            PlanRounding.of(sites, dual, prices, demand, search.count()));
    best = found.bound(search.count()) > best.bound(search.count()) ? found : best;
  }
}
