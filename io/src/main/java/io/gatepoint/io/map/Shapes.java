package io.gatepoint.io.map;

import io.gatepoint.api.Area;
import io.gatepoint.api.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Polygons for drawing. */
final class Shapes {
  static final GeometryFactory GEOMETRY = new GeometryFactory();

  private Shapes() {}

  static Geometry of(Area area) {
    return GEOMETRY.createMultiPolygon(
        area.polygons().stream().map(Shapes::polygon).toArray(Polygon[]::new));
  }

  static Polygon polygon(List<List<Point>> rings) {
    return GEOMETRY.createPolygon(
        ring(rings.get(0)), rings.stream().skip(1).map(Shapes::ring).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(List<Point> open) {
    return GEOMETRY.createLinearRing(
        Stream.concat(open.stream(), open.stream().limit(1))
            .map(point -> new Coordinate(point.x(), point.y()))
            .toArray(Coordinate[]::new));
  }

  static Geometry union(List<Area> areas) {
    return OverlayNGRobust.union(
        areas.stream().map(Shapes::of).map(GeometryFixer::fix).toList(), GEOMETRY);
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
    return GEOMETRY.createMultiPolygon(polygons(result).toArray(Polygon[]::new));
  }

  private static Geometry valid(Geometry shape) {
    return GeometryFixer.fix(GEOMETRY.createMultiPolygon(polygons(shape).toArray(Polygon[]::new)));
  }

  static List<Polygon> polygons(Geometry shape) {
    List<?> parts = PolygonExtracter.getPolygons(shape);
    return parts.stream().map(Polygon.class::cast).filter(part -> !part.isEmpty()).toList();
  }

  /** Returns closed rings as GeoJSON has them: the outer one counter-clockwise, then the holes. */
  static List<List<Point>> rings(Polygon polygon) {
    Polygon wound = (Polygon) polygon.norm().reverse();
    return Stream.concat(
            Stream.of(wound.getExteriorRing()),
            IntStream.range(0, wound.getNumInteriorRing()).mapToObj(wound::getInteriorRingN))
        .map(ring -> Arrays.stream(ring.getCoordinates()).map(c -> new Point(c.x, c.y)).toList())
        .toList();
  }
}
