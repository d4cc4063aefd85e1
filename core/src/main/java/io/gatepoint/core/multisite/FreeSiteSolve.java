package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteProgress;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.internal.Text;
import io.gatepoint.api.spi.AllocationSolver;
import io.gatepoint.core.plugins.ProviderHandle;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.policy.Selector;
import io.gatepoint.core.prepared.Engine;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One attempt at placing sites that may be anywhere. */
final class FreeSiteSolve {
  /** A plan's proof adds up its sites' own gaps, so those must be smaller by this factor. */
  private static final int TIGHTER_BY = 10;

  private static final double LEAST_TOLERANCE = 1e-12;

  private final SolveSetting setting;
  private final MultiSiteProblem problem;
  private final ProviderHandle<AllocationSolver> solver;
  private final MultiSiteContext context;
  private final PlansByCount plans;
  private final Answers answers;

  /** What the capacities add to what is known of some counts. */
  private final Map<Integer, Double> boundsByCapacity = new HashMap<>();

  FreeSiteSolve(SolveSetting setting) {
    this.setting = setting;
    problem = setting.problem();
    Engine engine = setting.engine();
    Policy policy = engine.policy();
    Selector selector = setting.selector();
    solver = selector.require(selector.allocationSolvers(problem)).handle();
    String tighter = Double.toString(Math.max(LEAST_TOLERANCE, policy.tolerance() / TIGHTER_BY));
    Engine forOneSite = engine.with(Policy.TOLERANCE, tighter);
    Function<MultiSiteProblem, MultiSiteContext> prepare =
        asked ->
            new MultiSiteContext(
                asked,
                base -> forOneSite.prepare(base, setting.faults()),
                selector,
                engine.workers(),
                setting.budget());
    context = prepare.apply(problem);
    MultiSiteProblem open = WithoutObstacles.of(context).orElse(null);
    PlansByCount relaxed =
        open == null
            ? null
            : selector
                .allocationSolvers(open)
                .best()
                .map(
                    it ->
                        new PlansByCount(
                            prepare.apply(open), policy, it.handle(), step -> {}, null))
                .orElse(null);

    // A plan that ignores the capacities is only a start, and no news to the listener.
    Consumer<MultiSiteProgress> listener =
        problem.hasCapacities() ? step -> {} : setting.listener();
    plans = new PlansByCount(context, policy, solver, listener, relaxed);
    answers = new Answers(setting, context.prepared());
    answers.credit(solver.name());
  }

  MultiSiteSolution solve() {
    SiteCount asked = problem.count();
    int least = Math.max(asked.least(), problem.existing().isEmpty() ? 1 : 0);
    int most = mostUseful(asked);
    boolean hasCapacities = problem.hasCapacities();
    List<CountOutcome> outcomes =
        hasCapacities ? withCapacities(least, most) : withoutCapacities(least, most);
    context.providers().forEach(answers::credit);
    context.faultWarnings().forEach(answers::warn);
    context.budget().overrun(solver, Duration.ZERO).ifPresent(answers::warn);
    int last = hasCapacities ? asked.most() : most;
    double bound =
        IntStream.rangeClosed(least, last).mapToDouble(this::lowerBound).min().orElseThrow();
    if (asked.isAny() && last == SiteCount.MOST_SITES) {
      // Nothing is known of larger counts, but for what their sites cost.
      bound = Math.min(bound, (last + 1) * problem.siteCost());
    }
    return answers.cheapest(outcomes, bound);
  }

  private double lowerBound(int count) {
    return Math.max(plans.lowerBound(count), boundsByCapacity.getOrDefault(count, 0.0));
  }

  private List<CountOutcome> withoutCapacities(int least, int most) {
    context.existingAlone().ifPresent(alone -> answers.setExistingCost(alone.cost()));
    if (problem.count().isAny()) {
      new AnyCountSearch(plans, context, setting.tolerance(), least, most).run();
    } else {
      answers.solveEach(least, most, this::relaxed);
    }
    // The prices of a later count may have raised an earlier one's bound.
    return plans.counts().stream().map(this::relaxed).toList();
  }

  private CountOutcome relaxed(int count) {
    plans.solve(count);
    PlansByCount.Entry entry = plans.get(count);
    return new CountOutcome(
        Optional.of(entry.table()), plans.lowerBound(count), 0, entry.stopped());
  }

  private List<CountOutcome> withCapacities(int least, int places) {
    CapacityPlanner planner = new CapacityPlanner(setting, context);
    int needed = planner.leastCount();
    IntStream.range(0, needed)
        .forEach(count -> boundsByCapacity.put(count, Double.POSITIVE_INFINITY));
    SiteCount asked = problem.count();
    answers.credit(setting.candidateSolver().name());
    if (needed > asked.most()) {
      throw planner.explain(asked.most(), true);
    }
    List<CountOutcome> outcomes;
    if (asked.isAny()) {
      int from = Math.min(places, Math.max(least, needed));
      new AnyCountSearch(plans, context, setting.tolerance(), from, places).run();
      outcomes = List.of(planner.solve(asked, plans.get(plans.cheapest()).table(), 0));
    } else {
      outcomes =
          answers.solveEach(
              least,
              asked.most(),
              count -> {
                if (count < needed) {
                  return new CountOutcome(Optional.empty(), Double.POSITIVE_INFINITY, 0, false);
                }
                PlanTable start = relaxed(Math.min(count, places)).plan().orElseThrow();
                CountOutcome outcome =
                    planner.solve(SiteCount.exactly(count), start, plans.lowerBound(count));
                boundsByCapacity.put(count, outcome.bound());
                return outcome;
              });
    }
    if (outcomes.stream().allMatch(outcome -> outcome.plan().isEmpty())) {
      boolean isCut = asked.isRange() && outcomes.size() <= asked.most() - least;
      throw planner.explain(asked.most(), !isCut && outcomes.get(outcomes.size() - 1).hasNone());
    }
    answers.warnOfMissing(least, outcomes);
    return outcomes;
  }

  /** With a site for each place that has weight, further sites can gain nothing. */
  private int mostUseful(SiteCount asked) {
    Demand demand = problem.base().demand();
    int places =
        (int)
            IntStream.range(0, demand.size())
                .filter(i -> demand.weight(i) > 0)
                .mapToObj(i -> onePlace(problem.base(), demand.point(i)))
                .distinct()
                .limit(asked.most())
                .count();
    if (problem.hasCapacities()) {
      // Two sites at one place hold more than one does.
      return places;
    }
    if (places < asked.least()) {
      throw new InvalidInputException(
          "The demand has weight at only %s, so %d sites are too many; ask for %d at most."
              .formatted(Text.count(places, "place"), asked.least(), places));
    }
    if (places < asked.most() && asked.isRange()) {
      answers.warn(
          "The demand has weight at only %s, so the range ends there."
              .formatted(Text.count(places, "place")));
    }
    return places;
  }

  /** A pole has every longitude, and the 180th meridian has two. */
  private static Point onePlace(Problem problem, Point point) {
    if (!problem.coordinates().isGeographic()) {
      return point;
    }
    double east = point.x() < 0 ? point.x() + 360 : point.x() % 360;
    return new Point(Math.abs(point.y()) == 90 ? 0 : east, point.y());
  }
}
