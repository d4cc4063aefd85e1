package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteProgress;
import io.gatepoint.api.Objective;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.internal.Text;
import io.gatepoint.api.spi.CandidateSearch;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.prepared.Engine;
import io.gatepoint.core.solve.CheckedSolution;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sites on a network that has too many places for one table. The solver sees a shortlist: the
 * answer in the plane, places spread like the demand, and then places ever nearer to its chosen
 * sites.
 *
 * <p>For the sum, column generation follows. The solver's prices give a bound over all places, and
 * say which to add. Once the shortlist has every place that the prices do not rule out, the
 * solver's own bound holds for the whole network.
 */
final class ShortlistSearch implements CandidateSource {
  /** The junctions that the trees for one count may reach in all, at the usual effort. */
  static final double WORK = 2.4e9;

  private static final Setting EFFORT = Setting.number("sites.effort", 1, 0.001, 1000);

  /** The first shortlist has so many places, or so many for each site if that is more. */
  private static final int FIRST_PLACES = 96;

  private static final int FIRST_PER_SITE = 4;

  /** The radii round the sites from which places are drawn, in turn, and how many for each site. */
  private static final double[] RADII = {0.4, 0.2, 0.1, 0.05, 0.025};

  private static final int DRAWS = 8;

  /** The shares of the work for one round's prices, and for the places that it adds. */
  private static final double FOR_PRICES = 0.25;

  private static final double FOR_PLACES = 0.04;

  private static final int MOST_ROUNDS = 12;
  private static final int MOST_ADDED = 400;

  /** The answer in the plane is only a start, and gets this share of the effort. */
  private static final double FOR_PLANE = 0.02;

  private static final Logger LOG = LoggerFactory.getLogger(ShortlistSearch.class);

  private final SolveSetting setting;
  private final NetworkPlaces places;
  private final Answers answers;
  private final PlaceChoice choice;
  private final double allowedWork;
  private Shortlist list;
  private long pricingWork;

  ShortlistSearch(SolveSetting setting, NetworkPlaces places, Answers answers) {
    this.setting = setting;
    this.places = places;
    this.answers = answers;
    choice = new PlaceChoice(places, setting.engine().policy().seed());
    allowedWork = WORK * setting.engine().policy().setting(EFFORT);
    list = new Shortlist(setting, places);
  }

  @Override
  public CandidateTable table() {
    return list.table(setting.problem());
  }

  @Override
  public boolean isComplete() {
    return false;
  }

  @Override
  public int candidates() {
    return places.allowed().length;
  }

  @Override
  public CountOutcome solve(SiteCount count, @Nullable PlanTable previous) {
    MultiSiteProblem problem = setting.problem().withCount(count);
    if (count.most() == 0) {
      return prove(problem, null);
    }
    begin(problem, previous);
    PlanTable plan = refine(problem, previous);
    if (plan == null && problem.maxDistance().isPresent() && count.least() > 0) {
      // The plan with the least greatest distance is the likeliest to meet the limit.
      refine(problem.withObjective(Objective.MAX).withMaxDistance(1e100), null);
      plan = refine(problem, null);
    }
    Rivals rivals =
        plan != null && problem.objective() == Objective.SUM
            ? generate(problem, plan)
            : new Rivals(plan, 0, 0);
    CountOutcome listed = prove(problem, rivals.plan());
    double bound = Math.max(rivals.bound(), Math.min(listed.bound(), rivals.boundOffList()));
    if (listed.plan().isPresent()
        && !CheckedSolution.isProven(listed.cost(), bound, setting.tolerance())) {
      answers.warn(
          "The map has %s for a site, too many to try each. The search narrowed them to a shortlist; the status and the bound are about all of them."
              .formatted(Text.count(candidates(), "place")));
    }
    int leastCount = Math.min(listed.leastCount(), problem.existing().isEmpty() ? 1 : 0);
    return new CountOutcome(listed.plan(), bound, leastCount, listed.stopped());
  }

  private void begin(MultiSiteProblem problem, @Nullable PlanTable previous) {
    list = new Shortlist(setting, places);
    pricingWork = 0;
    if (previous != null) {
      list.addSitesOf(previous);
    }
    int least = Math.max(1, problem.count().least());
    double forLoad =
        Infeasibility.totalLoad(problem) / problem.capacity().orElse(Double.POSITIVE_INFINITY);
    int sites = (int) Math.min(SiteCount.MOST_SITES, Math.max(least, forLoad));
    list.add(
        IntStream.concat(
            inPlane(problem), choice.spread(Math.max(FIRST_PLACES, FIRST_PER_SITE * sites))),
        least);
    list.add(choice.spread(least), least);
    if (problem.objective() != Objective.COVER) {
      problem.maxDistance().ifPresent(this::bringWithin);
    }
  }

  /** Returns the places nearest to the best sites for straight trips. */
  private IntStream inPlane(MultiSiteProblem problem) {
    if (problem.count().least() == 0 || setting.budget().isSpent()) {
      return IntStream.empty();
    }
    MultiSiteProblem straight =
        MultiSiteProblem.of(places.prepared().straightProblem(), problem.count())
            .withExisting(
                problem.existing().stream().map(it -> Facility.of(it.id(), it.place())).toList());
    Engine quick =
        setting
            .engine()
            .with(EFFORT.key(), Double.toString(FOR_PLANE))
            .with(Policy.STRATEGY, Policy.AUTO);
    return new FreeSiteSolve(
            new SolveSetting(
                quick, straight, step -> {}, setting.budget().forPart(), setting.faults()))
        .solve().sites().stream()
            .filter(site -> !site.isExisting())
            .mapToInt(site -> places.nearest(site.place()));
  }

  /** Adds the own places of points that no listed place is near enough to, a few at a time. */
  private void bringWithin(double distance) {
    Demand demand = setting.problem().base().demand();
    for (int before = -1; list.size() > before && mayGrow(); ) {
      before = list.size();
      CandidateTable table = table();
      int[] beyond =
          IntStream.range(0, demand.size())
              .filter(i -> demand.weight(i) > 0)
              .filter(
                  i ->
                      IntStream.range(0, table.sites().size())
                          .allMatch(site -> table.distances(site)[i] > distance))
              .toArray();
      int stride = 1 + beyond.length / FIRST_PLACES;
      list.add(
          IntStream.range(0, beyond.length)
              .filter(k -> k % stride == 0)
              .map(k -> places.beside(beyond[k])),
          0);
    }
  }

  private double workLeft() {
    return allowedWork - list.work() - pricingWork;
  }

  /** Returns how many more places the work and the size of the table allow. */
  private int room() {
    int rows =
        Math.max(
            places.mostRows(),
            2 * FIRST_PLACES + FIRST_PER_SITE * setting.problem().count().least());
    return setting.budget().isSpent()
        ? 0
        : (int) Math.min(rows - list.size(), workLeft() / list.workPerPlace());
  }

  private boolean mayGrow() {
    return room() > 0;
  }

  /** Solves again and again, each time with more places nearer to the chosen sites. */
  private @Nullable PlanTable refine(MultiSiteProblem problem, @Nullable PlanTable start) {
    PlanTable plan = planOf(problem, start);
    for (int step = 0; step < RADII.length && plan != null && mayGrow(); step++) {
      int each =
          Math.max(1, Math.min(DRAWS, room() / (2 * RADII.length * Math.max(1, plan.count()))));
      list.add(choice.around(plan, RADII[step], each), 0);
      plan = planOf(problem, plan);
    }
    return plan;
  }

  private @Nullable PlanTable planOf(MultiSiteProblem problem, @Nullable PlanTable start) {
    Consumer<MultiSiteProgress> listener =
        problem.objective() == setting.problem().objective() ? setting.listener() : step -> {};
    return new TableSearch(setting, list.table(problem), CandidateSearch.Goal.PLAN, start, listener)
        .run()
        .plan()
        .orElse(null);
  }

  private CountOutcome prove(MultiSiteProblem problem, @Nullable PlanTable start) {
    return new TableSearch(
            setting, list.table(problem), CandidateSearch.Goal.PROOF, start, setting.listener())
        .run();
  }

  /**
   * What the prices have shown.
   *
   * @param bound a cost that no plan beats
   * @param boundOffList a cost that no plan with a site off the shortlist beats
   */
  private record Rivals(@Nullable PlanTable plan, double bound, double boundOffList) {}

  private Rivals generate(MultiSiteProblem problem, PlanTable start) {
    PlanTable plan = start;
    MultiSiteProblem free = withoutLimits(problem, plan.count());
    boolean hasLimits = problem.hasCapacities() || problem.maxDistance().isPresent();
    double bound = 0;
    // For each place, the best bound so far on the plans that have a site there.
    double[] boundWith = new double[places.prepared().joined().places()];
    double perTree =
        list.workPerPlace()
            / (plan.sites().size() == 1 ? 1 : Math.min(4, plan.sites().size() * 0.7));
    for (int round = 0;
        round < MOST_ROUNDS && (round == 0 || workLeft() > 0.5 * FOR_PRICES * allowedWork);
        round++) {
      CandidateTable table = hasLimits ? list.table(free).withoutCapacities() : list.table(free);
      TableSearch search =
          new TableSearch(
              setting, table, CandidateSearch.Goal.PLAN, hasLimits ? null : plan, step -> {});
      PlanTable relaxed = search.run().plan().orElse(null);
      if (relaxed == null || setting.budget().isSpent()) {
        break;
      }
      plan = hasLimits ? plan : relaxed;
      PlaceGains gains = new PlaceGains(places, free, prices(search, table, relaxed));
      int trees = (int) Math.max(1, (isOneSite(free) ? 3 : 1) * FOR_PRICES * allowedWork / perTree);
      if (!gains.run(table, relaxed, plan.cost(), trees, setting.budget())) {
        break;
      }
      pricingWork += gains.work();
      bound = Math.max(bound, gains.bound());
      Arrays.setAll(boundWith, place -> Math.max(boundWith[place], gains.boundWith(place)));
      double toBeat = plan.cost();
      int[] rivals =
          Arrays.stream(places.allowed())
              .filter(place -> boundWith[place] < toBeat && !list.has(place))
              .toArray();
      LOG.debug(
          "Shortlist of {}: cost {}, bound {}, {} places not ruled out; trees {} work {} {} at {}",
          list.size(),
          toBeat,
          gains.bound(),
          rivals.length,
          trees,
          list.work(),
          pricingWork,
          setting.budget().elapsed());
      int added = (int) Math.min(MOST_ADDED, FOR_PLACES * allowedWork / list.workPerPlace());
      if (rivals.length <= Math.min(room(), 3 * added)) {
        list.add(Arrays.stream(rivals), 0);
        break;
      }
      int before = list.size();
      list.add(choice.promising(rivals, gains, relaxed, list, Math.min(added, room())), 0);
      if (list.size() == before) {
        break;
      }
    }
    double offList =
        Arrays.stream(places.allowed())
            .filter(place -> !list.has(place))
            .mapToDouble(place -> boundWith[place])
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return new Rivals(plan, bound, offList);
  }

  private static boolean isOneSite(MultiSiteProblem problem) {
    return problem.count().most() == 1;
  }

  private static MultiSiteProblem withoutLimits(MultiSiteProblem problem, int planned) {
    return MultiSiteProblem.of(
            problem.base(),
            problem.count().isFewest() ? SiteCount.exactly(planned) : problem.count())
        .withExisting(
            problem.existing().stream().map(it -> Facility.of(it.id(), it.place())).toList())
        .withSiteCost(problem.siteCost());
  }

  /**
   * With one new site the higher the prices the better the bound, up to an existing site's costs.
   */
  private double[] prices(TableSearch search, CandidateTable table, PlanTable plan) {
    Demand demand = table.problem().base().demand();
    double[] prices = new double[demand.size()];
    if (table.problem().count().least() == 1 && isOneSite(table.problem())) {
      int existing = table.problem().existing().size();
      Arrays.setAll(
          prices,
          i ->
              demand.weight(i)
                  * (existing > 0
                      ? IntStream.range(0, existing)
                          .mapToDouble(site -> table.distances(site)[i])
                          .min()
                          .orElseThrow()
                      : IntStream.range(0, table.sites().size())
                          .mapToDouble(site -> table.distances(site)[i])
                          .max()
                          .orElseThrow()));
      return prices;
    }
    plan.allocations()
        .forEach(it -> prices[it.point()] = demand.weight(it.point()) * it.distance());
    return search.prices().orElse(prices);
  }
}
