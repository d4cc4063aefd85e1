package io.gatepoint.io.files;

import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Text;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * GeoJSON or JSON records as a table: any geometry's coordinates, then the first ones' properties.
 */
final class FeatureRows implements Rows {
  static final String X = "geometry[0]";
  static final String Y = "geometry[1]";

  private static final int FEATURES_FOR_HEADER = 1000;

  private static final Row.Remark NO_PLACE =
      new Row.Remark("is not a place", "Give the feature a point or a polygon");

  private final Source source;
  private final TextStream text;
  private final Features features;
  private final Queue<Feature> ahead = new ArrayDeque<>();
  private final Set<String> keys = new LinkedHashSet<>();

  private final boolean hasGeometry;
  private int shapes;
  private int firstShape;

  FeatureRows(Source source, TextStream text) throws IOException {
    this.source = source;
    this.text = text;
    this.features = new Features(source, text);
    for (Feature feature = features.next(); feature != null; feature = features.next()) {
      ahead.add(feature);
      keys.addAll(feature.properties().keySet());
      if (ahead.size() == FEATURES_FOR_HEADER) {
        break;
      }
    }
    this.hasGeometry = ahead.stream().anyMatch(feature -> !feature.geometry().isEmpty());
    if (keys.size() > Limits.COLUMNS) {
      throw source.refusal("has more than " + Limits.COLUMNS + " properties; keep fewer.");
    }
  }

  @Override
  public @Nullable Row next() throws IOException {
    Feature feature = ahead.isEmpty() ? features.next() : ahead.remove();
    if (feature == null) {
      return null;
    }
    List<Object> values = new ArrayList<>(hasGeometry ? position(feature) : List.of());
    boolean lacksPlace = hasGeometry && values.get(1).equals("");
    keys.forEach(key -> values.add(feature.properties().getOrDefault(key, "")));
    BitSet stored = new BitSet();
    for (int i = 0; i < values.size(); i++) {
      stored.set(i, values.get(i) instanceof Number);
    }
    return new Row(
        feature.number(),
        values.stream().map(Feature::text).toList(),
        stored,
        lacksPlace ? Map.of(0, NO_PLACE) : Map.of());
  }

  /** What has no place gets words for coordinates, and is refused like any other bad row. */
  private List<?> position(Feature feature) {
    String type = Feature.typeOf(feature.geometry());
    List<?> position = Feature.array(feature.geometry(), "coordinates");
    if (type.equalsIgnoreCase("Point")) {
      return position.size() < 2 ? List.of("an empty Point", "") : position.subList(0, 2);
    }
    Point centre = Centres.of(feature.geometry()).orElse(null);
    if (centre == null) {
      return List.of(type.isEmpty() ? "no geometry" : "an empty or malformed " + type, "");
    }
    boolean isOnePoint = type.equalsIgnoreCase("MultiPoint") && position.size() == 1;
    if (!isOnePoint && shapes++ == 0) {
      firstShape = feature.number();
    }
    return List.of(centre.x(), centre.y());
  }

  @Override
  public Optional<String> system() {
    return features.system();
  }

  @Override
  public String noun() {
    return hasGeometry ? "feature" : "record";
  }

  @Override
  public Optional<List<String>> header() {
    List<String> names = new ArrayList<>(hasGeometry ? List.of(X, Y) : List.of());
    names.addAll(keys);
    return Optional.of(names);
  }

  @Override
  public DecimalMark usualMark() {
    return DecimalMark.POINT;
  }

  @Override
  public List<String> warnings() {
    List<String> all = new ArrayList<>(text.warnings());
    if (shapes > 0) {
      all.add(
          "%s has %s with a polygon, a line or several points, each taken at its centre; the first is feature %d."
              .formatted(source, Text.count(shapes, "feature"), firstShape));
    }
    return all;
  }

  @Override
  public void close() throws IOException {
    features.close();
  }
}
