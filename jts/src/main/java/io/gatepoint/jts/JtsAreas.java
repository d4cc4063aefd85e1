package io.gatepoint.jts;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Converts between Gatepoint's values and JTS's. Coordinates are kept as they are. */
public final class JtsAreas {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private JtsAreas() {}

  /**
   * Returns a polygon, a multi-polygon or a collection of polygons as an area.
   *
   * @throws InvalidInputException if it is empty, or has a point or a line among its parts
   */
  public static Area area(String name, Geometry geometry) {
    List<Polygon> parts = polygons(geometry);
    if (parts.isEmpty()
        || parts.stream().mapToInt(Polygon::getNumPoints).sum() < geometry.getNumPoints()) {
      throw new InvalidInputException(
              "Area '%s' is %s %s; give it polygons and nothing else."
                  .formatted(
                      name, geometry.isEmpty() ? "an empty" : "a", geometry.getGeometryType()))
          .inFeature(name);
    }
    return Area.ofPolygons(name, parts.stream().map(JtsAreas::rings).toList());
  }

  /** Returns an area as a multi-polygon, which is valid if the area's rings are. */
  public static Geometry geometry(Area area) {
    return FACTORY.createMultiPolygon(
        area.polygons().stream().map(JtsAreas::polygon).toArray(Polygon[]::new));
  }

  /** Returns the polygon with an outer ring and then its holes. No ring repeats its first point. */
  public static Polygon polygon(List<List<Point>> rings) {
    return FACTORY.createPolygon(
        ring(rings.get(0)), rings.stream().skip(1).map(JtsAreas::ring).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(List<Point> open) {
    return FACTORY.createLinearRing(
        Stream.concat(open.stream(), open.stream().limit(1))
            .map(point -> new Coordinate(point.x(), point.y()))
            .toArray(Coordinate[]::new));
  }

  /** Returns a geometry's polygons that are not empty. */
  public static List<Polygon> polygons(Geometry geometry) {
    List<?> parts = PolygonExtracter.getPolygons(geometry);
    return parts.stream().map(Polygon.class::cast).filter(part -> !part.isEmpty()).toList();
  }

  /** Returns a polygon's outer ring and then its holes. Each ends with its first point. */
  public static List<List<Point>> rings(Polygon polygon) {
    return Stream.concat(
            Stream.of(polygon.getExteriorRing()),
            IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
        .map(ring -> Arrays.stream(ring.getCoordinates()).map(c -> new Point(c.x, c.y)).toList())
        .toList();
  }

  /** Returns the bounding box of the points that have weight. */
  public static Envelope envelope(Demand demand) {
    Envelope box = new Envelope();
    for (int i = 0; i < demand.size(); i++) {
      if (demand.weight(i) > 0) {
        box.expandToInclude(demand.x(i), demand.y(i));
      }
    }
    return box;
  }
}
