/** Draws answers as a web page, as SVG and as GeoJSON. */
@SuppressWarnings("module") // The module that shares the internal package is built later.
module io.gatepoint.maps {
  requires transitive io.gatepoint.geo;
  requires io.gatepoint.jts;
  requires com.fasterxml.jackson.core;

  exports io.gatepoint.io.map;
  exports io.gatepoint.io.map.internal to
      io.gatepoint.io;
}
