package io.gatepoint.io.files;

import io.gatepoint.api.internal.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One GeoJSON feature.
 *
 * @param number its place in the file, counted from 1
 * @param properties its properties that are text, numbers or booleans, and its id
 * @param geometry its geometry's members, or none
 */
record Feature(int number, Map<String, Object> properties, Map<?, ?> geometry) {
  /** Takes a feature or a bare geometry. */
  static Feature of(int number, Map<?, ?> members) {
    Map<String, Object> properties = new LinkedHashMap<>();
    object(members, "properties")
        .forEach(
            (key, value) -> {
              if (!(value instanceof Map || value instanceof List)) {
                properties.put(key.toString(), value);
              }
            });
    Object id = members.get("id");
    if (id instanceof String || id instanceof Number) {
      properties.putIfAbsent("id", id);
    }
    boolean bare = members.containsKey("coordinates") || members.containsKey("geometries");
    return new Feature(number, properties, bare ? members : object(members, "geometry"));
  }

  /** Returns a member that is an object, or else an empty one. */
  static Map<?, ?> object(Map<?, ?> members, String key) {
    return members.get(key) instanceof Map<?, ?> object ? object : Map.of();
  }

  /** Returns a member that is an array, or else an empty one. */
  static List<?> array(Map<?, ?> members, String key) {
    return members.get(key) instanceof List<?> array ? array : List.of();
  }

  static String typeOf(Map<?, ?> geometry) {
    return geometry.get("type") instanceof String type ? Row.trim(type) : "";
  }

  static String text(Object value) {
    return value instanceof Double number ? Text.number(number) : value.toString();
  }
}
