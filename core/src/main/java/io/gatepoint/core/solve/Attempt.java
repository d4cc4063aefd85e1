package io.gatepoint.core.solve;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Progress;
import io.gatepoint.api.Region;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.core.cost.Evaluator;
import io.gatepoint.core.plugins.Faults;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.policy.Strategies;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One attempt at a problem, from choosing the providers to the solution. A fault ends it. */
final class Attempt {
  private static final Logger LOG = LoggerFactory.getLogger(Attempt.class);

  private final Engine engine;
  private final Faults faults;
  private final Strategies strategies;
  private final Strategies.Lineup lineup;
  private final Context context;
  private final Set<String> warnings = new LinkedHashSet<>();

  Attempt(
      Engine engine, Problem problem, Faults faults, Budget budget, Consumer<Progress> listener) {
    this.engine = engine;
    this.faults = faults;
    strategies = engine.strategies(problem, faults);
    lineup = strategies.lineup(engine.policy().strategy());
    lineup.regions().values().forEach(strategies.selector()::require);
    Witness witness = new Witness(problem, budget, listener);
    Evaluator evaluator =
        Evaluator.of(problem, strategies.selector(), engine.workers(), witness, true);
    context = new Context(problem, engine.policy(), budget, evaluator, witness);
  }

  Solution solve() {
    context.budget().overrun(preparation(), Duration.ZERO).ifPresent(warnings::add);
    List<Outcome> outcomes = search();
    boolean stopped = outcomes.stream().anyMatch(Outcome::stopped);
    Candidate best = outcomes.get(0).best();
    if (best == null || (stopped && context.budget().isSpent())) {
      best = context.witness().best().orElseThrow(this::noPlace);
    }
    double bound = outcomes.stream().mapToDouble(Outcome::lowerBound).min().orElseThrow();
    if (isProven(best, bound) && !context.budget().isSpent()) {
      best = Polish.of(context, best, bound);
    }
    outcomes.forEach(new Referee(context)::checkBound);
    Status status =
        isProven(best, bound) ? Status.OPTIMAL : stopped ? Status.STOPPED : Status.BEST_FOUND;
    return answer(best, Math.max(0, Math.min(bound, best.cost())), status, outcomes);
  }

  private String preparation() {
    return "preparation" + context.evaluator().provider().map(it -> " by '" + it + "'").orElse("");
  }

  private List<Outcome> search() {
    Point obvious = obviousSite().orElse(null);
    if (obvious == null) {
      return new Descent(context, strategies.selector(), lineup, strategies.evaluationNanos())
          .run();
    }
    Candidate best = new Candidate(obvious, context.evaluator().cost(obvious));
    return List.of(new Outcome(Region.PLANE, best, best.cost(), false, null, List.of()));
  }

  // A named strategy takes only the thesis's own shortcut, and a solver of the plane not even that.
  private Optional<Point> obviousSite() {
    Problem problem = context.problem();
    if (lineup.strategy().equals(Policy.AUTO)) {
      return Shortcuts.heavierOfTwo(problem).or(() -> Shortcuts.majority(problem));
    }
    return lineup.regions().size() > 1 ? Shortcuts.heavierOfTwo(problem) : Optional.empty();
  }

  private boolean isProven(Candidate best, double bound) {
    return best.cost() - Math.max(0, bound) <= context.policy().tolerance() * best.cost();
  }

  private InvalidInputException noPlace() {
    return new InvalidInputException(
        "No place is left for the site; widen the areas that it must be within, or avoid fewer.");
  }

  private Solution answer(Candidate best, double bound, Status status, List<Outcome> outcomes) {
    Map<Region, String> solvers = new EnumMap<>(Region.class);
    Set<String> providers = new LinkedHashSet<>();

    engine.registry().failures().forEach(failure -> warnings.add(failure.getMessage()));
    warnings.addAll(faults.warnings());
    context.evaluator().provider().ifPresent(providers::add);
    for (Outcome outcome : outcomes) {
      if (outcome.solver() != null) {
        solvers.put(outcome.region(), outcome.solver().name());
        providers.add(outcome.solver().name());
      }
      warnings.addAll(outcome.warnings());
    }
    Solution solution =
        new Answer(
            best.site(),
            best.cost(),
            bound,
            status,
            context.evaluator().regionOf(best.site()),
            context.evaluator().routes(best.site()),
            lineup.strategy(),
            Collections.unmodifiableMap(solvers),
            List.copyOf(providers),
            List.copyOf(warnings),
            context.budget().elapsed());
    LOG.debug(
        "{} by {} after {} evaluations in {}",
        solution,
        providers,
        context.witness().evaluations(),
        solution.elapsed());
    return solution;
  }
}
