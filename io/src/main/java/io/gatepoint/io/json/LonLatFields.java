package io.gatepoint.io.json;

import io.gatepoint.api.Point;
import io.gatepoint.io.geo.Crs;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives an answer on a known projection in WGS84 longitude and latitude as well. */
final class LonLatFields {
  private LonLatFields() {}

  static List<Point> add(JsonObject answer, Crs crs) {
    objects(answer).toList().forEach(it -> addTo(it, crs));
    return Stream.of("site", "sites")
        .map(answer.members()::get)
        .flatMap(LonLatFields::objects)
        .flatMap(site -> point(site, "lon", "lat").stream())
        .toList();
  }

  /** Returns the objects in a value, at any depth. Routes are made lazily, and are passed over. */
  private static Stream<JsonObject> objects(@Nullable Object value) {
    if (value instanceof JsonObject object) {
      return Stream.concat(
          Stream.of(object), object.members().values().stream().flatMap(LonLatFields::objects));
    }
    return value instanceof List<?> items
        ? items.stream().flatMap(LonLatFields::objects)
        : Stream.empty();
  }

  private static void addTo(JsonObject object, Crs crs) {
    point(object, "x", "y")
        .map(crs::toLonLat)
        .ifPresent(place -> object.with("lon", place.x()).with("lat", place.y()));
  }

  private static Optional<Point> point(JsonObject object, String first, String second) {
    return object.members().get(first) instanceof Double x
            && object.members().get(second) instanceof Double y
        ? Optional.of(new Point(x, y))
        : Optional.empty();
  }
}
