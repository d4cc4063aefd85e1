package io.gatepoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.gatepoint.api.Norm;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds examples/block-norm against the API alone, and drops its jar into a directory. */
class ExamplePluginTest {
  private static final Path SOURCES = Path.of("../examples/block-norm/src/main");

  @TempDir static Path plugins;

  @BeforeAll
  static void buildThePlugin(@TempDir Path classes) throws Exception {
    String api = locationOf(Norm.class) + File.pathSeparator + locationOf(Nullable.class);
    List<String> javac =
        new ArrayList<>(List.of("-cp", api, "-encoding", "UTF-8", "-d", classes.toString()));
    try (Stream<Path> files = Files.walk(SOURCES.resolve("java"))) {
      files.filter(Files::isRegularFile).forEach(file -> javac.add(file.toString()));
    }
    runTool("javac", javac.toArray(String[]::new));
    String jar = plugins.resolve("block-norm.jar").toString();
    runTool("jar", "cf", jar, "-C", classes.toString(), ".", "-C", SOURCES + "/resources", ".");
  }

  private static Path locationOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static void runTool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static String run(String command) {
    List<String> arguments = new ArrayList<>(List.of(command.split(" ")));
    arguments.addAll(List.of("--plugins", plugins.toString(), "--set", "gatepoint.strict=true"));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false);

    int status = Main.run(console, arguments.toArray(String[]::new));

    assertThat(err.toString()).isEmpty();
    assertThat(status).isZero();
    return out.toString();
  }

  private static JsonNode json(String command) throws IOException {
    return new ObjectMapper().readTree(run(command + " --json"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"octilinear", "octilinear,factor=0.9,angle=29"})
  void itsGateFinderDoesTheWorkAndAgreesWithTheGeneralOne(String norm) throws IOException {
    String solve = "solve ../examples/parlar-18.csv --line 0,0,2,1 --right l2 --left " + norm;

    JsonNode own = json(solve);
    JsonNode general = json(solve + " --set gatepoint.forbid.gates=block");

    assertThat(own.get("status").asText()).isEqualTo("OPTIMAL");
    assertThat(own.get("providers")).extracting(JsonNode::asText).contains("block");
    assertThat(general.get("providers")).extracting(JsonNode::asText).contains("bracket");
    assertThat(own.get("cost").asDouble()).isCloseTo(general.get("cost").asDouble(), within(1e-7));
  }

  @Test
  void itsNormMeasuresATripAlongADiagonalAndAStreet() throws IOException {
    assertThat(json("route --norm octilinear --from 0,0 --to 7,3").get("distance").asDouble())
        .isCloseTo(3 * Math.sqrt(2) + 4, within(1e-12));
  }

  @Test
  void thePlanShowsItsGateFinderAsChosen() {
    assertThat(run("strategies --line 0,0,2,1 --left octilinear --right l2"))
        .containsPattern("block\\W+chosen");
  }
}
