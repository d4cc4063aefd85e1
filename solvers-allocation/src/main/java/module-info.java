/**
 * Several sites: a relocation search, and a Lagrangian bound on its plan. It exports only
 * providers.
 */
module io.gatepoint.solvers.allocation {
  requires io.gatepoint.api;

  provides io.gatepoint.api.spi.AllocationSolver with
      io.gatepoint.solvers.allocation.RelocationSolver;
}
