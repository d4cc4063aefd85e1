package io.gatepoint.cli;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Problem;
import io.gatepoint.api.SiteCount;
import io.gatepoint.io.files.DemandFile;
import io.gatepoint.io.files.DistanceFile;
import io.gatepoint.io.files.DistanceReader;
import io.gatepoint.io.files.SiteFile;
import io.gatepoint.io.files.Source;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that ask for several sites, and name the files of sites and distances. */
final class SiteOptions {
  private static final Pattern COUNTS = Pattern.compile("(\\d{1,9})(?:\\s*[-–]\\s*(\\d{1,9}))?");
  private static final String AMONG_DEMAND = "demand";

  @Option(
      names = "--sites",
      order = 11,
      paramLabel = "N|A-B|any|fewest",
      description =
          "How many new sites: N, a plan for each count from A to B, the count that costs least, or the fewest that meet the limits.")
  @Nullable String sites;

  @Option(
      names = "--existing",
      order = 12,
      paramLabel = "FILE",
      description = "Sites that stay open at no cost: columns as for the demand, and capacity.")
  @Nullable Path existing;

  @Option(
      names = "--candidates",
      order = 13,
      paramLabel = "FILE|demand",
      description = "Choose new sites among these, which may have an id, a cost and a capacity.")
  @Nullable String candidates;

  @Option(
      names = "--site-cost",
      order = 14,
      paramLabel = "C",
      description = "The cost of each new site, in units of weight x distance, on top of its own.")
  @Nullable String siteCost;

  @Option(
      names = "--distances",
      order = 35,
      paramLabel = "FILE",
      description =
          "Your own distances or times, by the ids of sites and demand: a wide or long table.")
  @Nullable Path distances;

  @Option(
      names = "--distance-column",
      order = 36,
      paramLabel = "COLUMN",
      description = "The column of distances in a long table.")
  @Nullable String distanceColumn;

  @Option(
      names = "--distance-unit",
      order = 37,
      paramLabel = "TEXT",
      description = "What reports call the table's unit, such as m or min.")
  @Nullable String distanceUnit;

  @Option(
      names = "--existing-sheet",
      order = 56,
      paramLabel = "NAME",
      description = "The sheet of the existing sites.")
  @Nullable String existingSheet;

  @Option(
      names = "--candidates-sheet",
      order = 57,
      paramLabel = "NAME",
      description = "The sheet of the candidates.")
  @Nullable String candidatesSheet;

  @Option(
      names = "--distances-sheet",
      order = 58,
      paramLabel = "NAME",
      description = "The sheet of the distances.")
  @Nullable String distancesSheet;

  @Mixin final LimitOptions limits = new LimitOptions();

  /** A problem, and how its distance table was read if it has one. */
  record Question(MultiSiteProblem problem, Optional<String> tableLayout) {}

  boolean areGiven() {
    return Stream.of(sites, existing, candidates, siteCost, distances).anyMatch(Objects::nonNull)
        || limits.areGiven();
  }

  Stream<Path> files() {
    return Stream.concat(
        Stream.of(existing, distances).filter(Objects::nonNull), candidateFile().stream());
  }

  private Optional<Path> candidateFile() {
    return Optional.ofNullable(candidates)
        .filter(name -> !name.equalsIgnoreCase(AMONG_DEMAND))
        .map(name -> Values.of("--candidates", () -> Path.of(name)));
  }

  /** Refuses what is wrong in the options themselves, and says what to read with the demand. */
  void prepare(DemandOptions reading) {
    reading.load = limits.load;
    reading.placesOptional = distances != null;
    count();
    LimitOptions.number("--site-cost", siteCost);
    limits.check();
    requireFile("--existing-sheet", existingSheet, "--existing", existing != null);
    requireFile("--candidates-sheet", candidatesSheet, "--candidates", candidateFile().isPresent());
    requireFile("--distances-sheet", distancesSheet, "--distances", distances != null);
    requireFile("--distance-unit", distanceUnit, "--distances", distances != null);
    requireFile("--distance-column", distanceColumn, "--distances", distances != null);
  }

  private static void requireFile(
      String option, @Nullable String value, String needs, boolean has) {
    if (value != null && !has) {
      throw new InvalidInputException("%s needs %s; give the file too.".formatted(option, needs));
    }
  }

  /** Reads the files, and puts any doubts about them in the report. */
  Question read(
      Problem base,
      Optional<DemandFile> demand,
      DemandOptions reading,
      Console console,
      CommandOutput report) {
    CoordinateSystem system = base.coordinates();
    MultiSiteProblem problem = limits.applyTo(MultiSiteProblem.of(base, count()));
    problem = LimitOptions.with(problem, "--site-cost", siteCost, MultiSiteProblem::withSiteCost);
    problem = demand.flatMap(DemandFile::loads).map(problem::withLoads).orElse(problem);
    if (existing != null) {
      Source source = reading.file.source(existing, existingSheet, console);
      SiteFile file = about("--existing", () -> reading.readSites(source, system));
      problem = problem.withExisting(file.sites());
      warn("--existing", file.warnings(), report);
      demand.ifPresent(it -> report.warn(it.warningsOfSites("--existing", file.sites())));
    }
    if (candidateFile().isPresent()) {
      Source source = reading.file.source(candidateFile().get(), candidatesSheet, console);
      SiteFile file = about("--candidates", () -> reading.readCandidates(source, system));
      problem = problem.withCandidates(file.sites());
      warn("--candidates", file.warnings(), report);
      demand.ifPresent(it -> report.warn(it.warningsOfSites("--candidates", file.sites())));
    } else if (candidates != null) {
      problem = problem.withDemandAsCandidates();
    }
    return distances == null
        ? new Question(problem, Optional.empty())
        : withTable(problem, reading.file.source(distances, distancesSheet, console), report);
  }

  private Question withTable(MultiSiteProblem problem, Source source, CommandOutput report) {
    DistanceReader reader = DistanceReader.create();
    Optional.ofNullable(distanceColumn).ifPresent(reader::column);
    DistanceFile file =
        about(
            "--distances",
            () ->
                reader.read(
                    source, problem.base().demand(), problem.existing(), problem.candidates()));
    warn("--distances", file.warnings(), report);
    MultiSiteProblem measured =
        problem.withDistances(
            distanceUnit == null ? file.table() : file.table().withUnit(distanceUnit));
    // Sites that are the demand's own points keep those points' coordinates.
    if (candidates == null
        && !file.candidates().isEmpty()
        && !areDemand(file.candidates(), problem.base().demand())) {
      measured = measured.withCandidates(file.candidates());
    }
    return new Question(measured, Optional.of(file.layout()));
  }

  private static boolean areDemand(List<Facility> sites, Demand demand) {
    if (sites.size() != demand.size()) {
      return false;
    }
    Set<String> demandIds = new HashSet<>();
    IntStream.range(0, demand.size()).forEach(point -> demandIds.add(demand.id(point)));
    return sites.stream().map(Facility::id).allMatch(demandIds::contains);
  }

  private static <T> T about(String option, Supplier<T> read) {
    try {
      return read.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(reworded(option, String.valueOf(e.getMessage())), e);
    }
  }

  private static void warn(String option, List<String> warnings, CommandOutput report) {
    report.warn(warnings.stream().map(warning -> reworded(option, warning)).toList());
  }

  /** The reader's advice is worded for the demand's file. */
  private static String reworded(String option, String message) {
    return option
        + ": "
        + message
            .replace("--sheet", option + "-sheet")
            .replace(", or leave such rows out with --skip-bad-rows", "");
  }

  private SiteCount count() {
    String text = sites == null ? "1" : sites.strip();
    if (text.equalsIgnoreCase("any")) {
      return SiteCount.any();
    }
    if (text.equalsIgnoreCase("fewest")) {
      return SiteCount.fewest();
    }
    Matcher counts = COUNTS.matcher(text);
    if (!counts.matches()) {
      throw Values.refusal(
          "--sites", text, "a count such as 3, a range such as 1-8, any or fewest");
    }
    int least = Integer.parseInt(counts.group(1));
    return Values.of(
        "--sites",
        () ->
            counts.group(2) == null
                ? SiteCount.exactly(least)
                : SiteCount.between(least, Integer.parseInt(counts.group(2))));
  }
}
