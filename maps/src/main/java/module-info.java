/** Draws answers as SVG and GeoJSON. */
module io.gatepoint.maps {
  requires transitive io.gatepoint.geo;
  requires io.gatepoint.jts;
  requires com.fasterxml.jackson.core;

  exports io.gatepoint.io.map;
}
