package io.gatepoint.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the README shows. */
class ReadmeTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+");

  @TempDir Path folder;

  private static Stream<String> blocks(String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\\R(.*?)^```")
        .matcher(Files.readString(ROOT.resolve("README.md")))
        .results()
        .map(block -> block.group(1));
  }

  static List<String> commands() throws IOException {
    return blocks("(?:sh|bash|shell|console)")
        .flatMap(block -> block.replaceAll("\\\\\\R", " ").lines())
        .map(line -> line.replaceFirst("^\\$ ", "").replaceFirst(" +#.*", ""))
        .filter(line -> line.startsWith("./gatepoint "))
        .toList();
  }

  static Stream<String> programs() throws IOException {
    return blocks("java");
  }

  /** The README's commands run in the project's root, and the tests in a module. */
  private Run run(String command) {
    List<String> words =
        WORD.matcher(command)
            .results()
            .skip(1)
            .map(word -> word.group().replaceAll("[\"']", ""))
            .toList();
    String[] args = words.toArray(String[]::new);
    for (int i = 1; i < args.length; i++) {
      if (words.get(i - 1).equals("--map")) {
        args[i] = folder.resolve(Path.of(args[i]).getFileName()).toString();
      } else if (Files.exists(ROOT.resolve(args[i]))) {
        args[i] = ROOT.resolve(args[i]).toString();
      }
    }
    return Run.withInput("", args);
  }

  @Test
  void theFirstCommandPrintsParlarsOptimum() throws IOException {
    assertThat(run(commands().get(0)).answer()).contains("(9, 4.5)", "127.017577");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandGivesAnAnswer(String command) {
    assertThat(run(command).answer()).isNotBlank();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void eachJavaBlockCompilesAndRuns(String block) throws Exception {
    String source =
        "%s%npublic class Example { public static void run() throws Exception {%n%s%n}}"
            .formatted(
                block.lines().filter(line -> line.startsWith("import ")).collect(joining("\n")),
                block.lines().filter(line -> !line.startsWith("import ")).collect(joining("\n")));
    Path file = Files.writeString(folder.resolve("Example.java"), source);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String[] options = {
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-cp",
      System.getProperty("java.class.path"),
      file.toString()
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, options);
    assertThat(status).as("%s", messages).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass("Example").getMethod("run").invoke(null);
    }
  }
}
