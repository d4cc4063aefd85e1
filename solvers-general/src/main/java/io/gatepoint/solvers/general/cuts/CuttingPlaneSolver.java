package io.gatepoint.solvers.general.cuts;

import io.gatepoint.api.Region;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.general.Offers;

/** The solver that is always valid: centre-of-gravity cuts, for any norm on any convex region. */
public final class CuttingPlaneSolver implements RegionSolver {
  private static final int USUAL_STEPS = 25;
  private static final int USUAL_STEPS_ON_LINE = 12;
  private static final double NANOS_PER_STEP = 1300;

  @Override
  public String name() {
    return "cutting-planes";
  }

  @Override
  public Offer offer(Task task) {
    int steps = task.region() == Region.LINE ? USUAL_STEPS_ON_LINE : USUAL_STEPS;
    return Offers.ifConvex(task, Offer.proven(steps * (task.evaluationNanos() + NANOS_PER_STEP)));
  }

  @Override
  public RegionResult solve(Search search) {
    return CuttingPlanes.solve(search, search.start(), StepRule.CENTROID);
  }
}
