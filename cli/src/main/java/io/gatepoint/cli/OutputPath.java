package io.gatepoint.cli;

import io.gatepoint.api.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The checks of a file that an option names for writing. */
final class OutputPath {
  private OutputPath() {}

  static boolean endsWith(Path path, String... extensions) {
    return Stream.of(extensions).anyMatch(path.toString().toLowerCase(Locale.ROOT)::endsWith);
  }

  /** Refuses a file that could not or must not be written, before any long work. */
  static void check(String option, Path file, List<Path> inputs) throws IOException {
    Path directory = file.toAbsolutePath().getParent();
    if (directory == null || !Files.isDirectory(directory) || Files.isDirectory(file)) {
      throw Values.refusal(option, file.toString(), "a file in a directory that exists");
    }
    if (!Files.isWritable(Files.exists(file) ? file : directory)) {
      throw Values.refusal(option, file.toString(), "a place where you may write");
    }
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new InvalidInputException(
            option + " would overwrite the input " + input + "; choose another name.");
      }
    }
  }
}
