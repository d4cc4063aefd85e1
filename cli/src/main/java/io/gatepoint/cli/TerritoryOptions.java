package io.gatepoint.cli;

import io.gatepoint.api.Area;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.files.AreaFile;
import io.gatepoint.io.files.Georeference;
import io.gatepoint.io.files.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe the ground, and where on it the site may be. */
final class TerritoryOptions {
  @Option(
      names = "--norm",
      order = 20,
      paramLabel = "NORM",
      description =
          "How distance is measured, everywhere or outside all zones: l2 (straight lines; the default), l1 (a street grid), l1.5 (between them), linf or a plugin's, then optionally ,factor=1.3 and ,angle=29.")
  @Nullable String norm;

  @Option(
      names = "--line",
      order = 21,
      paramLabel = "X1,Y1,X2,Y2",
      description = "A line with a norm on each side. Longitude comes first.")
  @Nullable String line;

  @Option(
      names = "--left",
      order = 22,
      paramLabel = "NORM",
      description = "On the left, going from the first point to the second.")
  @Nullable String left;

  @Option(names = "--right", order = 23, paramLabel = "NORM", description = "On the right.")
  @Nullable String right;

  @Option(
      names = "--routing",
      order = 24,
      paramLabel = "direct|shortest",
      description = "With shortest, trips on one side may travel along the line. Default: direct.")
  @Nullable String routing;

  @Option(
      names = "--crossing",
      order = 25,
      paramLabel = "X,Y",
      description = "The line is a barrier, passable only here. Repeats.")
  List<String> crossings = new ArrayList<>();

  @Option(
      names = "--zones",
      order = 26,
      paramLabel = "FILE",
      description = "GeoJSON polygons, each with a norm property, which may be 'blocked'.")
  @Nullable Path zones;

  @Option(
      names = "--zone",
      order = 27,
      paramLabel = "NAME=NORM",
      description =
          "The norm of the features with NAME as a property's value; * for all others. Repeats.")
  List<String> zoneNorms = new ArrayList<>();

  @Option(
      names = "--within",
      order = 28,
      paramLabel = "FILE",
      description = "GeoJSON polygons in which the site must be. Repeats.")
  List<Path> within = new ArrayList<>();

  @Option(
      names = "--avoid",
      order = 29,
      paramLabel = "FILE",
      description = "GeoJSON polygons that the site must stay out of. Repeats.")
  List<Path> avoid = new ArrayList<>();

  @Option(
      names = "--close-gaps",
      order = 30,
      paramLabel = "METRES",
      description =
          "In longitude and latitude, close narrower gaps between polygons. Default: 1; 0 closes none.")
  @Nullable String closeGaps;

  @Mixin final RoadOptions roads = new RoadOptions();

  private final Map<Path, AreaFile> areaFiles = new LinkedHashMap<>();
  private @Nullable Georeference georeference;

  /**
   * Checks the options and reads their files, so that mistakes are found before the demand is read.
   * The polygons must wait for the demand's coordinates.
   */
  Function<Georeference, TerritorySpec> read(Gatepoint gatepoint, ProgressLine progress) {
    refuseMismatches();
    Norm background = norm(gatepoint, "--norm", norm);
    List<Point> points = crossings.stream().map(text -> Values.point("--crossing", text)).toList();
    Territory unzoned = line == null ? Territory.uniform(background) : split(gatepoint, line);
    Map<String, String> norms = normsByName();
    Double gapWidth = closeGaps == null ? null : Values.metres("--close-gaps", closeGaps);
    polygonFiles()
        .forEach(file -> areaFiles.computeIfAbsent(file, it -> AreaFile.read(Source.of(it))));
    return demand -> {
      georeference = demand;
      areaFiles.replaceAll((path, file) -> file.in(demand));
      Territory territory = roads.areGiven() ? roads.read(progress) : unzoned;
      int leftOut = 0;
      if (zones != null) {
        List<Zone> found = areaFile(zones).zones(norms, gatepoint::norm);
        territory = Territory.zoned(background, found);
        leftOut = areaFile(zones).size() - found.size();
      }
      List<Area> allowed = areas(within);
      List<Area> avoided = areas(avoid);
      List<String> warnings =
          areaFiles.values().stream().flatMap(file -> file.warnings().stream()).toList();
      return new TerritorySpec(territory, points, allowed, avoided, gapWidth, leftOut, warnings);
    };
  }

  /** Adds what the files show to a refusal from the model or a solver, which know of no files. */
  InvalidInputException locate(InvalidInputException refusal) {
    Georeference system = georeference;
    if (system == null || refusal.source().isPresent()) {
      return refusal;
    }
    List<String> names =
        areaFiles.entrySet().stream()
            .filter(file -> refusal.feature().filter(file.getValue()::has).isPresent())
            .map(file -> file.getKey().toString())
            .toList();
    String message = String.valueOf(refusal.getMessage());
    if (!names.isEmpty()) {
      message = String.join(" or ", names) + ": " + message;
    }
    if (system.projected().isEmpty() && message.matches(".*in degrees.*|.*projected grid.*")) {
      message +=
          system
              .convertedFrom()
              .map(crs -> " Options take longitude and latitude here, not " + crs + ".")
              .orElse(names.isEmpty() ? "" : " If a file is on a grid, name that with --crs.");
    }
    return new InvalidInputException(message, refusal);
  }

  /** Returns the files that these options read. */
  Stream<Path> files() {
    return Stream.concat(polygonFiles(), Stream.ofNullable(roads.file));
  }

  private Stream<Path> polygonFiles() {
    return Stream.of(Stream.ofNullable(zones), within.stream(), avoid.stream()).flatMap(s -> s);
  }

  private void refuseMismatches() {
    roads.check();
    refuseIf(
        roads.areGiven() && Stream.of(norm, line, zones, routing).anyMatch(Objects::nonNull),
        "--roads does not go with --norm, --line, --zones or --routing, since trips follow the roads; leave out one or the other.");
    refuseIf(
        line == null && (left != null || right != null),
        "--left and --right need a line; add --line X1,Y1,X2,Y2, or give --norm for one norm everywhere.");
    refuseIf(
        line == null && !crossings.isEmpty(),
        "--crossing needs the barrier; add --line X1,Y1,X2,Y2.");
    refuseIf(
        line != null && zones != null,
        "--line and --zones do not go together; draw one side as a zone.");
    refuseIf(zones == null && !zoneNorms.isEmpty(), "--zone needs the polygons; add --zones FILE.");
    refuseIf(
        norm != null && left != null && right != null,
        "--norm would apply nowhere beside --left and --right; drop it.");
    boolean plainBarrier = !crossings.isEmpty() && left == null && right == null;
    refuseIf(
        line != null && norm == null && !plainBarrier && (left == null || right == null),
        "--line needs a norm for each side; give both --left NORM and --right NORM.");
    Routing chosen = routing();
    refuseIf(
        zones != null && routing != null && chosen == Routing.DIRECT,
        "Routes among zones are always shortest; drop --routing.");
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new InvalidInputException(message);
    }
  }

  private Routing routing() {
    return routing == null ? Routing.DIRECT : Values.choice("--routing", routing, Routing.values());
  }

  private Territory split(Gatepoint gatepoint, String ends) {
    return Territory.split(
            Values.line(ends),
            norm(gatepoint, "--left", left == null ? norm : left),
            norm(gatepoint, "--right", right == null ? norm : right))
        .withRouting(routing());
  }

  private static Norm norm(Gatepoint gatepoint, String option, @Nullable String text) {
    return text == null ? Norm.lp(2) : Values.of(option, () -> gatepoint.norm(text));
  }

  private Map<String, String> normsByName() {
    Map<String, String> norms = new LinkedHashMap<>();
    for (String text : zoneNorms) {
      Map.Entry<String, String> zone =
          Values.assignment("--zone", text, "NAME=NORM, as in Centre=l1");
      refuseIf(
          norms.put(zone.getKey(), zone.getValue()) != null,
          "--zone names '" + zone.getKey() + "' twice; keep one.");
    }
    return norms;
  }

  private AreaFile areaFile(Path path) {
    return Objects.requireNonNull(areaFiles.get(path));
  }

  private List<Area> areas(List<Path> files) {
    return files.stream().flatMap(file -> areaFile(file).areas().stream()).toList();
  }
}
