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
import io.gatepoint.io.geo.Crs;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Stream;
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

  private final Source source;
  private final TextStream text;
  private final JsonParser parser;
  private @Nullable Map<String, Object> root;
  private @Nullable JsonToken peeked;
  private boolean inArray;
  private boolean rootHadFeatures;
  private @Nullable String system;
  private final Queue<Map<?, ?>> nested = new ArrayDeque<>();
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
      Map<?, ?> members = nested.isEmpty() ? nextObject() : nested.remove();
      if (members == null) {
        return null;
      }
      refuseOtherFormat(members);
      return Feature.of(++count, members);
    } catch (JsonProcessingException e) {
      throw malformed(e);
    }
  }

  /** Returns the coordinate system that the file names. It may do so last, so read it all first. */
  Optional<String> system() {
    return Optional.ofNullable(system);
  }

  private void refuseOtherFormat(Map<?, ?> members) {
    Map<?, ?> geometry = Feature.object(members, "geometry");
    if (members.containsKey("attributes")
        && !geometry.containsKey("type")
        && Stream.of("x", "rings", "paths", "points").anyMatch(geometry::containsKey)) {
      throw source.refusal(
          "is Esri JSON; ask its server for f=geojson, or " + Formats.EXPORT + ".");
    }
    if (Feature.typeOf(members).equals("Topology")) {
      throw source.refusal("is TopoJSON; " + Formats.EXPORT + ".");
    }
  }

  /**
   * Returns the items of a text that is one object round them: a bare collection of geometries, or
   * records in an envelope such as {"data": [...]}.
   */
  private static List<Map<?, ?>> contents(Map<?, ?> whole) {
    String type = Feature.typeOf(whole);
    if (type.equalsIgnoreCase("MultiPoint")) {
      return Feature.array(whole, "coordinates").stream()
          .<Map<?, ?>>map(position -> Map.of("type", "Point", "coordinates", position))
          .toList();
    }
    Stream<?> lists =
        Feature.isRecord(whole)
            ? whole.values().stream()
            : Stream.of(Feature.array(whole, "geometries"));
    return lists
        .map(value -> value instanceof List<?> items ? objects(items) : List.<Map<?, ?>>of())
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  private void refuseColumns(Map<?, ?> whole) {
    boolean areColumns =
        whole.values().stream()
            .allMatch(
                value ->
                    value instanceof List<?> items
                        ? !items.isEmpty() && objects(items).isEmpty()
                        : value instanceof Map<?, ?> cells && cells.containsKey("0"));
    if (whole.size() > 1 && areColumns) {
      throw source.refusal(
          "is JSON by columns; save a list of records, as pandas does with orient='records'.");
    }
  }

  private static List<Map<?, ?>> objects(List<?> items) {
    return items.stream()
        .filter(Map.class::isInstance)
        .<Map<?, ?>>map(it -> (Map<?, ?>) it)
        .toList();
  }

  private @Nullable Map<?, ?> nextObject() throws IOException {
    for (JsonToken token = nextToken(); token != null; token = nextToken()) {
      if (inArray && token == JsonToken.END_ARRAY) {
        inArray = false;
      } else if (inArray && token == JsonToken.START_OBJECT) {
        Map<String, Object> feature = readObject();
        noteSystem(feature);
        return feature;
      } else if (root != null && token == JsonToken.FIELD_NAME) {
        readRootMember(root);
      } else if (root != null && token == JsonToken.END_OBJECT) {
        Map<String, Object> finished = root;
        root = null;
        noteSystem(finished);
        if (!rootHadFeatures) {
          refuseOtherFormat(finished);
          if (count == 0 && isAtEnd()) {
            refuseColumns(finished);
            nested.addAll(contents(finished));
          }
          return nested.isEmpty() ? finished : nested.remove();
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

  private boolean isAtEnd() throws IOException {
    peeked = parser.nextToken();
    return peeked == null;
  }

  private @Nullable JsonToken nextToken() throws IOException {
    JsonToken token = peeked == null ? parser.nextToken() : peeked;
    peeked = null;
    return token;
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
    Object crs = members.getOrDefault("crs", Feature.object(members, "geometry").get("crs"));
    if (crs instanceof Map<?, ?> object) {
      Map<?, ?> properties = Feature.object(object, "properties");
      crs =
          Stream.of("name", "code", "href")
              .<Object>map(properties::get)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse("");
    }
    String name = crs == null ? "" : crs.toString();
    if (name.isEmpty() || name.equals(system)) {
      return;
    }
    if (system != null && !Crs.find(system).equals(Crs.find(name))) {
      throw source.refusal(
          "names two coordinate systems, %s and %s; export it in one."
              .formatted(Text.quote(system), Text.quote(name)));
    }
    system = name;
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
