package io.gatepoint.cli;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.io.files.Georeference;
import io.gatepoint.io.files.Source;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Crs;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a table's content cannot. */
final class FileOptions {
  static final String CRS_HELP = "The coordinate system of a file that does not name its own.";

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

  @Option(names = "--crs", order = 55, paramLabel = "EPSG:N", description = CRS_HELP)
  @Nullable String crs;

  static Optional<Crs> crs(@Nullable String name) {
    return Optional.ofNullable(name).map(code -> Values.of("--crs", () -> Crs.of(code)));
  }

  /** Returns the coordinates that the options alone give, where there is no demand to tell. */
  static Georeference georeference(Optional<Coordinates> kind, @Nullable String crsName) {
    Optional<Georeference> named = crs(crsName).map(Georeference::of);
    if (named.isPresent() && kind.isPresent() && named.get().coordinates() != kind.get()) {
      throw new InvalidInputException(
          "--crs %s contradicts --%s; give one."
              .formatted(crsName, kind.get().name().toLowerCase(Locale.ROOT)));
    }
    return named.orElseGet(() -> Georeference.of(kind.orElse(Coordinates.PLANAR)));
  }

  /** A road map is in longitude and latitude, so the files are read in or brought into those. */
  void requireGeographic() {
    if (planar) {
      throw new InvalidInputException(
          "--roads needs longitude and latitude; drop --planar, and name a grid with --crs.");
    }
    geographic = true;
  }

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
    source = crs(crs).map(source::withCrs).orElse(source);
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
