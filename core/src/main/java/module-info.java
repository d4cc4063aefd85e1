/**
 * The front door: finds the providers, picks among them under a policy, and checks their answers.
 */
@SuppressWarnings("requires-transitive-automatic") // Guice has a stable name, but no descriptor.
module io.gatepoint.core {
  requires transitive io.gatepoint.api;
  requires transitive com.google.guice;
  requires org.slf4j;

  // Guice needs these, and as an automatic module cannot say so.
  requires com.google.common;
  requires jakarta.inject;

  exports io.gatepoint.core;

  uses io.gatepoint.api.spi.AllocationSolver;
  uses io.gatepoint.api.spi.AreaOverlay;
  uses io.gatepoint.api.spi.CandidateSolver;
  uses io.gatepoint.api.spi.GateFinder;
  uses io.gatepoint.api.spi.Geodesy;
  uses io.gatepoint.api.spi.NamedNorm;
  uses io.gatepoint.api.spi.RegionSolver;
  uses io.gatepoint.api.spi.Router;
  uses io.gatepoint.api.spi.Strategy;
}
