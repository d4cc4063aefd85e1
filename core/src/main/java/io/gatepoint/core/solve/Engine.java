package io.gatepoint.core.solve;

import io.gatepoint.api.Problem;
import io.gatepoint.api.Progress;
import io.gatepoint.api.Solution;
import io.gatepoint.core.cost.Evaluator;
import io.gatepoint.core.cost.Watch;
import io.gatepoint.core.cost.Workers;
import io.gatepoint.core.plugins.Faults;
import io.gatepoint.core.plugins.Registry;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.policy.Selector;
import io.gatepoint.core.policy.Strategies;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;

/** The providers and the policy, put to work. Stateless, so one serves every thread. */
public record Engine(Policy policy, Executor executor) {
  /** Returns the providers. */
  public Registry registry() {
    return policy.registry();
  }

  /** Starts the record of the providers that fail during one call about a problem. */
  public Faults faults(Problem problem) {
    return new Faults(policy.isStrict(), problem.territory().norms());
  }

  /** Solves a problem, starting again without any provider that fails. */
  public Solution solve(Problem problem, Consumer<Progress> listener) {
    Budget budget = new Budget(policy.timeLimitNanos());
    Faults faults = faults(problem);
    try {
      return faults.retrying(() -> new Attempt(this, problem, faults, budget, listener).solve());
    } catch (Witness.ListenerFailed e) {
      throw e.failure;
    }
  }

  /** Asks a problem's evaluator something, starting again without any provider that fails. */
  public <T> T evaluate(Problem problem, Function<Evaluator, T> question) {
    Faults faults = faults(problem);
    Selector selector = selector(problem, faults);
    return faults.retrying(
        () ->
            question.apply(
                Evaluator.of(problem, selector, workers(), Watch.NONE, /* wantsCoarse= */ false)));
  }

  private Selector selector(Problem problem, Faults faults) {
    return new Selector(registry(), policy, faults, problem);
  }

  /** Returns the strategies that a solve of this problem would have. */
  public Strategies strategies(Problem problem, Faults faults) {
    Selector selector = selector(problem, faults);
    return new Strategies(
        registry(), selector, faults, problem, Evaluator.estimateNanos(problem, selector));
  }

  Workers workers() {
    return new Workers(executor, policy.threads());
  }
}
