package io.gatepoint.cli;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.io.files.AreaFile;
import io.gatepoint.io.files.Georeference;
import io.gatepoint.io.files.Source;
import io.gatepoint.io.map.Backdrop;
import io.gatepoint.io.map.SiteMap;
import io.gatepoint.io.map.internal.TileAddress;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for a picture, or for a report as a web page. */
final class MapOption {
  @Option(
      names = "--map",
      order = 81,
      paramLabel = "FILE",
      description =
          "Write a report with a map as .html, a picture as .svg, or layers for a GIS as .geojson.")
  @Nullable Path file;

  @Option(
      names = "--backdrop",
      order = 82,
      paramLabel = "FILE",
      description = "GeoJSON borders, lines or named points to show under the report's map.")
  @Nullable Path backdropFile;

  @Option(
      names = "--tiles",
      order = 83,
      paramLabel = "URL",
      description =
          "The street map that the report's reader may switch on, as%nhttps://host/{z}/{x}/{y}.png.")
  @Nullable String tiles;

  @Option(
      names = "--tiles-credit",
      order = 83,
      paramLabel = "TEXT",
      description = "The credit that those tiles need.")
  @Nullable String tilesCredit;

  private List<Path> inputs = List.of();
  private Backdrop backdrop = Backdrop.empty();
  private List<String> warnings = List.of();

  boolean isPage() {
    return file != null && OutputPath.endsWith(file, ".html", ".htm");
  }

  /** Refuses what is wrong in the options, before any long work. */
  void check(List<Path> inputs) throws IOException {
    this.inputs = inputs;
    if (!isPage() && (backdropFile != null || tiles != null)) {
      throw new InvalidInputException(
          "--backdrop and --tiles are for the web page; add --map FILE.html.");
    }
    if (tiles == null && tilesCredit != null) {
      throw new InvalidInputException("--tiles-credit needs the tiles; add --tiles URL.");
    }
    Optional.ofNullable(tiles)
        .ifPresent(address -> Values.of("--tiles", () -> TileAddress.require(address)));
    if (file != null) {
      if (!isPage() && !OutputPath.endsWith(file, ".svg", ".geojson", ".json")) {
        throw Values.refusal(
            "--map", file.toString(), "a name that ends in .html, .svg or .geojson");
      }
      OutputPath.check("--map", file, inputs);
    }
  }

  /** Reads the backdrop, once the problem's coordinates are known and before it is solved. */
  void prepare(Georeference system) {
    if (tiles != null
        && !system.coordinates().system().isGeographic()
        && system.projected().isEmpty()) {
      throw new InvalidInputException(
          "--tiles needs to know where on the Earth the demand is; give --crs or --geographic.");
    }
    Path path = backdropFile;
    if (path != null) {
      AreaFile read = Values.of("--backdrop", () -> AreaFile.read(Source.of(path))).in(system);
      backdrop = Values.of("--backdrop", read::backdrop);
      warnings = read.warnings();
    }
  }

  void write(Supplier<SiteMap> drawing, CommandOutput report, ProgressLine progress) {
    Path path = file;
    if (path == null) {
      return;
    }
    progress.say("Drawing the map");
    SiteMap map = withPageOptions(drawing.get(), report);
    report
        .warn(warnings)
        .save(
            "Map",
            path,
            bytes -> {
              Writer out =
                  new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
              if (isPage()) {
                map.writeHtml(out);
              } else if (OutputPath.endsWith(path, ".svg")) {
                map.writeSvg(out);
              } else {
                map.writeGeoJson(out);
              }
              out.flush();
            });
  }

  private SiteMap withPageOptions(SiteMap plain, CommandOutput report) {
    SiteMap map =
        report
            .crs()
            .map(plain::withCrs)
            .orElse(plain)
            .withBackdrop(backdrop)
            .withWarnings(report.warningsToHandOn(inputs));
    for (Map.Entry<String, String> note : report.notes().entrySet()) {
      map = map.withNote(note.getKey(), note.getValue());
    }
    return tiles == null ? map : map.withTiles(tiles, Objects.requireNonNullElse(tilesCredit, ""));
  }
}
