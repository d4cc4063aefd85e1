package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteProgress;
import io.gatepoint.api.Objective;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.internal.Text;
import io.gatepoint.api.spi.CandidateSearch;
import io.gatepoint.api.spi.DemandClusters;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.prepared.Engine;
import io.gatepoint.core.solve.CheckedSolution;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sites on a network that has too many places for one table. The solver sees a shortlist: the
 * answer in the plane, places spread like the demand, and then places ever nearer to its chosen
 * sites.
 *
 * <p>The bound is over all places: a {@link RadiusBound} for the greatest distance, and otherwise
 * that of {@link ColumnGeneration}, which also improves the plan.
 */
final class ShortlistSearch implements CandidateSource {
  /** The first shortlist has so many places, or so many for each site if that is more. */
  private static final int FIRST_PLACES = 64;

  private static final int FIRST_PER_SITE = 4;

  /** The radii round the sites from which places are drawn, in turn, and how many for each site. */
  private static final double[] RADII = {0.4, 0.2, 0.1, 0.04};

  private static final int DRAWS = 6;

  /** The answer in the plane is only a start, and gets this share of the effort. */
  private static final double FOR_PLANE = 0.02;

  private final SolveSetting setting;
  private final NetworkPlaces places;
  private final Answers answers;
  private final PlaceChoice choice;

  private final int sitesForLoad;
  private Shortlist list;

  ShortlistSearch(SolveSetting setting, NetworkPlaces places, Answers answers) {
    this.setting = setting;
    this.places = places;
    this.answers = answers;
    choice = new PlaceChoice(places, setting.engine().policy().seed());

    sitesForLoad = Infeasibility.leastFreeSites(setting.problem());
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
      return search(problem, CandidateSearch.Goal.PROOF, null);
    }
    begin(problem, previous);
    if (sitesForLoad > count.most()) {
      return new CountOutcome(Optional.empty(), Double.POSITIVE_INFINITY, 0, false);
    }
    if (count.isFewest()) {
      return fewest(problem);
    }
    PlanTable plan = refine(problem, previous);
    if (plan == null && count.least() > 0 && meetsMaxDistance(problem)) {
      plan = refine(problem, null);
    }
    return bounded(problem, plan);
  }

  /** Finds a count on the shortlist, tries for less, and then solves for that count. */
  private CountOutcome fewest(MultiSiteProblem problem) {
    CountOutcome first = search(problem, CandidateSearch.Goal.COUNT, null);
    if (first.plan().isEmpty()) {
      return new CountOutcome(Optional.empty(), 0, 0, first.stopped());
    }
    PlanTable plan = first.plan().get();
    int least = Math.max(Math.min(1, first.leastCount()), sitesForLoad);
    while (plan.count() > Math.max(1, least)) {
      MultiSiteProblem fewer = problem.withCount(SiteCount.exactly(plan.count() - 1));
      PlanTable found = meetsMaxDistance(fewer) ? planOf(fewer, null) : null;
      if (found == null) {
        break;
      }
      plan = found;
    }
    MultiSiteProblem fixed = problem.withCount(SiteCount.exactly(plan.count()));
    CountOutcome outcome = bounded(fixed, refine(fixed, plan));
    return new CountOutcome(outcome.plan(), outcome.bound(), least, outcome.stopped());
  }

  /** Lists the places that lower the greatest distance, and returns whether it meets the limit. */
  private boolean meetsMaxDistance(MultiSiteProblem problem) {
    if (problem.maxDistance().isEmpty()) {
      return false;
    }
    PlanTable centres = refine(problem.withObjective(Objective.MAX).withMaxDistance(1e100), null);
    return centres != null && centres.cost() <= problem.maxDistance().getAsDouble();
  }

  /** Returns the best plan on the final shortlist, with a bound over all places. */
  private CountOutcome bounded(MultiSiteProblem problem, @Nullable PlanTable start) {
    PlanTable plan = start;
    ColumnGeneration prices = new ColumnGeneration(setting, places, list, choice);
    double bound = 0;
    if (plan != null && problem.objective() == Objective.MAX) {
      bound =
          plan.sites().size() == 1 && plan.cost() > 0 && !setting.budget().isSpent()
              ? NetworkCentre.of(places, plan, 0, list).bound()
              : RadiusBound.of(places, table(), plan, setting.budget());
    } else if (plan != null && plan.cost() > 0) {
      plan = prices.run(problem, plan);
    } else if (plan == null
        && problem.objective() == Objective.SUM
        && setting.problem().count().isRange()) {
      // A plan may yet exist, so the range's bound needs one for this count too.
      prices.runWithoutLimits(problem);
    }
    CountOutcome listed = search(problem, CandidateSearch.Goal.PROOF, plan);
    bound =
        Math.max(bound, Math.max(prices.bound(), Math.min(listed.bound(), prices.boundOffList())));
    if (listed.plan().isPresent()
        && !CheckedSolution.isProven(listed.cost(), bound, setting.tolerance())) {
      answers.warn(
          "The map has %s for a site, too many to try each. The plan is the best found on a shortlist; the status and the bound are about every place on the map."
              .formatted(Text.count(candidates(), "place")));
    }
    return new CountOutcome(listed.plan(), bound, 0, listed.stopped());
  }

  private void begin(MultiSiteProblem problem, @Nullable PlanTable previous) {
    list = new Shortlist(setting, places);

    if (previous != null) {
      list.addSitesOf(previous);
    }
    int least = Math.max(1, problem.count().least());
    int sites = Math.max(least, Math.min(problem.count().most(), sitesForLoad));
    list.add(
        IntStream.concat(
            inPlane(problem),
            choice.spread(Math.max(widened(FIRST_PLACES), FIRST_PER_SITE * sites))),
        least);

    if (problem.objective() != Objective.COVER) {
      problem.maxDistance().ifPresent(this::bringWithin);
    }
  }

  /** More effort means a longer shortlist, as far as the table has room. */
  private int widened(int count) {
    return (int) Math.max(count, Math.min(count * places.effort(), list.room() / 4.0));
  }

  /** Returns the places nearest to the best sites for straight trips. */
  private IntStream inPlane(MultiSiteProblem problem) {
    int sites = problem.count().least() + problem.existing().size();
    // The plane takes no more sites than there are places with weight.
    if (problem.count().least() == 0
        || DemandClusters.of(problem.base().demand(), sites).size() < sites
        || setting.budget().isSpent()) {
      return IntStream.empty();
    }
    MultiSiteProblem straight =
        MultiSiteProblem.of(places.prepared().straightProblem(), problem.count())
            .withExisting(Site.withoutCapacities(problem.existing()));
    Engine quick =
        setting
            .engine()
            .with(NetworkPlaces.EFFORT.key(), Double.toString(FOR_PLANE))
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
    for (int before = -1; list.size() > before && list.room() > 0; ) {
      before = list.size();
      CandidateTable table = table();
      int[] beyond =
          IntStream.range(0, demand.size())
              .filter(i -> demand.weight(i) > 0)
              .filter(i -> table.leastDistance(i, table.sites().size()) > distance)
              .toArray();
      int stride = 1 + beyond.length / FIRST_PLACES;
      list.add(
          IntStream.range(0, beyond.length)
              .filter(k -> k % stride == 0)
              .map(k -> places.beside(beyond[k])),
          0);
    }
  }

  /** Solves again and again, each time with more places nearer to the chosen sites. */
  private @Nullable PlanTable refine(MultiSiteProblem problem, @Nullable PlanTable start) {
    PlanTable plan = planOf(problem, start);
    for (int step = 0; step < RADII.length && plan != null && list.room() > 0; step++) {
      int each =
          Math.max(
              1,
              Math.min(
                  widened(DRAWS), list.room() / (2 * RADII.length * Math.max(1, plan.count()))));
      list.add(choice.around(plan, RADII[step], each), 0);
      plan = Objects.requireNonNullElse(planOf(problem, plan), plan);
    }
    return plan != null && problem.objective() == Objective.MAX ? centred(problem, plan) : plan;
  }

  /** Lists the exact centre of each new site's points, for as long as that lowers the cost. */
  private PlanTable centred(MultiSiteProblem problem, PlanTable start) {
    PlanTable plan = start;
    for (double before = Double.POSITIVE_INFINITY; plan.cost() < before && list.room() > 0; ) {
      before = plan.cost();
      for (int site = problem.existing().size();
          site < plan.sites().size() && list.room() > 0;
          site++) {
        if (plan.rows().get(site).farthest() > 0) {
          list.add(IntStream.of(NetworkCentre.of(places, plan, site, list).place()), 0);
        }
      }
      plan = Objects.requireNonNullElse(planOf(problem, plan), plan);
    }
    return plan;
  }

  private @Nullable PlanTable planOf(MultiSiteProblem problem, @Nullable PlanTable start) {
    return search(problem, CandidateSearch.Goal.PLAN, start).plan().orElse(null);
  }

  /** The caller hears only of plans for the caller's own objective. */
  private CountOutcome search(
      MultiSiteProblem problem, CandidateSearch.Goal goal, @Nullable PlanTable start) {
    Consumer<MultiSiteProgress> listener =
        problem.objective() == setting.problem().objective() ? setting.listener() : step -> {};
    return new TableSearch(setting, list.table(problem), goal, start, listener).run();
  }
}
