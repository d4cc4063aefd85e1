package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;

/**
 * Proves the best site on a side whose cost is not convex, for any norms: the slower side under
 * shortest routing, and either bank of a barrier.
 */
public final class BranchAndBoundSolver implements RegionSolver {
  private static final int USUAL_STEPS = 80;
  private static final double NANOS_PER_STEP = 2000;

  @Override
  public String name() {
    return "branch-and-bound";
  }

  @Override
  public Offer offer(Task task) {
    if (task.territory().dividingLine().isEmpty()
        || task.region().side().isEmpty()
        || task.norm().isEmpty()) {
      return Offer.declined("searches one side of a line");
    }
    return task.isRestricted()
        ? Offer.declined("cannot keep the site within areas")
        : Offer.proven(USUAL_STEPS * (2 * task.evaluationNanos() + NANOS_PER_STEP));
  }

  @Override
  public RegionResult solve(Search search) {
    Point start = search.start();
    TangentBranchAndBound cells = new TangentBranchAndBound(search, start);
    Side side = search.task().side().orElseThrow();
    cells.consider(cells.warmStart(side));
    cells.add(side, search.domain(start), CellConstraint.NONE);
    cells.run();
    return cells.result();
  }
}
