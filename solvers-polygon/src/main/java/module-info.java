/** Polygon zones, obstacles, and limits on where the site may be. It exports only providers. */
module io.gatepoint.solvers.polygon {
  requires io.gatepoint.api;
  requires org.locationtech.jts;
}
