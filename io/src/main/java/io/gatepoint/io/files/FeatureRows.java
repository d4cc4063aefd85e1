package io.gatepoint.io.files;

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

/** GeoJSON points as a table: the two coordinates, then the properties of the first features. */
final class FeatureRows implements Rows {
  static final String X = "geometry[0]";
  static final String Y = "geometry[1]";

  private static final int FEATURES_FOR_HEADER = 1000;

  private final TextStream text;
  private final Features features;
  private final Queue<Feature> ahead = new ArrayDeque<>();
  private final Set<String> keys = new LinkedHashSet<>();

  FeatureRows(Source source, TextStream text) throws IOException {
    this.text = text;
    this.features = new Features(source, text);
    for (Feature feature = features.next(); feature != null; feature = features.next()) {
      ahead.add(feature);
      keys.addAll(feature.properties().keySet());
      if (ahead.size() == FEATURES_FOR_HEADER) {
        break;
      }
    }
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
    List<Object> values = new ArrayList<>(position(feature));
    keys.forEach(key -> values.add(feature.properties().getOrDefault(key, "")));
    BitSet stored = new BitSet();
    for (int i = 0; i < values.size(); i++) {
      stored.set(i, values.get(i) instanceof Number);
    }
    return new Row(feature.number(), values.stream().map(Feature::text).toList(), stored, Map.of());
  }

  /** What is not a point gets words for coordinates, and is refused like any other bad row. */
  private static List<?> position(Feature feature) {
    String type = Feature.typeOf(feature.geometry());
    List<?> position = Feature.array(feature.geometry(), "coordinates");
    if (type.equalsIgnoreCase("MultiPoint")
        && position.size() == 1
        && position.get(0) instanceof List<?> only) {
      position = only;
    } else if (!type.equalsIgnoreCase("Point")) {
      return List.of(type.isEmpty() ? "no geometry" : "a " + type + " in place of a Point", "");
    }
    return position.size() < 2 ? List.of("an empty Point", "") : position.subList(0, 2);
  }

  /** Returns whether the file names a coordinate system that is not in degrees. */
  boolean isProjected() {
    return features.projectedSystem().isPresent();
  }

  @Override
  public String noun() {
    return "feature";
  }

  @Override
  public Optional<List<String>> header() {
    List<String> names = new ArrayList<>(List.of(X, Y));
    names.addAll(keys);
    return Optional.of(names);
  }

  @Override
  public DecimalMark usualMark() {
    return DecimalMark.POINT;
  }

  @Override
  public List<String> warnings() {
    return text.warnings();
  }

  @Override
  public void close() throws IOException {
    features.close();
  }
}
