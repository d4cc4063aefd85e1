/** The named methods of Franco Martín (2012), and the parts that their solvers share. */
@SuppressWarnings("module") // The modules exported to are built after this one.
module io.gatepoint.solvers.thesis {
  requires io.gatepoint.api;
  requires io.gatepoint.solvers.general;

  exports io.gatepoint.solvers.thesis to
      io.gatepoint.solvers.weiszfeld,
      io.gatepoint.solvers.ars;
  exports io.gatepoint.solvers.thesis.l1 to
      io.gatepoint.solvers.ars;

  provides io.gatepoint.api.spi.RegionSolver with
      io.gatepoint.solvers.thesis.l1.L1DerivativeSolver;
  provides io.gatepoint.api.spi.Strategy with
      io.gatepoint.solvers.thesis.strategies.GarsqStrategy,
      io.gatepoint.solvers.thesis.strategies.GateStrategy,
      io.gatepoint.solvers.thesis.strategies.GdaqStrategy,
      io.gatepoint.solvers.thesis.strategies.GmfpStrategy,
      io.gatepoint.solvers.thesis.strategies.MfpStrategy,
      io.gatepoint.solvers.thesis.strategies.MwpStrategy;
}
