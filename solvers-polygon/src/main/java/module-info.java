/** Polygon zones, obstacles, and limits on where the site may be. It exports only providers. */
module io.gatepoint.solvers.polygon {
  requires io.gatepoint.api;
  requires io.gatepoint.solvers.general;
  requires org.locationtech.jts;

  provides io.gatepoint.api.spi.AreaOverlay with
      io.gatepoint.solvers.polygon.PolygonOverlay;
  provides io.gatepoint.api.spi.Router with
      io.gatepoint.solvers.polygon.ZoneRouter;
  provides io.gatepoint.api.spi.RegionSolver with
      io.gatepoint.solvers.polygon.ZoneSolver,
      io.gatepoint.solvers.polygon.restricted.AllowedSiteSolver;
}
