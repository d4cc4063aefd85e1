package io.gatepoint.io.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The features of a GeoJSON text, one at a time: those of a collection or an array, or lone
 * features and geometries one after another.
 */
final class Features implements Closeable {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.JSON_DEPTH)
                  .maxStringLength(Limits.ROW_CHARACTERS)
                  .build())
          .build();

  /** WGS84, and the datums within a metre or two of it: ETRS89, NAD83, GDA94 and SIRGAS. */
  private static final Pattern IN_DEGREES =
      Pattern.compile("(?i).*(CRS:?8[34]|\\D(4326|4979|4258|4269|4283|4674))");

  private final Source source;
  private final TextStream text;
  private final JsonParser parser;
  private @Nullable Map<String, Object> root;
  private boolean inArray;
  private boolean rootHadFeatures;
  private @Nullable String system;
  private int count;
  private int values;

  Features(Source source, TextStream text) throws IOException {
    this.source = source;
    this.text = text;
    this.parser = JSON.createParser(text);
  }

  /** Returns the next feature, or null after the last. */
  @Nullable Feature next() throws IOException {
    try {
      values = 0;
      Map<?, ?> members = nextObject();
      return members == null ? null : Feature.of(++count, members);
    } catch (JsonProcessingException e) {
      throw malformed(e);
    }
  }

  /**
   * Returns the projected coordinate system that the file names, if any. It may be named after the
   * features, so ask when they are all read.
   */
  Optional<String> projectedSystem() {
    return Optional.ofNullable(system).filter(name -> !IN_DEGREES.matcher(name).matches());
  }

  private @Nullable Map<?, ?> nextObject() throws IOException {
    for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
      if (inArray && token == JsonToken.END_ARRAY) {
        inArray = false;
      } else if (inArray && token == JsonToken.START_OBJECT) {
        return readObject();
      } else if (root != null && token == JsonToken.FIELD_NAME) {
        readRootMember(root);
      } else if (root != null && token == JsonToken.END_OBJECT) {
        Map<String, Object> finished = root;
        root = null;
        noteSystem(finished);
        if (!rootHadFeatures) {
          return finished;
        }
      } else if (token == JsonToken.START_OBJECT) {
        root = new LinkedHashMap<>();
        rootHadFeatures = false;
      } else if (!inArray && token == JsonToken.START_ARRAY) {
        inArray = true;
      } else {
        throw source.refusal(
            "has no GeoJSON object where feature %d should be; save it as a FeatureCollection."
                .formatted(count + 1));
      }
    }
    return null;
  }

  private void readRootMember(Map<String, Object> members) throws IOException {
    String key = parser.currentName();
    if (parser.nextToken() == JsonToken.START_ARRAY && key.equals("features")) {
      inArray = true;
      rootHadFeatures = true;
    } else {
      readMember(key, members);
    }
  }

  private void noteSystem(Map<String, Object> members) {
    Map<?, ?> properties = Feature.object(Feature.object(members, "crs"), "properties");
    if (properties.get("name") instanceof String name) {
      system = name;
    }
  }

  private Map<String, Object> readObject() throws IOException {
    Map<String, Object> members = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      readMember(key, members);
    }
    return members;
  }

  private void readMember(String key, Map<String, Object> members) throws IOException {
    if (members.put(key, readValue()) != null) {
      throw source.refusal(
          "has the key %s twice in one object, at line %d; keep one."
              .formatted(Text.quote(key), parser.currentLocation().getLineNr()));
    }
  }

  /** Reads null as empty text, which is what it means in a table. */
  private Object readValue() throws IOException {
    if (++values > Limits.FEATURE_VALUES) {
      throw source.refusal(
          "has more than %s in feature %d; simplify or split it."
              .formatted(Text.count(Limits.FEATURE_VALUES, "value"), count + 1));
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> readObject();
      case START_ARRAY -> readArray();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
      case VALUE_NULL -> "";
      default -> parser.getText();
    };
  }

  private List<Object> readArray() throws IOException {
    List<Object> items = new ArrayList<>(2);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(readValue());
    }
    return items;
  }

  private InvalidInputException malformed(JsonProcessingException cause) {
    JsonLocation place = parser.currentLocation();
    String fault;
    if (cause instanceof StreamConstraintsException) {
      fault = "it nests deeper than " + Limits.JSON_DEPTH + ", or a value is too long";
    } else if (cause instanceof JsonEOFException) {
      fault = "it ends too soon";
    } else {
      fault = Text.shortened(cause.getOriginalMessage().replaceFirst("(?s)[:(].*", "").strip(), 80);
    }
    String remedy =
        text.warnings().isEmpty()
            ? "mend it or export it again"
            : "it is not UTF-8, so save it as UTF-8";
    return source.refusal(
        "is not valid JSON at line %d, column %d (%s); %s."
            .formatted(place.getLineNr(), place.getColumnNr(), fault, remedy),
        cause);
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
