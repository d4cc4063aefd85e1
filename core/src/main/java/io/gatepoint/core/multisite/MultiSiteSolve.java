package io.gatepoint.core.multisite;

import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteProgress;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Region;
import io.gatepoint.core.plugins.Faults;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.prepared.Engine;
import io.gatepoint.core.prepared.NetworkPreparation;
import io.gatepoint.core.solve.Budget;
import io.gatepoint.core.solve.CheckedSolution;
import io.gatepoint.core.solve.ProgressReport;
import io.gatepoint.core.solve.SolveRequest;
import java.util.Map;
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
    if (problem.base().territory().network().isPresent()) {
      return onNetwork(setting, (NetworkPreparation) engine.prepare(problem.base(), faults));
    }
    return faults.retrying(
        () ->
            problem.hasFreeSites()
                ? new FreeSiteSolve(setting).solve()
                : CandidateSolve.of(setting).solve());
  }

  private static MultiSiteSolution onNetwork(SolveSetting setting, NetworkPreparation prepared) {
    return setting.faults().retrying(() -> CandidateSolve.onNetwork(setting, prepared).solve());
  }

  /** Finds one site on a network, as a plan of one site. */
  public static CheckedSolution oneSite(NetworkPreparation prepared, SolveRequest request) {
    Engine engine = prepared.engine();
    Consumer<MultiSiteProgress> listener =
        step ->
            request
                .listener()
                .accept(new ProgressReport(step.sites().get(0), step.cost(), 0, step.elapsed()));
    MultiSiteProblem problem = MultiSiteProblem.of(prepared.problem(), 1);
    MultiSiteSolution plan =
        onNetwork(
            new SolveSetting(
                engine, problem, listener, request.budget(), engine.faults(problem.base())),
            prepared);
    return new CheckedSolution(
        prepared.costed(plan.sites().get(0).place(), plan.warnings()),
        plan.lowerBound(),
        plan.status(),
        Region.PLANE,
        Policy.AUTO,
        Map.of(Region.PLANE, plan.providers().get(0)),
        plan.providers(),
        request.budget().elapsed());
  }
}
