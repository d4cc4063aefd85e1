package io.gatepoint.solvers.polygon.areas;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.AreaOverlay;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** The ground inside or outside a shape, with the shape's edges in a spatial index. */
final class IndexedGround implements AreaOverlay.Ground {
  private final PointOnGeometryLocator locator;
  private final IndexedFacetDistance edges;
  private final int forbidden;

  /** Takes the shape, and the JTS {@link Location} in which a site must not be. */
  IndexedGround(Geometry shape, int forbidden) {
    this.locator = new IndexedPointInAreaLocator(shape);
    this.edges = new IndexedFacetDistance(shape);
    this.forbidden = forbidden;
  }

  @Override
  public Point nearestAllowed(Point place) {
    Coordinate at = Areas.coordinate(place);
    return locator.locate(at) == forbidden
        ? Areas.point(edges.nearestPoints(Areas.FACTORY.createPoint(at))[0])
        : place;
  }

  @Override
  public double distanceToEdge(Point place) {
    return edges.distance(Areas.FACTORY.createPoint(Areas.coordinate(place)));
  }
}
