package io.gatepoint.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the README and the tutorial show, and checks what they say is printed. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+");

  private static final Pattern LINK = Pattern.compile("]\\((?!http)([^#)]*)(?:#([^)]+))?\\)");

  @TempDir Path folder;

  private static Stream<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\\R(.*?)^```")
        .matcher(Files.readString(ROOT.resolve(page)))
        .results()
        .map(block -> block.group(1).replaceAll("\\\\\\R", " "));
  }

  static List<String> commands() throws IOException {
    List<String> commands = new ArrayList<>();
    for (String page : List.of("README.md", "docs/roads.md", "docs/results.md")) {
      blocks(page, "sh")
          .flatMap(String::lines)
          .filter(line -> line.startsWith("./gatepoint "))
          .forEach(commands::add);
    }
    return commands;
  }

  /** Each is a command after a dollar sign, and then some of the lines that it prints. */
  static Stream<String> transcripts() throws IOException {
    return Stream.concat(blocks("README.md", "console"), blocks("docs/tutorial.md", "console"));
  }

  static Stream<String> programs() throws IOException {
    return blocks("README.md", "java");
  }

  /** The manual's commands run in the project's root, and the tests in a module. */
  private Run run(String command) {
    List<String> words =
        WORD.matcher(command)
            .results()
            .skip(1)
            .map(word -> word.group().replaceAll("[\"']", ""))
            .toList();
    String[] args = words.toArray(String[]::new);
    for (int i = 1; i < args.length; i++) {
      if (words.get(i - 1).matches("--map|--out")) {
        args[i] = folder.resolve(Path.of(args[i]).getFileName()).toString();
      } else if (Files.exists(ROOT.resolve(args[i]))) {
        args[i] = ROOT.resolve(args[i]).toString();
      }
    }
    return Run.withInput("", args);
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void eachCommandPrintsWhatIsShown(String transcript) {
    List<String> lines = transcript.replaceAll(" +", " ").lines().toList();
    Run run = run(lines.get(0).substring("$ ".length()));

    assertThat(run.status()).isEqualTo(lines.get(1).startsWith("gatepoint:") ? 2 : 0);
    assertThat((run.out() + run.err()).replaceAll(" +", " "))
        .containsSubsequence(lines.subList(1, lines.size()));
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

  @Test
  void everyLinkLeadsToAPageAndAHeadingThatExist() throws IOException {
    List<Path> pages;
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      pages =
          Stream.concat(
                  Stream.of(ROOT.resolve("README.md")),
                  docs.filter(it -> it.toString().endsWith(".md")))
              .toList();
    }
    for (Path page : pages) {
      for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("a link in %s", page).contains(link.group(2));
        }
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d -]", "")
                    .strip()
                    .replace(' ', '-'))
        .toList();
  }
}
