package io.gatepoint.core.multisite;

import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteProgress;
import io.gatepoint.api.spi.CandidateSearch;
import io.gatepoint.api.spi.CandidateSolver;
import io.gatepoint.core.plugins.Faults;
import io.gatepoint.core.plugins.ProviderHandle;
import io.gatepoint.core.policy.Selector;
import io.gatepoint.core.prepared.Engine;
import io.gatepoint.core.solve.Budget;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What all parts of one attempt at a problem with several sites share. */
record SolveSetting(
    Engine engine,
    MultiSiteProblem problem,
    Consumer<MultiSiteProgress> listener,
    Budget budget,
    Faults faults) {
  Selector selector() {
    return engine.selector(problem.base(), faults);
  }

  ProviderHandle<CandidateSolver> candidateSolver() {
    Selector selector = selector();
    return selector.require(selector.candidateSolvers(problem)).handle();
  }

  double tolerance() {
    return engine.policy().tolerance();
  }

  /** Asks the candidate solver a question of core's own, of which the listener hears nothing. */
  CountOutcome askQuietly(
      CandidateTable table, CandidateSearch.Goal goal, @Nullable PlanTable start) {
    return new TableSearch(this, table, goal, start, step -> {}).run();
  }
}
