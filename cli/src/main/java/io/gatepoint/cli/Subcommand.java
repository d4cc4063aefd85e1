package io.gatepoint.cli;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.internal.Text;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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

  @Spec @Nullable CommandSpec command;

  /** Warnings to print after a refusal that they may explain. */
  List<String> doubts = List.of();

  private @Nullable Console console;

  /** Does the work. Nothing is printed until it has succeeded. */
  abstract CommandOutput run(Console streams, ProgressLine progress) throws IOException;

  /** Lets any polygon options of a command name the file of the feature at fault. */
  private static InvalidInputException located(InvalidInputException refusal, CommandSpec options) {
    InvalidInputException result =
        options.userObject() instanceof TerritoryOptions territory
            ? territory.locate(refusal)
            : refusal;
    for (CommandSpec mixin : options.mixins().values()) {
      result = located(result, mixin);
    }
    return result;
  }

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
    } catch (InvalidInputException e) {
      int status =
          Errors.report(located(e, Objects.requireNonNull(command)), streams.err(), verbose);
      doubts.forEach(it -> streams.err().println("gatepoint: Warning: " + Text.printable(it)));
      return status;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return Errors.report(e, streams.err(), verbose);
    }
  }
}
