package io.gatepoint.cli;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Problem;
import io.gatepoint.api.SiteCount;
import io.gatepoint.io.files.SiteFile;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for several sites. */
final class SiteOptions {
  private static final Pattern COUNTS = Pattern.compile("(\\d{1,9})(?:\\s*[-–]\\s*(\\d{1,9}))?");

  @Option(
      names = "--sites",
      order = 11,
      paramLabel = "N|A-B|any",
      description =
          "How many new sites: N, a plan for each count from A to B, or the count that costs least.")
  @Nullable String sites;

  @Option(
      names = "--existing",
      order = 12,
      paramLabel = "FILE",
      description = "Sites that stay open at no cost, with columns as for the demand.")
  @Nullable Path existing;

  @Option(
      names = "--existing-sheet",
      order = 13,
      paramLabel = "NAME",
      description = "Their sheet, if that file is a workbook.")
  @Nullable String existingSheet;

  @Option(
      names = "--site-cost",
      order = 14,
      paramLabel = "C",
      description = "The cost of each new site, in units of weight x distance.")
  @Nullable String siteCost;

  boolean areGiven() {
    return sites != null || existing != null || siteCost != null;
  }

  Stream<Path> files() {
    return Stream.ofNullable(existing);
  }

  /** Refuses what is wrong in the options themselves, before any file is read. */
  void check() {
    count();
    cost();
    if (existingSheet != null && existing == null) {
      throw new InvalidInputException("--existing-sheet needs --existing; give the workbook too.");
    }
  }

  /** Returns the problem, and puts any doubts about the existing sites' file in the report. */
  MultiSiteProblem problem(
      Problem base, DemandOptions reading, Console console, CommandOutput report) {
    MultiSiteProblem problem =
        Values.of("--site-cost", () -> MultiSiteProblem.of(base, count()).withSiteCost(cost()));
    Path file = existing;
    if (file == null) {
      return problem;
    }
    try {
      SiteFile read =
          reading.readSites(reading.file.source(file, existingSheet, console), base.coordinates());
      report.warn(read.warnings().stream().map(SiteOptions::aboutExisting).toList());
      return problem.withExisting(read.sites());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(aboutExisting(String.valueOf(e.getMessage())), e);
    }
  }

  /** The reader's advice is worded for the demand's file. */
  private static String aboutExisting(String message) {
    return "--existing: "
        + message
            .replace("--sheet", "--existing-sheet")
            .replace(", or leave such rows out with --skip-bad-rows", "");
  }

  private SiteCount count() {
    String text = sites == null ? "1" : sites.strip();
    if (text.equalsIgnoreCase("any")) {
      return SiteCount.any();
    }
    Matcher counts = COUNTS.matcher(text);
    if (!counts.matches()) {
      throw Values.refusal("--sites", text, "a count such as 3, a range such as 1-8, or any");
    }
    int least = Integer.parseInt(counts.group(1));
    return Values.of(
        "--sites",
        () ->
            counts.group(2) == null
                ? SiteCount.exactly(least)
                : SiteCount.between(least, Integer.parseInt(counts.group(2))));
  }

  private double cost() {
    return siteCost == null
        ? 0
        : Values.number("--site-cost", siteCost, "a number without separators, as in 250000");
  }
}
