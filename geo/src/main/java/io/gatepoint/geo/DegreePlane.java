package io.gatepoint.geo;

import io.gatepoint.api.Area;
import io.gatepoint.api.Point;
import io.gatepoint.jts.JtsAreas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Areas as JTS geometry in longitude and latitude, where their edges are exactly straight.
 *
 * @param middle the plane shows the longitudes within 180° of this one
 */
record DegreePlane(double middle) {
  static final GeometryFactory FACTORY = new GeometryFactory();

  /** Returns the whole Earth. */
  Envelope extent() {
    return new Envelope(middle - 180, middle + 180, -90, 90);
  }

  Coordinate place(Point point) {
    return new Coordinate(point.x() + 360 * Math.rint((middle - point.x()) / 360), point.y());
  }

  /** Returns the ground in any of the areas. A malformed ring is left for the solver to refuse. */
  Geometry covered(List<Area> areas) {
    List<Geometry> parts = new ArrayList<>();
    for (Area area : areas) {
      for (List<List<Point>> rings : area.polygons()) {
        Geometry holes = union(rings.stream().skip(1).map(this::inside).toList());
        parts.add(difference(inside(rings.get(0)), holes));
      }
    }
    return union(parts);
  }

  /** Returns the allowed areas, or the whole Earth if there are none. */
  Geometry allowed(List<Area> areas) {
    return areas.isEmpty() ? FACTORY.toGeometry(extent()) : covered(areas);
  }

  private Geometry inside(List<Point> ring) {
    return union(Rings.copiesAround(middle, ring).stream().map(DegreePlane::polygon).toList());
  }

  private static Geometry polygon(Coordinate[] path) {
    CoordinateList ring = new CoordinateList(path);
    Coordinate end = path[path.length - 1];
    if (end.x != path[0].x) {
      // The ring goes round a pole, and encloses the nearer one.
      double pole = Math.copySign(90, Arrays.stream(path).mapToDouble(Coordinate::getY).sum());
      ring.add(new Coordinate(end.x, pole), false);
      ring.add(new Coordinate(path[0].x, pole), false);
      ring.closeRing();
    }
    Polygon polygon = FACTORY.createPolygon(ring.toCoordinateArray());
    return polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
  }

  static Geometry union(List<? extends Geometry> parts) {
    return switch (parts.size()) {
      case 0 -> FACTORY.createPolygon();
      case 1 -> parts.get(0);
      default -> OverlayNGRobust.union(List.<Geometry>copyOf(parts));
    };
  }

  static Geometry difference(Geometry whole, Geometry part) {
    return part.isEmpty() ? whole : OverlayNGRobust.overlay(whole, part, OverlayNG.DIFFERENCE);
  }

  /** Returns the vertices of every ring, with each polygon's outer ring before its holes. */
  static List<Coordinate[]> rings(Geometry geometry) {
    List<Coordinate[]> rings = new ArrayList<>();
    for (Polygon polygon : JtsAreas.polygons(geometry)) {
      rings.add(polygon.getExteriorRing().getCoordinates());
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        rings.add(polygon.getInteriorRingN(i).getCoordinates());
      }
    }
    return rings;
  }
}
