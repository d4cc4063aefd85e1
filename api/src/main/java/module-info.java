/** The model of a location problem, and the interfaces that plugins implement. */
@SuppressWarnings("module") // The modules that share the internal packages are built later.
module io.gatepoint.api {
  requires static transitive org.jspecify;

  exports io.gatepoint.api;
  exports io.gatepoint.api.spi;
  exports io.gatepoint.api.internal to
      io.gatepoint.calibration,
      io.gatepoint.core,
      io.gatepoint.geo,
      io.gatepoint.io,
      io.gatepoint.maps,
      io.gatepoint.roads,
      io.gatepoint.solvers.allocation;
}
