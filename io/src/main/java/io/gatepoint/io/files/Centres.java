package io.gatepoint.io.files;

import io.gatepoint.api.Point;
import io.gatepoint.jts.JtsAreas;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * The one point that stands for a shape: the centroid of its polygons, or else lines, or points.
 */
final class Centres {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final Pattern TYPE =
      Pattern.compile("(?i)(multi)?(point|linestring|polygon)|geometrycollection");

  private Centres() {}

  static boolean isGeometryType(String type) {
    return TYPE.matcher(type).matches();
  }

  /** Returns the centre of a GeoJSON geometry, unless it is empty or malformed. */
  static Optional<Point> of(Map<?, ?> geometry) {
    try {
      return centre(shape(geometry));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Returns the centre of a geometry in well-known text, unless it is empty or malformed. */
  static Optional<Point> ofWkt(String text) {
    try {
      // The reader recurses, so brackets are held to the depth that JSON is.
      return text.split("(?i)COLLECTION", -1).length > Limits.JSON_DEPTH
          ? Optional.empty()
          : centre(new WKTReader(FACTORY).read(text));
    } catch (ParseException | IllegalArgumentException | IndexOutOfBoundsException e) {
      // The centroid fails with the last of these on an empty ring.
      return Optional.empty();
    }
  }

  private static Geometry shape(Map<?, ?> geometry) {
    List<?> coordinates = Feature.array(geometry, "coordinates");
    Stream<? extends Geometry> parts =
        switch (Feature.typeOf(geometry).toLowerCase(Locale.ROOT)) {
          case "point" -> Stream.of(FACTORY.createMultiPointFromCoords(path(List.of(coordinates))));
          case "multipoint" -> Stream.of(FACTORY.createMultiPointFromCoords(path(coordinates)));
          case "linestring" -> Stream.of(FACTORY.createLineString(path(coordinates)));
          case "multilinestring" ->
              coordinates.stream().map(it -> FACTORY.createLineString(path(it)));
          case "geometrycollection" ->
              Feature.array(geometry, "geometries").stream()
                  .map(part -> shape(part instanceof Map<?, ?> map ? map : Map.of()));
          default ->
              Polygons.of(geometry).stream()
                  .map(rings -> rings.stream().filter(ring -> ring.size() > 1).toList())
                  .filter(rings -> !rings.isEmpty())
                  .map(JtsAreas::polygon);
        };
    return FACTORY.createGeometryCollection(parts.toArray(Geometry[]::new));
  }

  private static Coordinate[] path(Object positions) {
    return Polygons.path(positions).stream()
        .map(it -> new Coordinate(it.x(), it.y()))
        .toArray(Coordinate[]::new);
  }

  private static Optional<Point> centre(Geometry shape) {
    if (shape.isEmpty()) {
      return Optional.empty();
    }
    Envelope box = shape.getEnvelopeInternal();
    // Degrees that lie only near both ends of their range are across the 180th meridian.
    boolean isAcross =
        box.getMinX() >= -180
            && box.getMaxX() <= 180
            && box.getWidth() > 300
            && Arrays.stream(shape.getCoordinates())
                .allMatch(it -> Math.abs(it.x) > 90 && Math.abs(it.y) <= 90);
    if (isAcross) {
      shape.apply((CoordinateFilter) it -> it.setX(it.x < 0 ? it.x + 360 : it.x));
    }
    return Optional.ofNullable(Centroid.getCentroid(shape))
        .map(it -> new Point(isAcross && it.x > 180 ? it.x - 360 : it.x, it.y));
  }
}
