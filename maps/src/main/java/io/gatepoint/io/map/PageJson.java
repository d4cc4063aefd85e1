package io.gatepoint.io.map;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object of a web page's data, which is safe inside a script element. Its members keep their
 * order, and are such objects, lists, points, text, numbers or booleans.
 */
final class PageJson {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private final Map<String, Object> members = new LinkedHashMap<>();

  PageJson with(String name, Object value) {
    members.put(name, value);
    return this;
  }

  void writeTo(Writer out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out).setCharacterEscapes(new HtmlEscapes())) {
      write(this, json);
    }
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof PageJson object) {
      json.writeStartObject();
      for (Map.Entry<String, Object> member : object.members.entrySet()) {
        json.writeFieldName(member.getKey());
        write(member.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Point point) {
      write(List.of(point.x(), point.y()), json);
    } else if (value instanceof Double number && Double.isFinite(number)) {
      json.writeNumber(Text.number(number));
    } else {
      json.writeObject(value);
    }
  }

  /** Without a "&lt;", no name can end the script element or start a comment in it. */
  private static final class HtmlEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes['<'] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return null;
    }
  }
}
