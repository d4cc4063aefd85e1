package io.gatepoint.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example application, with what Maven gives a project that depends on core alone. */
class EmbedderTest {
  private static final Path SOURCES = Path.of("../examples/depot-planner/src/main/java");
  private static final String MAIN = "com.example.depots.DepotPlanner";

  @TempDir static Path application;
  private static String libraries;

  @BeforeAll
  static void compile() throws IOException {
    libraries = Files.readString(Path.of("target/embedder-path.txt")).strip();
    List<String> arguments =
        new ArrayList<>(List.of("-p", libraries, "-d", application.toString()));
    try (Stream<Path> files = Files.walk(SOURCES)) {
      files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }

  @Test
  void getsNoLibraryButGuiceWithItsOwnAndTheLoggingApi() {
    Path[] entries =
        Stream.of(libraries.split(File.pathSeparator)).map(Path::of).toArray(Path[]::new);

    assertThat(ModuleFinder.of(entries).findAll())
        .extracting(module -> module.descriptor().name())
        .filteredOn(name -> !name.matches("io\\.gatepoint\\.(api|core|solvers\\.(?!polygon).*)"))
        .containsExactlyInAnyOrder(
            "com.google.guice",
            "aopalliance",
            "jakarta.inject",
            "com.google.common",
            "com.google.common.util.concurrent.internal",
            "com.google.errorprone.annotations",
            "com.google.j2objc.annotations",
            "listenablefuture",
            "org.jspecify",
            "org.slf4j");
  }

  @Test
  void findsTheSolversOnTheClassPath(@TempDir Path folder) throws Exception {
    assertSolvesQuietly(folder, "-cp", application + File.pathSeparator + libraries, MAIN);
  }

  @Test
  void findsTheSolversOnTheModulePath(@TempDir Path folder) throws Exception {
    assertSolvesQuietly(
        folder,
        "-p",
        application + File.pathSeparator + libraries,
        "-m",
        "com.example.depots/" + MAIN);
  }

  private static void assertSolvesQuietly(Path folder, String... arguments) throws Exception {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder java =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    java.command().addAll(List.of(arguments));
    // The JVM would announce these on standard error.
    java.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));

    int status = java.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();

    assertThat(Files.readAllLines(err))
        .as("all but SLF4J's notice that it has no provider")
        .allMatch(line -> line.startsWith("SLF4J"));
    assertThat(status).isZero();
    assertThat(Files.readString(out)).contains("(OPTIMAL)", "Solved by l1, ");
  }
}
