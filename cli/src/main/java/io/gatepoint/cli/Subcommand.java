package io.gatepoint.cli;

import io.gatepoint.api.internal.Text;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What all commands share: a report as text or JSON, progress, and errors as exit statuses. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Subcommand implements Callable<Integer> {
  @Option(names = "--json", order = 90, description = "Print one JSON object, with every digit.")
  boolean json;

  @Option(
      names = "--verbose",
      order = 91,
      description = "Log choices and timings; show stack traces.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      order = 92,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private @Nullable Console console;

  /** Does the work. Nothing is printed until it has succeeded. */
  abstract CommandOutput run(Console streams, ProgressLine progress) throws IOException;

  final Subcommand attach(Console streams) {
    console = streams;
    return this;
  }

  @Override
  public final Integer call() {
    Console streams = Objects.requireNonNull(console);
    if (verbose) {
      Logging.showDetails();
    }
    try {
      CommandOutput report;
      try (ProgressLine progress = ProgressLine.start(streams)) {
        report = run(streams, progress);
      }
      report.print(streams.out(), json);
      report.failures().forEach(it -> streams.err().println("gatepoint: " + Text.printable(it)));
      return report.failures().isEmpty() ? 0 : Errors.FAILURE;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return Errors.report(e, streams.err(), verbose);
    }
  }
}
