package io.gatepoint.io.files;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Takes the rings out of a GeoJSON geometry. */
final class Polygons {
  private Polygons() {}

  /** Returns the polygons, of which a point, a line or a null geometry has none. */
  static List<List<List<Point>>> of(Map<?, ?> geometry) {
    String type = Feature.typeOf(geometry);
    List<?> coordinates = Feature.array(geometry, "coordinates");
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "polygon" -> List.of(polygon(coordinates));
      case "multipolygon" -> coordinates.stream().map(Polygons::polygon).toList();
      case "geometrycollection" ->
          Feature.array(geometry, "geometries").stream()
              .flatMap(part -> of(part instanceof Map<?, ?> map ? map : Map.of()).stream())
              .toList();
      case "", "point", "multipoint", "linestring", "multilinestring" -> List.of();
      default ->
          throw new InvalidInputException(
              "Its geometry is a "
                  + Text.quote(type)
                  + "; give it a Polygon or a MultiPolygon, or remove it.");
    };
  }

  private static List<List<Point>> polygon(Object rings) {
    return items(rings).stream().map(Polygons::path).toList();
  }

  static List<Point> path(Object positions) {
    return items(positions).stream().map(Polygons::point).toList();
  }

  private static Point point(Object position) {
    List<?> numbers = items(position);
    if (numbers.size() < 2) {
      throw misshapen(position);
    }
    double x = number(numbers.get(0));
    double y = number(numbers.get(1));
    if (!(Math.abs(x) <= Limits.NUMBER && Math.abs(y) <= Limits.NUMBER)) {
      throw misshapen(position);
    }
    return new Point(x, y);
  }

  private static double number(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    Numeral numeral = value instanceof String text ? Numeral.parse(Row.trim(text)) : null;
    if (numeral == null || numeral.mark() == DecimalMark.COMMA) {
      throw misshapen(value);
    }
    return numeral.value();
  }

  private static List<?> items(Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    throw misshapen(value);
  }

  private static InvalidInputException misshapen(Object value) {
    return new InvalidInputException(
        "Its coordinates hold %s; write each polygon as a list of rings of [x, y] numbers."
            .formatted(Text.quote(value.toString())));
  }
}
