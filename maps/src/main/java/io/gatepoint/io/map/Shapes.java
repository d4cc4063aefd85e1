package io.gatepoint.io.map;

import io.gatepoint.api.Area;
import io.gatepoint.api.Point;
import io.gatepoint.jts.JtsAreas;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Polygons for drawing. */
final class Shapes {
  static final GeometryFactory GEOMETRY = new GeometryFactory();

  private Shapes() {}

  static Geometry union(List<Area> areas) {
    return OverlayNGRobust.union(
        areas.stream().map(JtsAreas::geometry).map(GeometryFixer::fix).toList(), GEOMETRY);
  }

  static Geometry union(Geometry a, Geometry b) {
    return overlay(a, b, OverlayNG.UNION);
  }

  static Geometry intersection(Geometry a, Geometry b) {
    return overlay(a, b, OverlayNG.INTERSECTION);
  }

  static Geometry difference(Geometry a, Geometry b) {
    return overlay(a, b, OverlayNG.DIFFERENCE);
  }

  private static Geometry overlay(Geometry a, Geometry b, int operation) {
    Geometry result = OverlayNGRobust.overlay(valid(a), valid(b), operation);
    return GEOMETRY.createMultiPolygon(JtsAreas.polygons(result).toArray(Polygon[]::new));
  }

  private static Geometry valid(Geometry shape) {
    return GeometryFixer.fix(
        GEOMETRY.createMultiPolygon(JtsAreas.polygons(shape).toArray(Polygon[]::new)));
  }

  /** Returns closed rings as GeoJSON has them: the outer one counter-clockwise, then the holes. */
  static List<List<Point>> rings(Polygon polygon) {
    return JtsAreas.rings((Polygon) polygon.norm().reverse());
  }
}
