/** Fixed-point methods, and their accelerated form. */
module io.gatepoint.solvers.weiszfeld {
  requires io.gatepoint.api;
  requires io.gatepoint.solvers.general;
  requires io.gatepoint.solvers.thesis;

  provides io.gatepoint.api.spi.RegionSolver with
      io.gatepoint.solvers.weiszfeld.GmfpSolver,
      io.gatepoint.solvers.weiszfeld.MfpSolver,
      io.gatepoint.solvers.weiszfeld.MwpSolver,
      io.gatepoint.solvers.weiszfeld.NewtonSolver,
      io.gatepoint.solvers.weiszfeld.WeiszfeldSolver;
}
