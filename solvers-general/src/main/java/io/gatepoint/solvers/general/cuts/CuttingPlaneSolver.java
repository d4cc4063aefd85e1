package io.gatepoint.solvers.general.cuts;

import io.gatepoint.api.Region;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;

/**
 * The solver that is always valid: centre-of-gravity cuts, for any norm on any convex region. It
 * proves its answer in some 12 evaluations on the line and 25 on a side.
 */
public final class CuttingPlaneSolver implements RegionSolver {
  @Override
  public String name() {
    return "cutting-planes";
  }

  @Override
  public Offer offer(Task task) {
    int steps = task.region() == Region.LINE ? 12 : 25;
    return CuttingPlanes.ifConvex(task, Offer.proven(steps * (task.evaluationNanos() + 1300)));
  }

  @Override
  public RegionResult solve(Search search) {
    return CuttingPlanes.solve(search, search.start(), StepRule.CENTRE);
  }
}
