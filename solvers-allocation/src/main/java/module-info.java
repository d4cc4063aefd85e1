/**
 * Several sites, free in the plane or among candidates: searches, and Lagrangian bounds on their
 * plans. It exports only providers.
 */
module io.gatepoint.solvers.allocation {
  requires io.gatepoint.api;

  provides io.gatepoint.api.spi.AllocationSolver with
      io.gatepoint.solvers.allocation.RelocationSolver;
  provides io.gatepoint.api.spi.CandidateSolver with
      io.gatepoint.solvers.allocation.discrete.LagrangianSolver;
}
