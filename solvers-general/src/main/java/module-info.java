/** What holds for any norm: bracketed gates, cutting planes, and branch and bound. */
@SuppressWarnings("module") // The modules exported to are built after this one.
module io.gatepoint.solvers.general {
  requires io.gatepoint.api;

  exports io.gatepoint.solvers.general to
      io.gatepoint.solvers.l1,
      io.gatepoint.solvers.thesis,
      io.gatepoint.solvers.weiszfeld,
      io.gatepoint.solvers.ars;
  exports io.gatepoint.solvers.general.branch to
      io.gatepoint.solvers.polygon;
  exports io.gatepoint.solvers.general.cuts to
      io.gatepoint.solvers.l1,
      io.gatepoint.solvers.weiszfeld;
  exports io.gatepoint.solvers.general.gates to
      io.gatepoint.solvers.l1,
      io.gatepoint.solvers.thesis;

  provides io.gatepoint.api.spi.GateFinder with
      io.gatepoint.solvers.general.gates.BracketGateFinder;
  provides io.gatepoint.api.spi.RegionSolver with
      io.gatepoint.solvers.general.cuts.CuttingPlaneSolver,
      io.gatepoint.solvers.general.branch.BranchAndBoundSolver,
      io.gatepoint.solvers.general.squares.BsssSolver;
  provides io.gatepoint.api.spi.Strategy with
      io.gatepoint.solvers.general.squares.BsssStrategy;
}
