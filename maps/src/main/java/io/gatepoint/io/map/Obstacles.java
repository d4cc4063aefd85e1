package io.gatepoint.io.map;

import io.gatepoint.api.Point;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.jts.JtsAreas;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.distance.DistanceOp;

/**
 * A territory's blocked ground. A contour that ended at the first blocked node would be a
 * staircase, so such nodes take the cost of the nearest edge, and the ground is cut out afterwards.
 */
final class Obstacles {
  private final Geometry ground;
  private final IndexedPointInAreaLocator locator;

  Obstacles(Territory territory) {
    Geometry blocked = Shapes.GEOMETRY.createPolygon();
    for (Zone zone : territory.zones()) {
      Geometry shape = JtsAreas.geometry(zone.area());
      if (zone.norm().isEmpty()) {
        blocked = Shapes.union(blocked, shape);
      } else if (blocked.getEnvelopeInternal().intersects(shape.getEnvelopeInternal())) {
        blocked = Shapes.difference(blocked, shape);
      }
    }
    this.ground = blocked;
    this.locator = new IndexedPointInAreaLocator(blocked);
  }

  /** Returns a place itself, or if it is blocked, one this far beyond the nearest edge. */
  Point outside(Point place, double clearance) {
    Coordinate at = new Coordinate(place.x(), place.y());
    if (ground.isEmpty() || locator.locate(at) != Location.INTERIOR) {
      return place;
    }
    Coordinate edge =
        DistanceOp.nearestPoints(ground.getBoundary(), Shapes.GEOMETRY.createPoint(at))[0];
    double bearing = Math.atan2(edge.y - at.y, edge.x - at.x);
    return new Point(
        edge.x + clearance * Math.cos(bearing), edge.y + clearance * Math.sin(bearing));
  }

  Geometry cutFrom(Geometry shape) {
    return ground.isEmpty() ? shape : Shapes.difference(shape, ground);
  }
}
