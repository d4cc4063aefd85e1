package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.DemandBuilder;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.NoPlanException;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.Solution;
import io.gatepoint.api.spi.CandidatePlan;
import io.gatepoint.api.spi.CandidateSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Free sites with capacities. It alternates between a choice among trial places, which the
 * candidate solver makes, and moving each site to the best place for what it then serves. The plan
 * without capacities is the start, and its bound is the bound.
 */
final class CapacityPlanner {
  /** The most trial places times points, and the fewest trial places for each site. */
  private static final int MOST_DISTANCES = 2_000_000;

  private static final int PLACES_PER_SITE = 2;
  private static final int MOST_PLACES = 400;
  private static final int MOST_CHOICES = 4;
  private static final int MOST_MOVES = 30;

  /** A round that saves less than this share is the last. */
  private static final double WORTH_ANOTHER = 1e-6;

  private final SolveSetting setting;
  private final MultiSiteContext context;
  private final MultiSiteProblem problem;
  private final Demand demand;
  private final SplittableRandom random;
  private final int leastCount;

  CapacityPlanner(SolveSetting setting, MultiSiteContext context) {
    this.setting = setting;
    this.context = context;
    problem = setting.problem();
    demand = problem.base().demand();
    random = new SplittableRandom(setting.engine().policy().seed());
    leastCount = Infeasibility.leastFreeSites(problem);
  }

  /** Returns the fewest new sites that hold the load. */
  int leastCount() {
    return leastCount;
  }

  private double capacityWith(int count) {
    return Site.at(problem, context.existing()).stream().mapToDouble(Site::capacity).sum()
        + (count == 0 ? 0 : count * problem.capacity().orElse(Double.POSITIVE_INFINITY));
  }

  /** Explains why a count has no plan, and looks for the next that has. */
  NoPlanException explain(int count, boolean isProven) {
    String message = Infeasibility.headline(problem, count, capacityWith(count), isProven);
    int from = Math.max(count + 1, leastCount);
    OptionalInt enough = OptionalInt.empty();
    // Bin packing never needs more than twice the sites that the load alone does.
    for (int more = from;
        enough.isEmpty()
            && more <= Math.min(SiteCount.MOST_SITES, 2 * from)
            && !setting.budget().isSpent();
        more += 1 + (more - from) / 2) {
      List<Site> sites = sitesAt(context.existing(), drawn(more));
      enough =
          choose(measure(sites), SiteCount.exactly(more), null).plan().stream()
              .mapToInt(PlanTable::count)
              .findAny();
    }
    if (enough.isPresent()) {
      boolean isLeast = enough.getAsInt() == from && (isProven || from == leastCount);
      message += Infeasibility.countThatDoes(enough.getAsInt(), isLeast);
    }
    return new NoPlanException(
        message + Infeasibility.advice(isProven), isProven, enough, List.of());
  }

  /** Solves for a count, or for any, from the plan without capacities and its bound. */
  CountOutcome solve(SiteCount count, PlanTable relaxed, double bound) {
    CountOutcome outcome;
    if (PlanLimits.broken(problem, relaxed).isEmpty() && relaxed.count() >= count.least()) {
      outcome = new CountOutcome(Optional.of(relaxed), bound, 0, setting.budget().isSpent());
    } else if (count.most() == 0) {
      // With no site to place, the candidate solver's own bound holds.
      CandidateTable existing = measure(relaxed.sites()).asked(problem.withCount(count));
      outcome = setting.askQuietly(existing, CandidateSearch.Goal.PROOF, null);
    } else {
      outcome = search(count, relaxed, bound);
    }
    outcome
        .plan()
        .ifPresent(
            plan -> setting.listener().accept(PlanProgress.of(plan, setting.budget().elapsed())));
    return outcome;
  }

  private CountOutcome search(SiteCount count, PlanTable relaxed, double bound) {
    int wanted = Math.max(relaxed.count(), Math.max(count.least(), leastCount));
    List<Site> sites = sitesAt(relaxed.positions(), drawn(wanted - relaxed.count()));
    CountOutcome first = choose(measure(sites), SiteCount.exactly(wanted), null);
    // Where the sites are has no bearing on whether the loads can be packed into them.
    if (first.hasNone() && !count.isAny()) {
      return first;
    }
    PlanTable best = first.plan().map(this::settled).orElse(null);
    int places =
        Math.max(
            PLACES_PER_SITE * wanted,
            Math.min(Math.min(MOST_PLACES, demand.size()), MOST_DISTANCES / demand.size()));
    for (int round = 0; round < MOST_CHOICES && !setting.budget().isSpent(); round++) {
      List<Site> trial = new ArrayList<>(best == null ? sites : best.sites());
      trial.addAll(sitesAt(List.of(), drawn(places)));
      best = choose(measure(trial), count, best).plan().map(this::settled).orElse(best);
    }
    return new CountOutcome(Optional.ofNullable(best), bound, 0, setting.budget().isSpent());
  }

  private List<Site> sitesAt(List<Position> first, List<Position> more) {
    return Stream.concat(
            Site.at(problem, first).stream(), more.stream().map(it -> Site.free(problem, it)))
        .toList();
  }

  /**
   * Returns the allowed places of so many points, drawn by weight. None repeats until all have
   * come.
   */
  private List<Position> drawn(int count) {
    // Efraimidis and Spirakis: the least of these keys are a weighted sample without repeats.
    double[] keys = new double[demand.size()];
    Arrays.setAll(keys, i -> -StrictMath.log(1 - random.nextDouble()) / demand.weight(i));
    List<Position> places =
        IntStream.range(0, keys.length)
            .filter(i -> demand.weight(i) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> keys[i]))
            .limit(count)
            .map(this::allowedAt)
            .toList();
    return IntStream.range(0, count).mapToObj(k -> places.get(k % places.size())).toList();
  }

  private Position allowedAt(int point) {
    Point place = demand.point(point);
    return problem.base().isRestricted()
        ? Position.of(context.bestSite(demand.unweightedSubset(point), place, false))
        : new Position(place, problem.base().territory().sideIn(Region.LINE).orElse(Side.LEFT));
  }

  private CandidateTable measure(List<Site> sites) {
    return CandidateTable.measure(
        problem, context.prepared(), sites, context.workers(), () -> false);
  }

  private CountOutcome choose(CandidateTable table, SiteCount count, @Nullable PlanTable start) {
    return setting.askQuietly(
        table.asked(problem.withCount(count)), CandidateSearch.Goal.PLAN, start);
  }

  /** Moves the sites and assigns the points again, in turn, while that saves anything. */
  private PlanTable settled(PlanTable start) {
    PlanTable plan = start;
    for (int round = 0; round < MOST_MOVES && !setting.budget().isSpent(); round++) {
      CandidateTable table = measure(relocated(plan));
      List<CandidatePlan.Share> shares =
          plan.allocations().stream()
              .map(it -> new CandidatePlan.Share(it.point(), it.site(), it.share()))
              .toList();
      PlanTable moved =
          table.costed(
              new CandidatePlan(IntStream.range(0, table.sites().size()).boxed().toList(), shares));
      if (!(moved.cost() < plan.cost())) {
        break;
      }
      if (moved.cost() > plan.cost() * (1 - WORTH_ANOTHER)) {
        return moved;
      }
      plan = choose(table, SiteCount.exactly(plan.count()), moved).plan().orElse(moved);
    }
    return plan;
  }

  private List<Site> relocated(PlanTable plan) {
    Site[] sites = plan.sites().toArray(Site[]::new);
    Allocations all = plan.allocations();
    int[][] groups = all.bySite(sites.length);
    int existing = problem.existing().size();
    context
        .workers()
        .run(
            plan.count(),
            Double.MAX_VALUE,
            (task, slot) -> {
              int site = existing + task;
              DemandBuilder part = Demand.builder();
              for (int k : groups[site]) {
                int point = all.point(k);
                part.add(demand.x(point), demand.y(point), all.share(k) * demand.weight(point));
              }
              if (plan.rows().get(site).weight() > 0) {
                Solution best =
                    context.bestSite(part.build(), sites[site].facility().place(), false);
                sites[site] = Site.free(problem, Position.of(best));
              }
            });
    return List.of(sites);
  }
}
