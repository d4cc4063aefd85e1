package io.gatepoint.cli;

import io.gatepoint.api.Line;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.internal.Text;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.calibration.Calibration;
import io.gatepoint.io.files.TripFile;
import io.gatepoint.io.files.TripReader;
import io.gatepoint.io.files.Unit;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.json.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Fit a norm to driven trips.")
final class CalibrateCommand extends Subcommand {
  /** Roads longer than this many times the straight line suggest another unit. */
  private static final double LONGEST_DETOUR = 5;

  @Parameters(
      paramLabel = "TRIPS",
      description = "A CSV or .xlsx file with a trip in each row, or - for standard input.")
  Path file = Path.of("");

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

  @Mixin final FileOptions options = new FileOptions();

  @Override
  CommandOutput run(Console streams, ProgressLine progress) {
    Line split = line == null ? null : Values.line(line);
    progress.say("Reading the trips");
    TripFile read = reader().read(options.source(file, streams));
    progress.say("Fitting");
    Calibration fit =
        split == null
            ? Calibration.fit(read.trips())
            : Calibration.fit(read.trips(), split, Gatepoint.create());

    CommandOutput report = new CommandOutput();
    addNorms(fit.norms(), report);
    report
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
    addCounts(read, fit, report);
    return report.warn(read.warnings()).warn(doubtsOfUnit(read, fit));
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

  private static void addCounts(TripFile read, Calibration fit, CommandOutput report) {
    JsonObject setAside = new JsonObject().with("unreadable", read.skippedRows());
    List<String> reasons = new ArrayList<>();
    if (read.skippedRows() > 0) {
      reasons.add(read.skippedRows() + " that could not be read");
    }
    fit.setAside()
        .forEach(
            (flaw, count) -> {
              setAside.with(camelCase(flaw.name()), count);
              reasons.add(count + " " + flaw.description());
            });
    int rows = read.trips().size() + read.skippedRows();
    report
        .field("rows", rows)
        .field("fitted", fit.fittedTrips())
        .field("heldOut", fit.heldOutTrips())
        .field("setAside", setAside)
        .line(
            "Trips",
            "%s read and %s fitted: from '%s', to '%s', driven '%s'%s"
                .formatted(
                    Text.count(rows, "row"),
                    Text.count(fit.fittedTrips(), "trip"),
                    String.join(",", read.fromColumns()),
                    String.join(",", read.toColumns()),
                    read.distanceColumn(),
                    read.unit().map(symbol -> " in " + symbol).orElse(" as it stands")))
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
