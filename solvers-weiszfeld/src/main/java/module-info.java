/** Fixed-point methods, and their accelerated form. */
module io.gatepoint.solvers.weiszfeld {
  requires io.gatepoint.api;
  requires io.gatepoint.solvers.general;

  provides io.gatepoint.api.spi.RegionSolver with
      io.gatepoint.solvers.weiszfeld.NewtonSolver;
}
