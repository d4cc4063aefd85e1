package io.gatepoint.io.files;

import io.gatepoint.api.Area;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Zone;
import io.gatepoint.api.internal.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The polygons of a GeoJSON file, to be used as zones or as limits on the site. */
public final class AreaFile {
  private static final String BLOCKED = "blocked";
  private static final Set<String> NORM = Set.of("norm");

  private final Source source;
  private final List<Feature> features;

  private AreaFile(Source source, List<Feature> features) {
    this.source = source;
    this.features = features;
  }

  /**
   * Reads a FeatureCollection, a feature or a bare geometry.
   *
   * @throws InvalidInputException if the source is not GeoJSON, or has no feature
   */
  public static AreaFile read(Source source) {
    List<Feature> all = new ArrayList<>();
    try (BufferedInputStream input = source.open()) {
      Features features = new Features(source, Formats.json(source, input));
      for (Feature feature = features.next(); feature != null; feature = features.next()) {
        all.add(feature);
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    if (all.isEmpty()) {
      throw source.refusal("has no features; add a polygon.");
    }
    return new AreaFile(source, all);
  }

  /** Returns the number of features. */
  public int size() {
    return features.size();
  }

  /**
   * Returns every feature as an area, named after its name property or its place in the file.
   *
   * @throws InvalidInputException if a feature is not a polygon
   */
  public List<Area> areas() {
    return features.stream().map(this::area).toList();
  }

  /**
   * Returns the features that have a norm, as zones in the file's order.
   *
   * @param normsByName norms for the features that have the key as some property's value, in place
   *     of their {@code norm} property; of two that fit a feature, the map's later one wins
   * @param parser reads a norm other than {@code blocked}; usually {@code gatepoint::norm}
   * @throws InvalidInputException if a name fits no feature, no feature has a norm, or one that has
   *     is not a polygon
   */
  public List<Zone> zones(Map<String, String> normsByName, Function<String, Norm> parser) {
    for (String name : normsByName.keySet()) {
      if (features.stream().noneMatch(feature -> hasValue(feature, name))) {
        throw source.refusal(
            "has no feature with the value %s; check --zone. Its features are %s."
                .formatted(Text.quote(name), names()));
      }
    }
    List<Zone> zones = new ArrayList<>();
    for (Feature feature : features) {
      normOf(feature, normsByName).ifPresent(norm -> zones.add(zone(feature, norm, parser)));
    }
    if (zones.isEmpty()) {
      throw source.refusal(
          "has no feature with a 'norm' property; add one, or give --zone NAME=NORM for one of %s."
              .formatted(names()));
    }
    return List.copyOf(zones);
  }

  private static Optional<String> normOf(Feature feature, Map<String, String> normsByName) {
    return normsByName.entrySet().stream()
        .filter(entry -> hasValue(feature, entry.getKey()))
        .map(Map.Entry::getValue)
        .reduce((earlier, later) -> later)
        .or(() -> values(feature, column -> column.isCalled(NORM)).findFirst());
  }

  private Zone zone(Feature feature, String norm, Function<String, Norm> parser) {
    Area area = area(feature);
    try {
      return Row.trim(norm).equalsIgnoreCase(BLOCKED)
          ? Zone.blocked(area)
          : Zone.of(area, parser.apply(norm));
    } catch (InvalidInputException e) {
      throw inFeature(feature, e);
    }
  }

  private Area area(Feature feature) {
    try {
      return Area.ofPolygons(nameOf(feature), Polygons.of(feature.geometry()));
    } catch (InvalidInputException e) {
      throw inFeature(feature, e);
    }
  }

  private InvalidInputException inFeature(Feature feature, InvalidInputException cause) {
    String name = givenName(feature).map(given -> " (" + Text.quote(given) + ")").orElse("");
    return new InvalidInputException(
            source + ", feature " + feature.number() + name + ": " + cause.getMessage(), cause)
        .inSource(source.name())
        .inFeature(nameOf(feature));
  }

  private static boolean hasValue(Feature feature, String name) {
    String wanted = composed(name);
    return values(feature, column -> true).anyMatch(v -> composed(v).equalsIgnoreCase(wanted));
  }

  private static String composed(String text) {
    return Normalizer.normalize(Row.trim(text), Normalizer.Form.NFKC);
  }

  private static Stream<String> values(Feature feature, Predicate<Column> byKey) {
    return feature.properties().entrySet().stream()
        .filter(property -> byKey.test(Column.of(0, property.getKey())))
        .map(property -> Row.trim(Feature.text(property.getValue())))
        .filter(value -> !value.isEmpty());
  }

  private static Optional<String> givenName(Feature feature) {
    return Stream.of(
            values(feature, key -> key.isCalled(Vocabulary.NAME)),
            values(feature, key -> key.mentions(Vocabulary.NAME)),
            values(feature, key -> !key.isCalled(NORM)).filter(value -> !Numeral.isNumber(value)))
        .flatMap(Function.identity())
        .findFirst();
  }

  private static String nameOf(Feature feature) {
    return givenName(feature).map(Text::printable).orElse("feature " + feature.number());
  }

  private String names() {
    return Text.list(features.stream().map(AreaFile::nameOf).distinct().toList());
  }
}
