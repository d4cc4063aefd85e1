package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Region;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.general.Offers;

/**
 * Weiszfeld's iteration, accelerated and with proof, for any norm on any convex region.
 *
 * <p>Weiszfeld's step is a Newton step with the curvature guessed as Σ w/d. This solver starts from
 * that guess, or from a measurement on the coarse cost, and corrects it from the slopes that it
 * sees. Its tangents keep it from stalling at kinks, and prove the answer.
 */
public final class NewtonSolver implements RegionSolver {
  @Override
  public String name() {
    return "newton";
  }

  @Override
  public Offer offer(Task task) {
    int steps = task.region() == Region.LINE ? 5 : 8;
    return Offers.ifConvex(task, Offer.proven(steps * (task.evaluationNanos() + 1500)));
  }

  @Override
  public RegionResult solve(Search search) {
    return QuasiNewtonSteps.solve(search);
  }
}
