/** Closed-form gates and the mesh solver for a street grid. */
@SuppressWarnings("module") // The modules exported to are built after this one.
module io.gatepoint.solvers.l1 {
  requires io.gatepoint.api;
  requires io.gatepoint.solvers.general;

  exports io.gatepoint.solvers.l1 to
      io.gatepoint.solvers.linf;

  provides io.gatepoint.api.spi.GateFinder with
      io.gatepoint.solvers.l1.L1GateFinder;
  provides io.gatepoint.api.spi.RegionSolver with
      io.gatepoint.solvers.l1.L1MeshSolver;
}
