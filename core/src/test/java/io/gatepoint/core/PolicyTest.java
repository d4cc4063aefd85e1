package io.gatepoint.core;

import static io.gatepoint.core.Providers.PARLAR;
import static io.gatepoint.core.Providers.solver;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.mockito.Mockito.when;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Setting;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PolicyTest {
  @TempDir Path folder;

  private static Properties properties(String... keysAndValues) {
    Properties properties = new Properties();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      properties.setProperty(keysAndValues[i], keysAndValues[i + 1]);
    }
    return properties;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          gatepoint.tolerence            | 1e-6    | Did you mean 'gatepoint.tolerance'?
          gatepoint.timeLimit            | 1s      | Did you mean 'gatepoint.time-limit'?
          gatpoint.threads               | 2       | Did you mean 'gatepoint.threads'?
          GATEPOINT_TIME_LIMIT           | 1s      | Did you mean 'gatepoint.time-limit'?
          strategy                       | auto    | Did you mean 'gatepoint.strategy'?
          prefer.gates                   | l1      | Did you mean 'gatepoint.prefer.gates'?
          gatepoint.prefr.gates          | l1      | Did you mean 'gatepoint.prefer.gates'?
          gatepoint.prefer.gate          | l1      | Did you mean 'gates'? Known: gates, routes, left
          gatepoint.strategy             | atuo    | Did you mean 'auto'? Known: auto
          gatepoint.prefer.gates         | braket  | Did you mean 'bracket'? Known: bracket, l1, linf
          gatepoint.forbid.left          | l1mesh  | Did you mean 'l1-mesh'?
          gatepoint.forbid.left          | bracket | Unknown region solver 'bracket'
          gatepoint.prefer.routes        | any     | None is installed
          gatepoint.prefer.gates.l1/linv | l1      | Did you mean 'linf'?
          gatepoint.prefer.gates.l1      | l1      | two names, left then right
          gatepoint.prefer.left.l1/l2/l3 | l1-mesh | two names, left then right
          gatepoint.tolerance            | 0       | is '0'; use a relative gap
          gatepoint.tolerance            | NaN     | is 'NaN'; use a relative gap
          gatepoint.tolerance            | 0,001   | is '0,001'; use a relative gap
          gatepoint.time-limit           | 30      | use a time with its unit
          gatepoint.time-limit           | PT-1S   | use a time with its unit
          gatepoint.threads              | 0       | use a whole number from 1
          gatepoint.threads              | 1.5     | use a whole number from 1
          gatepoint.seed                 | random  | use a whole number
          gatepoint.strict               | ture    | Did you mean 'true'?
          """)
  void aMistakeIsRefusedAtStartUpWithWhatToWriteInstead(String key, String value, String advice) {
    assertThatThrownBy(() -> Gatepoint.create(properties(key, value)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(key, advice);
  }

  @Test
  void anApplicationsOwnKeysAreLeftAlone() {
    Properties shared =
        properties("server.port", "80", "datapoint.size", "4", "GATEPOINT_HOME", "/");

    assertThat(Gatepoint.create(shared).policy()).isEqualTo(Gatepoint.create().policy());
  }

  @Test
  void defaultsOfPropertiesAndValuesThatAreNotStringsCount() {
    Properties properties = new Properties(properties("gatepoint.seed", "7"));
    properties.put("gatepoint.threads", 3);

    assertThat(Gatepoint.create(properties).policy())
        .containsEntry("gatepoint.seed", "7")
        .containsEntry("gatepoint.threads", "3");
  }

  @Test
  void eachLayerIsLaidOverTheLastWhateverTheOrderOfTheCalls() throws IOException {
    Files.writeString(
        folder.resolve("gatepoint.properties"),
        "gatepoint.threads=5\ngatepoint.seed=5\ngatepoint.time-limit=5s");
    Path file =
        Files.writeString(folder.resolve("mine"), "gatepoint.seed=6\ngatepoint.time-limit=6s");
    URL[] classPath = {folder.toUri().toURL()};

    try (URLClassLoader loader = new URLClassLoader(classPath, getClass().getClassLoader())) {
      GatepointBuilder builder =
          Gatepoint.builder()
              .set("gatepoint.time-limit", "7s")
              .policyFile(file)
              .classLoader(loader);

      assertThat(builder.build().policy())
          .containsEntry("gatepoint.strategy", "auto")
          .containsEntry("gatepoint.threads", "5")
          .containsEntry("gatepoint.seed", "6")
          .containsEntry("gatepoint.time-limit", "7s");
    }
  }

  @Test
  void theBuilderMirrorsTheKeysAndThePolicyPrintsBack() {
    Properties policy =
        Gatepoint.builder()
            .tolerance(1e-4)
            .timeLimit(Duration.ofMillis(1500))
            .threads(3)
            .seed(Long.MIN_VALUE)
            .strict(true)
            .set("gatepoint.forbid.gates.l1/*", "l1")
            .build()
            .policy();

    assertThat(policy)
        .containsEntry("gatepoint.tolerance", "1.0E-4")
        .containsEntry("gatepoint.time-limit", "PT1.5S")
        .containsEntry("gatepoint.threads", "3")
        .containsEntry("gatepoint.seed", "-9223372036854775808")
        .containsEntry("gatepoint.strict", "true")
        .containsEntry("gatepoint.forbid.gates.l1/*", "l1");
    assertThat(Gatepoint.create(policy).policy()).isEqualTo(policy);
  }

  @Test
  void aSolverGetsItsSettingsAndTheSeedFromThePolicy() {
    Setting laps = Setting.count("mine.laps", 5);
    double unlimited = Double.POSITIVE_INFINITY;
    Setting reach = Setting.number("mine.reach", unlimited, 0, unlimited);
    List<Double> seen = new ArrayList<>();
    RegionSolver mine =
        solver(
            "mine",
            Region.LINE,
            search -> {
              seen.addAll(
                  List.of(search.setting(laps), search.setting(reach), 1.0 * search.seed()));
              return RegionResult.of(search.start(), 0);
            });
    when(mine.settings()).thenReturn(List.of(laps, reach));
    GatepointBuilder builder = Gatepoint.builder().add(mine).seed(42);

    builder.set("gatepoint.mine.laps", "9").build().solve(PARLAR);

    assertThat(seen).containsExactly(9.0, unlimited, 42.0);
    assertThatThrownBy(builder.set("gatepoint.mine.laps", "2.5")::build)
        .hasMessage("gatepoint.mine.laps is '2.5'; use a whole number of at least 1.");
    assertThatThrownBy(builder.set("mine.lap", "2")::build)
        .hasMessageContaining("Did you mean 'gatepoint.mine.laps'?");
  }

  static Stream<Arguments> savedFiles() {
    String clean = "# política\ngatepoint.tolerance=1e-6\ngatepoint.seed=7\n";
    return Stream.of(
        arguments("\ufeff" + clean, "UTF-8"),
        arguments("\ufeff" + clean, "UTF-16LE"),
        arguments(clean, "UTF-16LE"),
        arguments(clean, "UTF-16"),
        arguments(clean, "windows-1252"),
        arguments(clean.replace("\n", "\r\n\r\n"), "UTF-8"),
        arguments(clean.replace("\n", " \t\r"), "UTF-8"),
        arguments(clean.replace("=", "\u00a0=\u00a0") + "\u00a0\n", "UTF-8"),
        arguments(clean.replace("=", ": "), "UTF-8"),
        arguments(clean + "\ufeff" + clean, "UTF-8"));
  }

  @ParameterizedTest
  @MethodSource("savedFiles")
  void aFileReadsTheSameHoweverItWasSaved(String text, String charset) throws IOException {
    Path file = Files.write(folder.resolve("policy"), text.getBytes(charset));

    assertThat(Gatepoint.builder().policyFile(file).build().policy())
        .containsEntry("gatepoint.tolerance", "1e-6")
        .containsEntry("gatepoint.seed", "7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          gatepoint.seed=1;gatepoint.seed = 2 | as '1' and as '2'; keep one
          gatepoint.seed=1 # lucky            | is '1 # lucky'
          server.port=80                      | Unknown policy key 'server.port'
          gatepoint.prefer.gates=fast         | Unknown gate finder 'fast'
          gatepoint.strategy=C:\\users        | double the backslash
          """)
  void aMistakeInAFileNamesTheFile(String lines, String advice) throws IOException {
    Path file = Files.writeString(folder.resolve("depot.properties"), lines.replace(';', '\n'));

    assertThatThrownBy(() -> Gatepoint.builder().policyFile(file).build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("depot.properties", advice);
  }

  @Test
  void aMissingFileIsNamed() {
    assertThatThrownBy(() -> Gatepoint.builder().policyFile(folder.resolve("typo")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("typo does not exist");
  }
}
