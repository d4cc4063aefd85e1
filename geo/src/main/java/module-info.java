/** Longitude and latitude: geodesic distances and projections on the WGS84 ellipsoid. */
module io.gatepoint.geo {
  requires transitive io.gatepoint.core;
  requires io.gatepoint.jts;
  requires GeographicLib.Java;
  requires proj4j;
  requires proj4j.epsg;

  exports io.gatepoint.geo;
  exports io.gatepoint.io.geo;

  provides io.gatepoint.api.spi.Geodesy with
      io.gatepoint.geo.Wgs84Geodesy;
}
