package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteProgress;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.internal.Text;
import io.gatepoint.api.spi.AllocationSolver;
import io.gatepoint.core.plugins.Faults;
import io.gatepoint.core.plugins.ProviderHandle;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.policy.Selector;
import io.gatepoint.core.prepared.Engine;
import io.gatepoint.core.solve.Budget;
import io.gatepoint.core.solve.CheckedSolution;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One attempt at a problem with several sites. A provider's fault ends it. */
public final class MultiSiteSolve {
  /** A plan's proof adds up its sites' own gaps, so those must be smaller by this factor. */
  private static final int TIGHTER_BY = 10;

  private static final double LEAST_TOLERANCE = 1e-12;

  private final MultiSiteProblem problem;
  private final double tolerance;
  private final Faults faults;
  private final ProviderHandle<AllocationSolver> solver;
  private final MultiSiteContext context;
  private final PlansByCount plans;
  private final List<String> warnings = new ArrayList<>();

  /** Solves, and starts again without any provider that fails. */
  public static MultiSiteSolution run(
      Engine engine, MultiSiteProblem problem, Consumer<MultiSiteProgress> listener) {
    Budget budget = new Budget(engine.policy().timeLimitNanos(), Long.MAX_VALUE);
    Faults faults = engine.faults(problem.base());
    return faults.retrying(
        () -> new MultiSiteSolve(engine, problem, listener, budget, faults).solve());
  }

  private MultiSiteSolve(
      Engine engine,
      MultiSiteProblem problem,
      Consumer<MultiSiteProgress> listener,
      Budget budget,
      Faults faults) {
    requireSensibleCount(problem);
    this.problem = problem;
    this.faults = faults;
    Policy policy = engine.policy();
    tolerance = policy.tolerance();
    Selector selector = engine.selector(problem.base(), faults);
    solver = selector.require(selector.allocationSolvers(problem)).handle();
    String tighter = Double.toString(Math.max(LEAST_TOLERANCE, tolerance / TIGHTER_BY));
    Engine forOneSite = new Engine(policy.with(Policy.TOLERANCE, tighter), engine.executor());
    Function<MultiSiteProblem, MultiSiteContext> prepare =
        asked ->
            new MultiSiteContext(
                asked,
                base -> forOneSite.prepare(base, faults),
                selector,
                engine.workers(),
                budget);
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
    plans = new PlansByCount(context, policy, solver, listener, relaxed);
  }

  private static void requireSensibleCount(MultiSiteProblem problem) {
    SiteCount count = problem.count();
    if (count.isAny() && problem.siteCost() == 0) {
      throw new InvalidInputException(
          "Without a site cost, any count means a site at every point; give a site cost, or a range of counts.");
    }
    if (!count.isAny() && count.least() == 0 && problem.existing().isEmpty()) {
      throw new InvalidInputException(
          "With no new site and no existing one, nobody is served; ask for at least 1, or give the existing sites.");
    }
  }

  private MultiSiteSolution solve() {
    SiteCount asked = problem.count();
    int least = Math.max(asked.least(), problem.existing().isEmpty() ? 1 : 0);
    int most = mostUseful(asked);
    if (asked.isAny()) {
      new AnyCountSearch(plans, context, tolerance, least, most).run();
    } else {
      for (int count = least;
          count <= most && (count == least || !context.budget().isSpent());
          count++) {
        plans.solve(count);
      }
      if (plans.counts().last() < most) {
        warnings.add(
            "A limit left no time for the counts from %d on.".formatted(plans.counts().last() + 1));
      }
    }
    context.budget().overrun(solver, Duration.ZERO).ifPresent(warnings::add);
    List<MultiSiteSolution> alternatives = new ArrayList<>();
    for (int count : asked.isRange() ? plans.counts() : Set.<Integer>of()) {
      alternatives.add(
          solution(count, plans.lowerBound(count), plans.get(count).stopped(), List.of()));
    }
    double bound =
        IntStream.rangeClosed(least, most).mapToDouble(plans::lowerBound).min().orElseThrow();
    if (asked.isAny() && most == SiteCount.MOST_SITES) {
      // Nothing is known of larger counts, but for what their sites cost.
      bound = Math.min(bound, (most + 1) * problem.siteCost());
    }
    return solution(plans.cheapest(), bound, context.budget().isSpent(), List.copyOf(alternatives));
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
    if (places < asked.least()) {
      throw new InvalidInputException(
          "The demand has weight at only %s, so %d sites are too many; ask for %d at most."
              .formatted(Text.count(places, "place"), asked.least(), places));
    }
    if (places < asked.most() && asked.isRange()) {
      warnings.add(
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

  private MultiSiteSolution solution(
      int count, double bound, boolean stopped, List<MultiSiteSolution> alternatives) {
    PlanTable table = plans.get(count).table();
    double cost = plans.cost(count);
    List<Point> places = Position.places(table.positions());
    double distortion = context.prepared().distortion(places);
    Set<String> all = new LinkedHashSet<>(context.prepared().warnings(distortion));
    all.addAll(faults.warnings());
    all.addAll(context.faultWarnings());
    all.addAll(warnings);
    idleWarning(table).ifPresent(all::add);
    return new CheckedPlan(
        problem,
        table,
        cost,
        Math.min(bound, cost),
        CheckedSolution.status(cost, bound, tolerance, stopped),
        context.existingAlone().stream().mapToDouble(Assignment::cost).findAny(),
        alternatives,
        distortion,
        Stream.concat(Stream.of(solver.name()), context.providers().stream()).distinct().toList(),
        List.copyOf(all),
        context.budget().elapsed());
  }

  private static Optional<String> idleWarning(PlanTable table) {
    List<String> idle =
        table.sites().stream().filter(site -> site.weight() == 0).map(PlannedSite::id).toList();
    return idle.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (idle.size() == 1 ? "The site %s serves" : "The sites %s serve")
                    .formatted(Text.list(idle))
                + " no weight, because every point is as near to another.");
  }
}
