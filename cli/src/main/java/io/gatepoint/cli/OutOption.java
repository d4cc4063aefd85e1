package io.gatepoint.cli;

import io.gatepoint.io.tables.PlanWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that asks for a table of who is served from where. */
final class OutOption {
  @Option(
      names = "--out",
      order = 84,
      paramLabel = "FILE",
      description = "Write who is served from where, as .xlsx or .csv.")
  @Nullable Path file;

  private List<Path> inputs = List.of();

  void check(List<Path> inputs) throws IOException {
    this.inputs = inputs;
    if (file != null) {
      if (!OutputPath.endsWith(file, ".xlsx", ".csv")) {
        throw Values.refusal("--out", file.toString(), "a name that ends in .xlsx or .csv");
      }
      OutputPath.check("--out", file, inputs);
    }
  }

  void write(Supplier<PlanWriter> plan, CommandOutput report, ProgressLine progress) {
    if (file == null) {
      return;
    }
    progress.say("Writing the table");
    PlanWriter plain = plan.get().withWarnings(report.warningsToHandOn(inputs));
    for (Map.Entry<String, String> note : report.notes().entrySet()) {
      plain = plain.withNote(note.getKey(), note.getValue());
    }
    PlanWriter writer = report.crs().map(plain::withCrs).orElse(plain);
    boolean isCsv = OutputPath.endsWith(file, ".csv");
    report.save(
        "Table", file, out -> report.warn(isCsv ? writer.writeCsv(out) : writer.writeXlsx(out)));
  }
}
