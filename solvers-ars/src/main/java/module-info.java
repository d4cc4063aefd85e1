/** Adaptive random search. */
module io.gatepoint.solvers.ars {
  requires io.gatepoint.api;
  requires io.gatepoint.solvers.general;
  requires io.gatepoint.solvers.thesis;

  provides io.gatepoint.api.spi.RegionSolver with
      io.gatepoint.solvers.ars.RandomSearchSolver,
      io.gatepoint.solvers.ars.WeberSearchSolver;
}
