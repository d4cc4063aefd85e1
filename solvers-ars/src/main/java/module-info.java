/** Adaptive random search, and the named methods that use it. */
module io.gatepoint.solvers.ars {
  requires io.gatepoint.api;
  requires io.gatepoint.solvers.general;

  provides io.gatepoint.api.spi.RegionSolver with
      io.gatepoint.solvers.ars.RandomSearchSolver,
      io.gatepoint.solvers.ars.WeberSearchSolver;
  provides io.gatepoint.api.spi.Strategy with
      io.gatepoint.solvers.ars.GarsqStrategy,
      io.gatepoint.solvers.ars.GateStrategy,
      io.gatepoint.solvers.ars.GdaqStrategy;
}
