package io.gatepoint.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.gatepoint.api.Point;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A JSON object whose members keep their order. A value is text, a number, a boolean, a {@link
 * Point} (written as a pair), another object, or an {@link Iterable} of these, which is walked only
 * as it is written. Not thread-safe.
 */
public final class JsonObject {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /** Creates an object with no member. */
  public JsonObject() {}

  /** Adds a member at the end, in place of any with its name, and returns this object. */
  public JsonObject with(String name, Object value) {
    members.remove(name);
    members.put(name, value);
    return this;
  }

  /** Adds all of another object's members, and returns this object. */
  public JsonObject withAll(JsonObject other) {
    other.members.forEach(this::with);
    return this;
  }

  Map<String, Object> members() {
    return members;
  }

  /** Writes the object on one line, with every digit, and leaves the writer open. */
  public void write(Writer out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      write(json, this);
    }
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof JsonObject object) {
      json.writeStartObject();
      for (Map.Entry<String, Object> member : object.members.entrySet()) {
        json.writeFieldName(member.getKey());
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

  /** Returns the JSON text. */
  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try {
      write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
