package io.gatepoint.solvers.linf;

import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.l1.L1MeshSolver;

/**
 * Medians and mesh derivatives along the diagonals, with proof, for a side or a plane with an ℓ∞
 * norm (Franco Martín 2012, §4.6).
 */
public final class LinfMeshSolver implements RegionSolver {
  @Override
  public String name() {
    return "linf-mesh";
  }

  @Override
  public Offer offer(Task task) {
    if (task.norm().filter(DiagonalTurn::applies).isEmpty()) {
      return Offer.declined("needs linf throughout the region");
    }
    return DiagonalTurn.L1_IS_PRESENT ? L1MeshSolver.offerOnGrid(task) : DiagonalTurn.WITHOUT_L1;
  }

  @Override
  public RegionResult solve(Search search) {
    return L1MeshSolver.solveOnGrid(search, DiagonalTurn.asL1(search.task().norm().orElseThrow()));
  }
}
