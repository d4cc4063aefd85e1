/** Fixed-point methods, and their accelerated form. */
module io.gatepoint.solvers.weiszfeld {
  requires io.gatepoint.api;
  requires io.gatepoint.solvers.general;

  provides io.gatepoint.api.spi.RegionSolver with
      io.gatepoint.solvers.weiszfeld.GmfpSolver,
      io.gatepoint.solvers.weiszfeld.MfpSolver,
      io.gatepoint.solvers.weiszfeld.MwpSolver,
      io.gatepoint.solvers.weiszfeld.NewtonSolver,
      io.gatepoint.solvers.weiszfeld.WeiszfeldSolver;
  provides io.gatepoint.api.spi.Strategy with
      io.gatepoint.solvers.weiszfeld.GmfpStrategy,
      io.gatepoint.solvers.weiszfeld.MfpStrategy,
      io.gatepoint.solvers.weiszfeld.MwpStrategy;
}
