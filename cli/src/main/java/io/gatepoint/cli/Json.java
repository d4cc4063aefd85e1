package io.gatepoint.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.gatepoint.api.Point;
import io.gatepoint.io.geo.Coordinates;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes nested maps and lists as JSON. A {@link Point} becomes a pair. */
final class Json {
  /** An object whose members keep their order. */
  static final class Members {
    private final Map<String, Object> members = new LinkedHashMap<>();

    Members with(String name, Object value) {
      members.put(name, value);
      return this;
    }
  }

  private Json() {}

  static Members object() {
    return new Members();
  }

  static Members site(Point site, Coordinates kind) {
    return axes(site.x(), site.y(), kind);
  }

  static Members axes(Object x, Object y, Coordinates kind) {
    boolean geographic = kind == Coordinates.GEOGRAPHIC;
    return object().with(geographic ? "lon" : "x", x).with(geographic ? "lat" : "y", y);
  }

  static void print(PrintWriter out, Map<String, Object> fields) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      write(json, fields);
    }
    out.println();
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Members object) {
      write(json, object.members);
    } else if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(member.getKey().toString());
        write(json, member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof Point point) {
      json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
    } else {
      json.writeObject(value);
    }
  }
}
