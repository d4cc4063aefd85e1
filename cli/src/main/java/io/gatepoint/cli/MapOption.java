package io.gatepoint.cli;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.io.map.SiteMap;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that asks for a picture. */
final class MapOption {
  @Option(
      names = "--map",
      order = 81,
      paramLabel = "FILE",
      description = "Draw the result, as .svg or as .geojson for a GIS.")
  @Nullable Path file;

  /** Refuses a file that could not or must not be written, before any long work. */
  void check(List<Path> inputs) throws IOException {
    if (file == null) {
      return;
    }
    if (!endsWith(file, ".svg") && !endsWith(file, ".geojson") && !endsWith(file, ".json")) {
      throw Values.refusal("--map", file.toString(), "a name that ends in .svg or .geojson");
    }
    Path directory = file.toAbsolutePath().getParent();
    if (directory == null || !Files.isDirectory(directory) || Files.isDirectory(file)) {
      throw Values.refusal("--map", file.toString(), "a file in a directory that exists");
    }
    if (!Files.isWritable(Files.exists(file) ? file : directory)) {
      throw Values.refusal("--map", file.toString(), "a place where you may write");
    }
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new InvalidInputException(
            "--map would overwrite the input " + input + "; choose another name.");
      }
    }
  }

  private static boolean endsWith(Path path, String extension) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  void write(Supplier<SiteMap> drawing, CommandOutput report, ProgressLine progress)
      throws IOException {
    if (file == null) {
      return;
    }
    progress.say("Drawing the map");
    StringWriter text = new StringWriter();
    if (endsWith(file, ".svg")) {
      drawing.get().writeSvg(text);
    } else {
      SiteMap map = drawing.get();
      report.crs().map(map::withCrs).orElse(map).writeGeoJson(text);
    }
    report.save("Map", file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
  }
}
