package io.gatepoint.cli;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.files.DemandFile;
import io.gatepoint.io.files.DemandReader;
import io.gatepoint.io.files.Georeference;
import io.gatepoint.io.files.SiteFile;
import io.gatepoint.io.files.Source;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.json.JsonAnswers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read the demand. */
final class DemandOptions {
  static final String HELP = "A CSV, .xlsx or GeoJSON file of points, or - for standard input.";

  @Option(
      names = "--weight",
      order = 40,
      paramLabel = "COLUMN",
      description = "The column of weights. A COLUMN is a name, or a number from 1.")
  @Nullable String weight;

  @Option(names = "--unweighted", order = 41, description = "Give every point the weight 1.")
  boolean unweighted;

  @Option(names = "--x", order = 42, paramLabel = "COLUMN", description = "The column of x.")
  @Nullable String x;

  @Option(names = "--y", order = 43, paramLabel = "COLUMN", description = "The column of y.")
  @Nullable String y;

  @Option(
      names = "--lon",
      order = 44,
      paramLabel = "COLUMN",
      description = "The column of longitudes. Without --lat, a column of 'longitude, latitude'.")
  @Nullable String lon;

  @Option(
      names = "--lat",
      order = 45,
      paramLabel = "COLUMN",
      description = "The column of latitudes. Without --lon, a column of 'latitude, longitude'.")
  @Nullable String lat;

  @Option(
      names = "--id",
      order = 46,
      paramLabel = "COLUMN",
      description = "The column that names the points.")
  @Nullable String id;

  @Option(
      names = "--skip-bad-rows",
      order = 47,
      description = "Leave out and count rows that cannot be read.")
  boolean skipBadRows;

  /** What the options of a plan ask of the demand's file. They are set before it is read. */
  @Nullable String load;

  boolean placesOptional;

  /** That of the demand, once it is read. */
  private @Nullable Georeference georeference;

  @Mixin final FileOptions file = new FileOptions();

  DemandFile read(Path path, Console console, ProgressLine progress) {
    DemandReader reader = reader();
    progress.say("Reading the demand");
    DemandFile read = reader.read(file.source(path, console));
    georeference = read.georeference();
    return read;
  }

  SiteFile readSites(Source source, CoordinateSystem system) {
    return reader().readSites(source, target(system));
  }

  SiteFile readCandidates(Source source, CoordinateSystem system) {
    return reader().readCandidates(source, target(system));
  }

  private Georeference target(CoordinateSystem system) {
    return georeference != null
        ? georeference
        : Georeference.of(system.isGeographic() ? Coordinates.GEOGRAPHIC : Coordinates.PLANAR);
  }

  private DemandReader reader() {
    boolean degrees = lon != null || lat != null;
    if (degrees && (x != null || y != null || file.planar)) {
      throw new InvalidInputException(
          "--lon and --lat do not go with --x, --y or --planar; give one kind of coordinates.");
    }
    if (unweighted && weight != null) {
      throw new InvalidInputException("--weight and --unweighted contradict each other; give one.");
    }
    DemandReader reader = DemandReader.create();
    Optional.ofNullable(degrees ? lon : x).ifPresent(reader::x);
    Optional.ofNullable(degrees ? lat : y).ifPresent(reader::y);
    Optional.ofNullable(weight).ifPresent(reader::weight);
    Optional.ofNullable(id).ifPresent(reader::id);
    (degrees ? Optional.of(Coordinates.GEOGRAPHIC) : file.coordinates())
        .ifPresent(reader::coordinates);
    if (unweighted) {
      reader.unweighted();
    }
    Optional.ofNullable(load).ifPresent(reader::load);
    if (placesOptional) {
      reader.placesOptional();
    }
    if (skipBadRows) {
      reader.skipBadRows();
    }
    return reader;
  }

  /** Says which columns were used and how many rows were read. */
  static void describe(DemandFile read, CommandOutput report) {
    boolean geographic = read.coordinates() == Coordinates.GEOGRAPHIC;
    List<String> columns = new ArrayList<>();
    if (read.demand().hasPlaces()) {
      String axes = geographic ? "longitude '%s', latitude '%s'" : "x '%s', y '%s'";
      columns.add(
          axes.formatted(read.xColumn(), read.yColumn())
              + read.georeference().projected().map(crs -> " in " + crs).orElse(""));
    }
    read.idColumn().ifPresent(name -> columns.add("id '" + name + "'"));
    read.weightColumn().ifPresent(name -> columns.add("weight '" + name + "'"));
    read.loadColumn().ifPresent(name -> columns.add("load '" + name + "'"));
    read.georeference().projected().ifPresent(report::locateIn);
    report
        .fields(JsonAnswers.input(read))
        .note(
            "Weight",
            read.weightColumn()
                .map(name -> "the column '" + name + "'")
                .orElse("1 for every customer"))
        .line(
            "Demand",
            Text.count(read.demand().size(), "row")
                + " read: "
                + String.join(", ", columns)
                + (read.weightColumn().isEmpty() ? "; every weight taken as 1 (see --weight)" : ""))
        .warn(read.warnings());
  }
}
