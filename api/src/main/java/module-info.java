/** The model of a location problem, and the interfaces that plugins implement. */
module io.gatepoint.api {
  requires static transitive org.jspecify;

  exports io.gatepoint.api;
  exports io.gatepoint.api.spi;
}
