/** Closed-form gates and the mesh solver for ℓ∞, by a turn of 45 degrees. */
module io.gatepoint.solvers.linf {
  requires io.gatepoint.api;
  // Without the ℓ1 module these providers decline, and the general ones take over.
  requires static io.gatepoint.solvers.l1;

  provides io.gatepoint.api.spi.GateFinder with
      io.gatepoint.solvers.linf.LinfGateFinder;
  provides io.gatepoint.api.spi.RegionSolver with
      io.gatepoint.solvers.linf.LinfMeshSolver;
}
