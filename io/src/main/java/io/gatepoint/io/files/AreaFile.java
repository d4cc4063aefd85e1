package io.gatepoint.io.files;

import io.gatepoint.api.Area;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Zone;
import io.gatepoint.api.internal.Degrees;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Crs;
import io.gatepoint.io.map.Backdrop;
import io.gatepoint.jts.JtsAreas;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The polygons of a GeoJSON file, to be used as zones or as limits on the site. Points and lines
 * are left out, and small faults are repaired; {@link #warnings} tells of both. Use it on one
 * thread.
 */
public final class AreaFile {
  private static final String BLOCKED = "blocked";
  private static final String OTHERS = "*";

  /**
   * An edge is straight in its own system and curved in another, so it is cut into pieces first.
   */
  private static final int PIECES_ACROSS_FILE = 64;

  private final Source source;
  private final List<Feature> features;
  private final @Nullable String systemName;
  private final @Nullable Georeference target;
  private final Set<String> warnings = new LinkedHashSet<>();

  private AreaFile(
      Source source,
      List<Feature> features,
      @Nullable String systemName,
      @Nullable Georeference target) {
    this.source = source;
    this.features = features;
    this.systemName = systemName;
    this.target = target;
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
      if (all.isEmpty()) {
        throw source.refusal("has no features; add a polygon.");
      }
      return new AreaFile(source, all, features.system().orElse(null), null);
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  /**
   * Returns this file with its polygons converted into the demand's system, if theirs is another.
   */
  public AreaFile in(Georeference demand) {
    return new AreaFile(source, features, systemName, demand);
  }

  /** Returns the number of features. */
  public int size() {
    return features.size();
  }

  /** Returns whether a feature has this name, as {@link #areas} and messages give it. */
  public boolean has(String name) {
    return features.stream().anyMatch(feature -> FeatureNames.nameOf(feature).equals(name));
  }

  /**
   * Returns each feature with a polygon as an area, named after its name property or its place in
   * the file.
   *
   * @throws InvalidInputException if there is none, or one has a fault with no evident repair
   */
  public List<Area> areas() {
    return List.copyOf(areasOf(features).values());
  }

  /**
   * Returns the polygons that have a norm, as zones in the file's order.
   *
   * @param normsByName norms for the features that have the key as some property's value or are
   *     called so, in place of their {@code norm} property; of two that fit a feature, the map's
   *     later one wins. The key {@code *} gives the norm of every feature that has no other.
   * @param parser reads a norm other than {@code blocked}; usually {@code gatepoint::norm}
   * @throws InvalidInputException if a name fits no feature, or no polygon has a norm
   */
  public List<Zone> zones(Map<String, String> normsByName, Function<String, Norm> parser) {
    for (String name : normsByName.keySet()) {
      if (!name.equals(OTHERS)
          && features.stream().noneMatch(it -> FeatureNames.isCalled(it, name))) {
        throw source.refusal(
            "has no feature with the value %s; check --zone. Its features are %s."
                .formatted(Text.quote(name), names()));
      }
    }
    List<Feature> chosen =
        features.stream().filter(it -> normOf(it, normsByName).isPresent()).toList();
    if (chosen.isEmpty()) {
      throw source.refusal(
          "has no feature with a 'norm' property; add one, or give --zone NAME=NORM for one of %s, or --zone '*=NORM' for all."
              .formatted(names()));
    }
    List<Zone> zones = new ArrayList<>();
    areasOf(chosen)
        .forEach(
            (number, area) -> {
              Feature feature = features.get(number - 1);
              String norm = normOf(feature, normsByName).orElseThrow();
              zones.add(
                  Row.trim(norm).equalsIgnoreCase(BLOCKED)
                      ? Zone.blocked(area)
                      : Zone.of(area, in(feature, () -> parser.apply(norm))));
            });
    return List.copyOf(zones);
  }

  /**
   * Returns every feature as part of a backdrop for a map: polygons, lines, and points as names.
   *
   * @throws InvalidInputException if a feature has a fault with no evident repair, or none has a
   *     shape
   */
  public Backdrop backdrop() {
    BackdropShapes shapes = new BackdropShapes();
    features.forEach(feature -> in(feature, () -> shapes.add(feature)));
    if (shapes.extent().isNull()) {
      throw source.refusal("has no polygon, line or point; give GeoJSON with geometries.");
    }
    return shapes.moved(
        Optional.ofNullable(target)
            .flatMap(it -> conversion(shapes.extent(), it))
            .orElse(UnaryOperator.identity()));
  }

  /** Returns what the user should know about the areas and zones that were asked for so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private static Optional<String> normOf(Feature feature, Map<String, String> normsByName) {
    return normsByName.entrySet().stream()
        .filter(entry -> FeatureNames.isCalled(feature, entry.getKey()))
        .map(Map.Entry::getValue)
        .reduce((earlier, later) -> later)
        .or(
            () ->
                FeatureNames.values(feature, column -> column.isCalled(FeatureNames.NORM))
                    .findFirst())
        .or(() -> Optional.ofNullable(normsByName.get(OTHERS)));
  }

  /** Returns the areas by their features' numbers. */
  private Map<Integer, Area> areasOf(List<Feature> some) {
    Map<Integer, Area> areas = new LinkedHashMap<>();
    List<Feature> leftOut = new ArrayList<>();
    List<String> repairs = new ArrayList<>();
    for (Feature feature : some) {
      PolygonRepair repair = in(feature, () -> new PolygonRepair(Polygons.of(feature.geometry())));
      if (repair.polygons().isEmpty()) {
        leftOut.add(feature);
        continue;
      }
      repair
          .firstRepair()
          .ifPresent(it -> repairs.add(FeatureNames.place(feature) + ", with " + it));
      areas.put(
          feature.number(),
          in(feature, () -> Area.ofPolygons(FeatureNames.nameOf(feature), repair.polygons())));
    }
    if (areas.isEmpty()) {
      throw inFeature(
          some.get(0),
          new InvalidInputException(
              "It encloses no ground, and nor does any other that is used; give a Polygon or a MultiPolygon with some width."));
    }
    if (!leftOut.isEmpty()) {
      warnings.add(
          "%s: %s without a polygon, such as points and lines, left out; the first is %s."
              .formatted(
                  source,
                  Text.count(leftOut.size(), "feature"),
                  FeatureNames.place(leftOut.get(0))));
    }
    if (!repairs.isEmpty()) {
      warnings.add(
          "%s: %s repaired; the first is %s."
              .formatted(source, Text.count(repairs.size(), "feature"), repairs.get(0)));
    }
    if (target != null) {
      convert(areas, target);
    }
    return areas;
  }

  private void convert(Map<Integer, Area> areas, Georeference demand) {
    Envelope box = new Envelope();
    areas.values().forEach(it -> box.expandToInclude(JtsAreas.geometry(it).getEnvelopeInternal()));
    double longest = box.getDiameter() / PIECES_ACROSS_FILE;
    conversion(box, demand)
        .ifPresent(
            move ->
                areas.replaceAll(
                    (number, area) ->
                        in(features.get(number - 1), () -> moved(area, longest, move))));
  }

  /** Returns the way into the demand's system, if the file's own is another. */
  private Optional<UnaryOperator<Point>> conversion(Envelope box, Georeference demand) {
    boolean fitsDegrees =
        Degrees.fit(box.getMinX(), box.getMinY()) && Degrees.fit(box.getMaxX(), box.getMaxY());
    Crs unnamed = source.crs() == null ? demand.unnamed() : source.crs();
    boolean namesPlane =
        systemName != null && Crs.find(systemName).filter(Crs::isGeographic).isEmpty();
    if (demand.crs().isEmpty() ? !namesPlane : systemName == null && unnamed == null) {
      // Nothing says that the two differ. A problem itself refuses polygons that evidently do.
      return Optional.empty();
    }
    SavedSystem system =
        new SavedSystem(
            source,
            new SavedSystem.Evidence(systemName, Coordinates.GEOGRAPHIC, fitsDegrees),
            unnamed,
            null);
    Optional<UnaryOperator<Point>> move = system.into(demand);
    warnings.addAll(system.warnings());
    return move;
  }

  /**
   * Outlines that touched may cross by a hair once they are moved, which is repaired in silence.
   */
  private static Area moved(Area area, double longest, UnaryOperator<Point> move) {
    Area moved = area.withRings(ring -> pieces(ring, longest).map(move).toList());
    return Area.ofPolygons(area.name(), new PolygonRepair(moved.polygons()).polygons());
  }

  /**
   * Cuts edges evenly, and alike from either end, so that neighbours still share their vertices.
   */
  private static Stream<Point> pieces(List<Point> ring, double longest) {
    Stream.Builder<Point> vertices = Stream.builder();
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      int count = (int) Math.ceil(from.distanceTo(to) / longest);
      vertices.add(from);
      for (int k = 1; k < count; k++) {
        vertices.add(
            new Point(
                (from.x() * (count - k) + to.x() * k) / count,
                (from.y() * (count - k) + to.y() * k) / count));
      }
    }
    return vertices.build();
  }

  private <T> T in(Feature feature, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw inFeature(feature, e);
    }
  }

  private InvalidInputException inFeature(Feature feature, InvalidInputException cause) {
    String fault = String.valueOf(cause.getMessage()).replace(source + ": ", "");
    return new InvalidInputException(
            source + ", " + FeatureNames.place(feature) + ": " + fault, cause)
        .inSource(source.name())
        .inFeature(FeatureNames.nameOf(feature));
  }

  private String names() {
    return Text.list(features.stream().map(FeatureNames::nameOf).distinct().toList());
  }
}
