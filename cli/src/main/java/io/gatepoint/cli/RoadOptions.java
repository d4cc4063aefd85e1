package io.gatepoint.cli;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.NetworkTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.io.json.JsonObject;
import io.gatepoint.roads.OffRoadPoint;
import io.gatepoint.roads.RoadReader;
import io.gatepoint.roads.RoadTerritory;
import io.gatepoint.roads.Travel;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a road map. GraphHopper is loaded only if they do. */
final class RoadOptions {
  @Option(
      names = "--roads",
      order = 31,
      paramLabel = "FILE",
      description =
          "Drive from the site, by car, on this OpenStreetMap extract%n(.osm.pbf, .osm or .osm.gz).")
  @Nullable Path file;

  @Option(
      names = "--travel",
      order = 32,
      paramLabel = "distance|time",
      description = "What is minimised on the roads: km (default) or minutes.")
  @Nullable String travel;

  @Option(
      names = "--roads-cache",
      order = 33,
      paramLabel = "DIR",
      description = "Keep the imported map here, for later runs on the same extract.")
  @Nullable Path cache;

  @Option(
      names = "--max-off-road",
      order = 34,
      paramLabel = "KM",
      description = "Refuse a point that is further than this from a usable road. Default: 5.")
  @Nullable String maxOffRoad;

  boolean areGiven() {
    return file != null;
  }

  /** Refuses what is wrong in the options themselves, before any long work. */
  void check() {
    if (file == null && (travel != null || cache != null || maxOffRoad != null)) {
      throw new InvalidInputException(
          "--travel, --roads-cache and --max-off-road need the map; add --roads FILE.");
    }
    if (file != null) {
      travel();
      maxOffRoad();
    }
  }

  private Travel travel() {
    return travel == null ? Travel.DISTANCE : Values.choice("--travel", travel, Travel.values());
  }

  private Optional<Double> maxOffRoad() {
    return Optional.ofNullable(maxOffRoad)
        .map(text -> Values.number("--max-off-road", text, "a number of km, as in 2.5"));
  }

  Territory read(ProgressLine progress) {
    RoadReader reader = RoadReader.create().onProgress(progress::say);
    Optional.ofNullable(cache).ifPresent(reader::cacheIn);
    RoadTerritory roads =
        Values.of("--roads", () -> reader.read(Objects.requireNonNull(file))).territory(travel());
    return maxOffRoad()
        .map(km -> Values.of("--max-off-road", () -> roads.withMaxOffRoad(km)))
        .orElse(roads);
  }

  /** Adds the unit, the credit, and all the points of which a warning may name only some. */
  static void describe(NetworkTerritory network, Demand demand, CommandOutput report) {
    Iterable<JsonObject> offRoad =
        () ->
            ((RoadTerritory) network).offRoad(demand).stream().map(RoadOptions::members).iterator();
    report
        .field("unit", network.unit())
        .field("offRoad", offRoad)
        .field("attribution", network.credit())
        .line("Credit", network.credit());
  }

  private static JsonObject members(OffRoadPoint point) {
    return new JsonObject()
        .with("id", point.id())
        .with("km", point.distance())
        .with("reason", point.reason().name());
  }
}
