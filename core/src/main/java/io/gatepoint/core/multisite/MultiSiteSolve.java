package io.gatepoint.core.multisite;

import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteProgress;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.core.plugins.Faults;
import io.gatepoint.core.prepared.Engine;
import io.gatepoint.core.solve.Budget;
import java.util.function.Consumer;

/** Solves a problem with several sites. */
public final class MultiSiteSolve {
  private MultiSiteSolve() {}

  /** Solves, and starts again without any provider that fails. */
  public static MultiSiteSolution run(
      Engine engine, MultiSiteProblem problem, Consumer<MultiSiteProgress> listener) {
    Combinations.require(problem);
    Budget budget = new Budget(engine.policy().timeLimitNanos(), Long.MAX_VALUE);
    Faults faults = engine.faults(problem.base());
    SolveSetting setting = new SolveSetting(engine, problem, listener, budget, faults);
    return faults.retrying(
        () ->
            problem.hasFreeSites()
                ? new FreeSiteSolve(setting).solve()
                : new CandidateSolve(setting).solve());
  }
}
