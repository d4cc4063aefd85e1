package io.gatepoint.io.files;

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
  /** Returns whether an object is a plain record, and no GeoJSON. */
  static boolean isRecord(Map<?, ?> members) {
    boolean isGeometry =
        members.containsKey("geometries")
            || (members.containsKey("coordinates") && Centres.isGeometryType(typeOf(members)));
    return !isGeometry
        && !typeOf(members).equalsIgnoreCase("Feature")
        && !(members.get("properties") instanceof Map && members.containsKey("geometry"));
  }

  /** A record's nested members are columns too, as in "address.lat". */
  private static void flatten(String prefix, Map<?, ?> members, Map<String, Object> columns) {
    members.forEach(
        (key, value) -> {
          if (value instanceof Map<?, ?> nested) {
            flatten(prefix + key + ".", nested, columns);
          } else if (!(value instanceof List<?> items)
              || (items.size() <= 3 && items.stream().allMatch(Number.class::isInstance))) {
            columns.put(prefix + key, value);
          }
        });
  }

  private static Feature ofRecord(int number, Map<?, ?> members) {
    Map<Object, Object> rest = new LinkedHashMap<>(members);
    Map<?, ?> geometry = Map.of();
    for (Map.Entry<?, ?> member : members.entrySet()) {
      if (geometry.isEmpty()
          && member.getValue() instanceof Map<?, ?> nested
          && Centres.isGeometryType(typeOf(nested))) {
        geometry = nested;
        rest.remove(member.getKey());
      }
    }
    Map<String, Object> columns = new LinkedHashMap<>();
    flatten("", rest, columns);
    return new Feature(number, columns, geometry);
  }

  /** Takes a feature, a bare geometry or a plain record. */
  static Feature of(int number, Map<?, ?> members) {
    if (isRecord(members)) {
      return ofRecord(number, members);
    }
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
    return value instanceof Double number ? Numeral.spell(number) : value.toString();
  }
}
