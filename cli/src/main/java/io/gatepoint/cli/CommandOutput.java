package io.gatepoint.cli;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.files.OutputFile;
import io.gatepoint.io.geo.Crs;
import io.gatepoint.io.json.JsonAnswers;
import io.gatepoint.io.json.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a command found, in two forms: labelled lines for people, and fields for programs. */
final class CommandOutput {
  private static final int LABEL_WIDTH = 11;
  private static final int MOST_PLACES = 10;

  private final JsonObject fields = new JsonObject();
  private final List<String> lines = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private final List<Consumer<PrintWriter>> tables = new ArrayList<>();

  private final Map<String, String> notes = new LinkedHashMap<>();
  private @Nullable Crs crs;

  /** Adds a JSON field: text, a number, a boolean, or a list or object of these. */
  CommandOutput field(String name, Object value) {
    fields.with(name, value);
    return this;
  }

  CommandOutput fields(JsonObject more) {
    fields.withAll(more);
    return this;
  }

  CommandOutput line(String label, String text) {
    lines.add(labelled(label, text));
    return this;
  }

  private static String labelled(String label, String text) {
    return label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + Text.printable(text);
  }

  CommandOutput warn(List<String> more) {
    more.stream().filter(warning -> !warnings.contains(warning)).forEach(warnings::add);
    return this;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the warnings for a file that is handed on, whose reader needs no directories. */
  List<String> warningsToHandOn(List<Path> inputs) {
    List<String> result = new ArrayList<>(warnings);
    for (Path input : inputs) {
      result.replaceAll(
          text -> text.replace(input.toString(), String.valueOf(input.getFileName())));
    }
    return result;
  }

  /** Keeps a fact that the answer itself lacks, for the files that are handed on. */
  CommandOutput note(String label, String text) {
    notes.put(label, text);
    return this;
  }

  Map<String, String> notes() {
    return notes;
  }

  /** Gives the sites so far in longitude and latitude too, and has a map drawn in them. */
  void locateIn(Crs system) {
    crs = system;
    List<Point> places = JsonAnswers.addLonLat(fields.with("crs", system.name()), system);
    if (!places.isEmpty()) {
      line(
          "Lon, lat",
          places.stream()
                  .limit(MOST_PLACES)
                  .map(place -> Formatting.pair(place, CoordinateSystem.LON_LAT, 0))
                  .collect(Collectors.joining(", "))
              + (places.size() > MOST_PLACES ? "; --json has them all" : ""));
    }
  }

  /** Returns the system of the answer's plane coordinates, if it is known. */
  Optional<Crs> crs() {
    return Optional.ofNullable(crs);
  }

  /**
   * Writes a file and names it on a line. A failure is kept for later, so the answer is not lost.
   */
  void save(String label, Path file, OutputFile.Content content) {
    try {
      OutputFile.write(file, content);
      line(label, file.toString());
    } catch (IOException e) {
      String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
      failures.add(
          "%s could not be written (%s); an earlier file of that name is as it was."
              .formatted(file, reason == null ? "check its directory" : reason));
    }
  }

  /** Returns a sentence for each file that could not be written. */
  List<String> failures() {
    return failures;
  }

  /** Adds a table below the lines. Its rows are walked twice, and never held. */
  CommandOutput table(List<String> heading, Iterable<List<String>> rows) {
    tables.add(out -> printTable(out, heading, rows));
    return this;
  }

  void print(PrintWriter out, boolean json) throws IOException {
    if (json) {
      fields.with("warnings", warnings).write(out);
      out.println();
      return;
    }
    lines.forEach(out::println);
    warnings.forEach(warning -> out.println(labelled("Warning", warning)));
    tables.forEach(table -> table.accept(out));
  }

  private static void printTable(
      PrintWriter out, List<String> heading, Iterable<List<String>> rows) {
    int[] widths = heading.stream().mapToInt(String::length).toArray();
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Math.min(width(row.get(i)), 40));
      }
    }
    out.println();
    printRow(out, heading, widths);
    rows.forEach(row -> printRow(out, row, widths));
  }

  private static int width(String text) {
    return text.codePoints().map(letter -> letter < 128 ? 1 : width(letter)).sum();
  }

  /** A terminal gives a combining accent no column, and an East Asian character two. */
  private static int width(int letter) {
    int type = Character.getType(letter);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(letter)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
      default -> 1;
    };
  }

  private static void printRow(PrintWriter out, List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      line.append(cells.get(i))
          .append(" ".repeat(2 + Math.max(0, widths[i] - width(cells.get(i)))));
    }
    out.println(Text.printable(line.toString().stripTrailing()));
  }
}
