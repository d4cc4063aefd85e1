package io.gatepoint.solvers.l1;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.general.Offers;

/**
 * Cutting planes steered by the mesh of Franco Martín (2012, §3.3), with proof, for a side or a
 * plane with an ℓ1 norm.
 *
 * <p>There the cost is a sum of one convex function of each grid axis (Theorem 3.14), so one
 * evaluation narrows a bracket on both. The search starts at the medians of the demand and its
 * gates, and looks where the slopes change sign on the mesh of their kinks.
 */
public final class L1MeshSolver implements RegionSolver {
  private static final int USUAL_STEPS = 6;
  private static final double NANOS_PER_STEP = 1500;

  @Override
  public String name() {
    return "l1-mesh";
  }

  @Override
  public Offer offer(Task task) {
    return task.norm().filter(L1GateFinder::isL1).isPresent()
        ? offerOnGrid(task)
        : Offer.declined("needs l1 throughout the region");
  }

  /** Offers for a task whose norm is a grid, whatever it is called. */
  public static Offer offerOnGrid(Task task) {
    return task.region() == Region.LINE
        ? Offer.declined("searches a side, not the line")
        : Offers.ifConvex(
            task, Offer.proven(USUAL_STEPS * (task.evaluationNanos() + NANOS_PER_STEP)));
  }

  @Override
  public RegionResult solve(Search search) {
    return solveOnGrid(search, search.task().norm().orElseThrow());
  }

  /** Searches a region whose norm has the same lengths as this ℓ1 norm. */
  public static RegionResult solveOnGrid(Search search, Norm l1) {
    return MeshSteps.solve(search, (LpNorm) l1);
  }
}
