package io.gatepoint.cli;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Line;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.NetworkTerritory;
import io.gatepoint.api.internal.Text;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.calibration.Calibration;
import io.gatepoint.io.calibration.TripLog;
import io.gatepoint.io.files.DemandFile;
import io.gatepoint.io.files.DemandReader;
import io.gatepoint.io.files.TripFile;
import io.gatepoint.io.files.TripReader;
import io.gatepoint.io.files.Unit;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.json.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Fit a norm to driven trips, or to a road map.")
final class CalibrateCommand extends Subcommand {
  /** Roads longer than this many times the straight line suggest another unit. */
  private static final double LONGEST_DETOUR = 5;

  @Parameters(
      arity = "0..1",
      paramLabel = "TRIPS",
      description =
          "A CSV or .xlsx file with a trip in each row, or - for standard input. With --roads it may be left out, or be the demand, between whose points trips are then sampled.")
  @Nullable Path file;

  @Option(
      names = "--from",
      order = 10,
      paramLabel = "COL,COL",
      description = "The origin's columns, x or longitude first.")
  @Nullable String from;

  @Option(
      names = "--to",
      order = 11,
      paramLabel = "COL,COL",
      description = "The destination's columns.")
  @Nullable String to;

  @Option(
      names = "--distance",
      order = 12,
      paramLabel = "COL",
      description = "The column of driven distances, or of times.")
  @Nullable String distance;

  @Option(
      names = "--unit",
      order = 13,
      paramLabel = "km|mi|m",
      description = "The distances' unit, if the column's name does not say it.")
  @Nullable String unit;

  @Option(
      names = "--line",
      order = 14,
      paramLabel = "X1,Y1,X2,Y2",
      description = "Fit a norm to each side of this line.")
  @Nullable String line;

  @Option(
      names = "--weight",
      order = 40,
      paramLabel = "COLUMN",
      description = "With --roads, the demand's column of weights.")
  @Nullable String weight;

  @Mixin final RoadOptions roads = new RoadOptions();
  @Mixin final FileOptions options = new FileOptions();

  @Override
  CommandOutput run(Console streams, ProgressLine progress) {
    Line split = line == null ? null : Values.line(line);
    roads.check();
    if (roads.areGiven()) {
      return fitToRoads(split, streams, progress);
    }
    if (file == null || weight != null) {
      throw new InvalidInputException(
          "Give a file of trips, or --roads FILE to sample them on a map; only that takes --weight.");
    }
    progress.say("Reading the trips");
    TripFile read = reader().read(options.source(file, streams));
    Calibration fit = fit(read.trips(), split, progress);
    String columns =
        "from '%s', to '%s', driven '%s'%s"
            .formatted(
                String.join(",", read.fromColumns()),
                String.join(",", read.toColumns()),
                read.distanceColumn(),
                read.unit().map(symbol -> " in " + symbol).orElse(" as it stands"));
    int rows = read.trips().size() + read.skippedRows();
    CommandOutput report =
        describe(fit)
            .field("rows", rows)
            .line(
                "Trips",
                "%s read and %s fitted: %s"
                    .formatted(
                        Text.count(rows, "row"), Text.count(fit.fittedTrips(), "trip"), columns));
    addCounts(read.skippedRows(), fit, report);
    return report.warn(read.warnings()).warn(doubtsOfUnit(read, fit));
  }

  private CommandOutput fitToRoads(@Nullable Line split, Console streams, ProgressLine progress) {
    if (Stream.of(from, to, distance, unit).anyMatch(Objects::nonNull)) {
      throw new InvalidInputException(
          "--from, --to, --distance and --unit describe a file of trips, and --roads makes its own; leave out one or the other.");
    }
    options.requireGeographic();
    DemandReader reader = DemandReader.create().coordinates(Coordinates.GEOGRAPHIC);
    Optional.ofNullable(weight).ifPresent(reader::weight);
    Optional<DemandFile> demand =
        Optional.ofNullable(file).map(it -> reader.read(options.source(it, streams)));
    NetworkTerritory network = roads.read(progress).network().orElseThrow();
    progress.say("Driving sample trips");
    TripLog trips =
        demand
            .map(it -> TripLog.sampled(network, it.demand()))
            .orElseGet(() -> TripLog.sampled(network));
    Calibration fit = fit(trips, split, progress);
    CommandOutput report =
        describe(fit)
            .field("rows", trips.size())
            .line(
                "Trips",
                "%s sampled between %s, and %s fitted: %s, in %s"
                    .formatted(
                        Text.count(trips.size(), "trip"),
                        demand.isPresent() ? "the demand's points" : "junctions",
                        fit.fittedTrips(),
                        network,
                        network.unit()));
    addCounts(0, fit, report);
    demand.ifPresent(
        it -> report.warn(it.warnings()).warn(network.join(it.demand(), "point").warnings()));
    return report
        .field("unit", network.unit())
        .field("attribution", network.credit())
        .line("Credit", network.credit());
  }

  private static Calibration fit(TripLog trips, @Nullable Line split, ProgressLine progress) {
    progress.say("Fitting");
    return split == null
        ? Calibration.fit(trips)
        : Calibration.fit(trips, split, Gatepoint.create());
  }

  private static CommandOutput describe(Calibration fit) {
    CommandOutput report = new CommandOutput();
    addNorms(fit.norms(), report);
    return report
        .field("heldOutError", fit.error())
        .field("detourFactor", fit.detourFactor())
        .field("detourError", fit.detourError())
        .line(
            "Error",
            "%s, the median on %s that the fit did not see"
                .formatted(Formatting.percent(fit.error()), Text.count(fit.heldOutTrips(), "trip")))
        .line(
            "Compare",
            "%s with one detour factor (l2,factor=%s)"
                .formatted(
                    Formatting.percent(fit.detourError()), Formatting.number(fit.detourFactor())));
  }

  private TripReader reader() {
    TripReader reader = TripReader.create();
    if (from != null) {
      List<String> names = Values.columns("--from", from);
      reader.from(names.get(0), names.get(1));
    }
    if (to != null) {
      List<String> names = Values.columns("--to", to);
      reader.to(names.get(0), names.get(1));
    }
    if (distance != null) {
      reader.distance(distance);
    }
    if (unit != null) {
      reader.unit(Values.choice("--unit", unit, Unit.values()));
    }
    options.coordinates().ifPresent(reader::coordinates);
    return reader;
  }

  private static void addNorms(List<LpNorm> norms, CommandOutput report) {
    String first = norms.get(0).toString();
    if (norms.size() == 1) {
      report.field("norm", first).line("Norm", first);
    } else {
      String second = norms.get(1).toString();
      report.field("left", first).field("right", second).line("Left", first).line("Right", second);
    }
  }

  private static void addCounts(int unreadable, Calibration fit, CommandOutput report) {
    JsonObject setAside = new JsonObject().with("unreadable", unreadable);
    List<String> reasons = new ArrayList<>();
    if (unreadable > 0) {
      reasons.add(unreadable + " that could not be read");
    }
    fit.setAside()
        .forEach(
            (flaw, count) -> {
              setAside.with(camelCase(flaw.name()), count);
              reasons.add(count + " " + flaw.description());
            });
    report
        .field("fitted", fit.fittedTrips())
        .field("heldOut", fit.heldOutTrips())
        .field("setAside", setAside)
        .line("Set aside", reasons.isEmpty() ? "none" : String.join(", ", reasons));
  }

  private static String camelCase(String constant) {
    return Pattern.compile("_(.)")
        .matcher(constant.toLowerCase(Locale.ROOT))
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  private static List<String> doubtsOfUnit(TripFile read, Calibration fit) {
    if (read.trips().coordinates() == Coordinates.PLANAR
        || (fit.detourFactor() >= 0.99 && fit.detourFactor() <= LONGEST_DETOUR)) {
      return List.of();
    }
    return List.of(
        ("'%s' is %s per straight km. That is fine for a time or a price; for a distance, check"
                + " --unit km|mi|m.")
            .formatted(read.distanceColumn(), Formatting.number(fit.detourFactor())));
  }
}
