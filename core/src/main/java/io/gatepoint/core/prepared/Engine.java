package io.gatepoint.core.prepared;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Progress;
import io.gatepoint.api.spi.Geodesy;
import io.gatepoint.core.plugins.Faults;
import io.gatepoint.core.plugins.ProviderHandle;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.policy.Selector;
import io.gatepoint.core.policy.Strategies;
import io.gatepoint.core.solve.Budget;
import io.gatepoint.core.solve.CheckedSolution;
import io.gatepoint.core.solve.SolveRequest;
import io.gatepoint.core.territory.TerritoryModel;
import io.gatepoint.core.territory.Workers;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A policy with its providers, and the threads that they may use. One serves every thread.
 *
 * @param onNetwork finds one site on a network. That is a plan of one site, and so the work of a
 *     package above this one.
 */
public record Engine(
    Policy policy,
    Executor executor,
    BiFunction<NetworkPreparation, SolveRequest, CheckedSolution> onNetwork) {
  private static final Logger LOG = LoggerFactory.getLogger(Engine.class);

  /** Returns this engine with one key of its policy changed. */
  public Engine with(String key, String value) {
    return new Engine(policy.with(key, value), executor, onNetwork);
  }

  /** Prepares a problem, starting again without any provider that fails. */
  public AbstractPreparation prepare(Problem problem) {
    return prepare(problem, faults(problem));
  }

  /** Prepares a problem without the providers that have failed so far. */
  public AbstractPreparation prepare(Problem problem, Faults faults) {
    if (!problem.demand().hasPlaces()) {
      throw new InvalidInputException(
          "The demand has no coordinates; give them, or solve it with a distance table.");
    }
    problem.warnings().forEach(LOG::warn);
    if (problem.territory().network().isPresent()) {
      return NetworkPreparation.of(this, problem);
    }
    if (!needsGeodesy(problem)) {
      return PlanarPreparation.of(this, problem, faults);
    }
    EarthModel earth = earthModel(problem);
    return problem.isGeodesic()
        ? GeodesicPreparation.of(this, problem, earth)
        : ProjectedPreparation.of(this, problem, earth, faults);
  }

  /** A territory without norms measures in the problem's own coordinates, whatever they are. */
  public static boolean needsGeodesy(Problem problem) {
    return problem.coordinates().isGeographic() && !problem.territory().norms().isEmpty();
  }

  /** Returns the problem that solvers would be given. */
  public Problem inPlane(Problem problem) {
    return needsGeodesy(problem)
        ? earthModel(problem).call(Geodesy.Prepared::aroundDemand).problem()
        : problem;
  }

  private EarthModel earthModel(Problem problem) {
    Faults faults = faults(problem);
    Selector selector = selector(problem, faults);
    return faults.retrying(
        () -> {
          ProviderHandle<Geodesy> geodesy = selector.require(selector.geodesies()).handle();
          Geodesy.Prepared prepared = geodesy.callWithInput(it -> it.prepare(problem));
          return new EarthModel(geodesy, prepared, faults.warnings());
        });
  }

  /** Starts the record of the providers that fail during one call about a problem. */
  public Faults faults(Problem problem) {
    return new Faults(policy.isStrict(), problem.territory().norms());
  }

  /** Returns the chooser of providers for a problem. */
  public Selector selector(Problem problem, Faults faults) {
    return new Selector(policy.registry(), policy, faults, problem);
  }

  /** Returns the strategies that a solve of a problem in the plane would have. */
  public Strategies strategies(Problem problem, TerritoryModel model, Faults faults) {
    return new Strategies(
        policy.registry(),
        selector(problem, faults),
        faults,
        problem,
        region -> model.task(problem, region));
  }

  /** Starts the clock of a solve that only the policy limits. */
  public SolveRequest request(Consumer<Progress> listener) {
    Budget budget = new Budget(policy.timeLimitNanos(), Long.MAX_VALUE);
    return new SolveRequest(budget, Objects.requireNonNull(listener, "listener"), null, true);
  }

  /** Returns the threads that one solve may use. */
  public Workers workers() {
    return new Workers(executor, policy.threads());
  }
}
