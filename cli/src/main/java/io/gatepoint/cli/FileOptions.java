package io.gatepoint.cli;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.io.files.Source;
import io.gatepoint.io.geo.Coordinates;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a table's content cannot. */
final class FileOptions {
  @Option(
      names = "--geographic",
      order = 50,
      description =
          "Coordinates are longitude and latitude; distances are in km. Implied by names such as lon and lat.")
  boolean geographic;

  @Option(
      names = "--planar",
      order = 51,
      description = "Coordinates are x and y, whatever the file implies.")
  boolean planar;

  @Option(
      names = "--decimal",
      order = 52,
      paramLabel = "point|comma",
      description = "The decimal mark, for numbers such as 1.234 and 1,234.")
  @Nullable String decimal;

  @Option(
      names = "--encoding",
      order = 53,
      paramLabel = "NAME",
      description = "The text's encoding, such as windows-1251.")
  @Nullable String encoding;

  @Option(names = "--sheet", order = 54, paramLabel = "NAME", description = "The workbook's sheet.")
  @Nullable String sheet;

  Optional<Coordinates> coordinates() {
    if (geographic && planar) {
      throw new InvalidInputException("--geographic and --planar contradict each other; give one.");
    }
    return Optional.of(geographic ? Coordinates.GEOGRAPHIC : Coordinates.PLANAR)
        .filter(kind -> geographic || planar);
  }

  /** Returns a file, or for "-" standard input. */
  Source source(Path file, Console console) {
    return source(file, sheet, console);
  }

  /** Returns another file than the demand's, which has a sheet of its own. */
  Source source(Path file, @Nullable String sheetName, Console console) {
    Source source =
        file.toString().equals("-") ? Source.of("standard input", console.in()) : Source.of(file);
    if (decimal != null) {
      source = source.withDecimalMark(mark(decimal));
    }
    if (encoding != null) {
      source = source.withEncoding(charset(encoding));
    }
    return sheetName == null ? source : source.withSheet(sheetName);
  }

  private static char mark(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "point", "dot", "." -> '.';
      case "comma", "," -> ',';
      default -> throw Values.refusal("--decimal", text, "point or comma");
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw Values.refusal("--encoding", name, "a name such as UTF-8, windows-1251 or Shift_JIS");
    }
  }
}
