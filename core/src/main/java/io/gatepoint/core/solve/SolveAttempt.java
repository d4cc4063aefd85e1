package io.gatepoint.core.solve;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Status;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.policy.Ranking;
import io.gatepoint.core.policy.Selector;
import io.gatepoint.core.policy.Strategies;
import io.gatepoint.core.territory.Evaluator;
import io.gatepoint.core.territory.TerritoryModel;
import io.gatepoint.core.territory.Workers;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One attempt at a problem in the plane, with the providers already chosen. A fault ends it. */
public final class SolveAttempt {
  private static final Logger LOG = LoggerFactory.getLogger(SolveAttempt.class);

  private final SolveContext context;
  private final Selector selector;
  private final Strategies.SolverChoice choice;
  private final boolean isAuto;
  private final Optional<String> routeProvider;

  /** Splits the demand of a problem whose model is prepared. */
  public SolveAttempt(
      Problem problem,
      TerritoryModel model,
      Selector selector,
      Strategies.SolverChoice choice,
      Workers workers,
      SolveRequest request) {
    this.selector = selector;
    this.choice = choice;
    isAuto = choice.strategy().equals(Policy.AUTO);
    routeProvider = model.routeProviders().flatMap(Ranking::best).map(it -> it.handle().name());
    choice.regions().values().forEach(selector::require);
    Incumbent incumbent = new Incumbent(problem, request);
    Evaluator evaluator = model.evaluator(problem, workers, incumbent, isAuto);
    context = new SolveContext(selector.policy(), request, model, evaluator, incumbent, workers);
  }

  /** Returns the solution. The other warnings are asked for last, when all faults are known. */
  public CheckedSolution solve(Supplier<List<String>> otherWarnings) {
    String preparation = "preparation" + routeProvider.map(it -> " by '" + it + "'").orElse("");
    Optional<String> overrun = context.budget().overrun(preparation, Duration.ZERO);
    List<RegionOutcome> outcomes = search();
    Set<String> warnings = new LinkedHashSet<>(otherWarnings.get());
    overrun.ifPresent(warnings::add);
    outcomes.forEach(outcome -> warnings.addAll(outcome.warnings()));
    boolean stopped = outcomes.stream().anyMatch(RegionOutcome::stopped);
    SiteCost best = outcomes.get(0).best();
    if (best == null
        || context.request().start() != null
        || (stopped && context.budget().isSpent())) {
      best = context.incumbent().best().orElseGet(this::anySite);
    }
    double bound = outcomes.stream().mapToDouble(RegionOutcome::lowerBound).min().orElseThrow();
    double tolerance = context.policy().tolerance();
    if (CheckedSolution.isProven(best.cost(), bound, tolerance)
        && !context.budget().isSpent()
        && context.request().start() == null) {
      best = SiteSnapping.of(context, best, bound);
    }
    outcomes.forEach(new ResultValidator(context)::checkBound);
    return solution(
        new PlanarSite(context.evaluator(), best.site(), best.cost(), warnings),
        bound,
        CheckedSolution.status(best.cost(), bound, tolerance, stopped),
        outcomes);
  }

  private List<RegionOutcome> search() {
    Demand demand = context.problem().demand();
    if (!heaviestIsBest(demand)) {
      return new RegionSequence(context, selector, choice).run();
    }
    Point site = demand.point(demand.heaviest());
    SiteCost best = new SiteCost(site, context.evaluator().cost(site));
    return List.of(new RegionOutcome(Region.PLANE, best, best.cost(), false, null, List.of()));
  }

  // A named strategy takes only the thesis's own shortcut, and a solver of the plane not even that.
  private boolean heaviestIsBest(Demand demand) {
    TerritoryModel model = context.model();
    boolean hasMajority = demand.weight(demand.heaviest()) > demand.totalWeight() / 2;
    return !context.problem().isRestricted()
        && (((isAuto || choice.regions().size() > 1) && model.isBestOfPair(demand))
            || (isAuto && hasMajority && model.isMetricAt(demand.point(demand.heaviest()))));
  }

  /** For a search that ended before it evaluated any allowed site. */
  private SiteCost anySite() {
    if (context.problem().isRestricted()) {
      throw new InvalidInputException(
          "No place is left for the site; widen the areas that it must be within, or avoid fewer.");
    }
    Demand demand = context.problem().demand();
    Point site = demand.point(demand.heaviest());
    return new SiteCost(site, context.evaluator().cost(site));
  }

  private CheckedSolution solution(
      CostedSite best, double bound, Status status, List<RegionOutcome> outcomes) {
    Map<Region, String> solvers = new EnumMap<>(Region.class);
    Set<String> providers = new LinkedHashSet<>();
    routeProvider.ifPresent(providers::add);
    for (RegionOutcome outcome : outcomes) {
      if (outcome.solver() != null) {
        solvers.put(outcome.region(), outcome.solver().name());
        providers.add(outcome.solver().name());
      }
    }
    CheckedSolution solution =
        new CheckedSolution(
            best,
            bound,
            status,
            context.evaluator().regionOf(best.site()),
            choice.strategy(),
            Collections.unmodifiableMap(solvers),
            List.copyOf(providers),
            context.budget().elapsed());
    LOG.debug(
        "{} by {} after {} evaluations in {}",
        solution,
        providers,
        context.budget().evaluations(),
        solution.elapsed());
    return solution;
  }
}
