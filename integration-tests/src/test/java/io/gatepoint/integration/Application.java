package io.gatepoint.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * An embedder's program, compiled as a module and run in a JVM of its own.
 *
 * @param folder holds its classes and its output
 * @param libraries the path that Maven gives it
 * @param main its main class, whose package has the module's name
 */
record Application(Path folder, String libraries, String main) {
  /** Where the JVM finds the program and its libraries. */
  enum Launch {
    CLASS_PATH,
    MODULE_PATH
  }

  /** Returns the run-time path of a project that depends on one of this build's modules alone. */
  static String librariesOf(String module) throws IOException {
    Path target = Path.of("..", module, "target");
    return target.resolve("classes")
        + File.pathSeparator
        + Files.readString(target.resolve("runtime-path.txt")).strip();
  }

  static Application compile(Path sources, String main, String libraries, Path folder)
      throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-p", libraries, "-d", folder.resolve("classes").toString()));
    try (Stream<Path> files = Files.walk(sources)) {
      files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(Charset.defaultCharset())).isZero();
    return new Application(folder, libraries, main);
  }

  /** Returns the names of the modules on a path. */
  static List<String> modules(String libraries) {
    Path[] entries =
        Stream.of(libraries.split(File.pathSeparator)).map(Path::of).toArray(Path[]::new);
    return ModuleFinder.of(entries).findAll().stream().map(it -> it.descriptor().name()).toList();
  }

  /** Returns what the program prints. It must succeed, and keep standard error quiet. */
  String run(Launch launch, String... arguments) throws IOException, InterruptedException {
    String path = folder.resolve("classes") + File.pathSeparator + libraries;
    String module = main.substring(0, main.lastIndexOf('.'));
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1");
    java.command()
        .addAll(
            launch == Launch.CLASS_PATH
                ? List.of("-cp", path, main)
                : List.of("-p", path, "-m", module + "/" + main));
    java.command().addAll(List.of(arguments));
    // The JVM would announce these on standard error.
    java.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    Path out = folder.resolve(launch + ".out");
    Path err = folder.resolve(launch + ".err");

    int status = java.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();

    assertThat(Files.readAllLines(err))
        .as("all but SLF4J's notice that it has no provider")
        .allMatch(line -> line.startsWith("SLF4J"));
    assertThat(status).isZero();
    return Files.readString(out);
  }
}
