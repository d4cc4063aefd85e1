package io.gatepoint.core;

import static io.gatepoint.core.Providers.PARLAR;
import static io.gatepoint.core.Providers.PARLAR_OPTIMUM;
import static io.gatepoint.core.Providers.lazySolver;
import static io.gatepoint.core.Providers.parlar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import ch.qos.logback.classic.Level;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.Region;
import io.gatepoint.api.Solution;
import io.gatepoint.api.spi.NamedNorm;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Setting;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PluginLoadingTest {
  /** Sources of providers that are on no class path. */
  private static final Map<String, String> SOURCES =
      Map.of(
          "Taxi", norm("Taxi", "taxi", ""),
          "Cab", norm("Cab", "taxi", ""),
          "Crash", norm("Crash", "crash", "static { Integer.parseInt(\"licence\"); }"),
          "Orphan", "public class Orphan extends Taxi {}");

  @TempDir static Path classes;
  @TempDir Path plugins;
  @RegisterExtension final CapturedLog log = new CapturedLog();

  private static String norm(String type, String name, String body) {
    return """
        public class %s implements io.gatepoint.api.spi.NamedNorm {
          %s
          public String name() { return "%s"; }
          public io.gatepoint.api.Norm norm() { return io.gatepoint.api.Norm.lp(1); }
        }
        """
        .formatted(type, body, name);
  }

  @BeforeAll
  static void compile() throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    for (Map.Entry<String, String> source : SOURCES.entrySet()) {
      Path file = classes.resolve(source.getKey() + ".java");
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }

  /** Writes a jar that registers a class as a norm, and holds it if it exists. */
  private Path jar(String name, String type) throws IOException {
    Path file = plugins.resolve(name);
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + NamedNorm.class.getName()));
      jar.write(type.getBytes(StandardCharsets.UTF_8));
      if (SOURCES.containsKey(type)) {
        jar.putNextEntry(new JarEntry(type + ".class"));
        Files.copy(classes.resolve(type + ".class"), jar);
      }
    }
    return file;
  }

  private GatepointBuilder builder() {
    return Gatepoint.builder().pluginDirectory(plugins);
  }

  @Test
  void aJarInADirectoryAddsANormThatTakesAFactorAndAnAngle() throws IOException {
    jar("taxi.JAR", "Taxi");
    Files.writeString(plugins.resolve("._taxi.jar"), "a resource fork");
    Files.writeString(plugins.resolve("README.txt"), "not a plugin");

    Gatepoint gatepoint = builder().pluginDirectory(plugins.resolve(".")).strict(true).build();

    assertThat(gatepoint.norm("Taxi,factor=2,angle=30")).isEqualTo(Norm.lp(1).scaled(2).turned(30));
  }

  @Test
  void theCallersClassLoaderIsSearchedAndTheThreadsIsNot() throws IOException {
    Thread thread = Thread.currentThread();
    ClassLoader original = thread.getContextClassLoader();
    URL[] jars = {jar("taxi.jar", "Taxi").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(jars, original)) {
      thread.setContextClassLoader(loader);

      assertThat(Gatepoint.builder().classLoader(loader).build().norm("taxi"))
          .isEqualTo(Norm.lp(1));
      assertThatThrownBy(() -> Gatepoint.create().norm("taxi"))
          .hasMessageContaining("Unknown norm");
    } finally {
      thread.setContextClassLoader(original);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Missing", "Crash", "Orphan"})
  void aProviderThatFailsToLoadIsNamedAndTheRestStillLoad(String type) throws IOException {
    jar("a-broken.jar", type);
    jar("b-sound.jar", "Cab");

    Gatepoint gatepoint = builder().build();
    Solution solution = gatepoint.solve(parlar(gatepoint.norm("taxi"), Norm.lp(2)));

    assertThat(solution.cost()).isCloseTo(PARLAR_OPTIMUM, within(1e-7));
    assertThat(solution.warnings()).singleElement().asString().contains(type, "failed to load");
    assertThat(log.atLeast(Level.WARN)).singleElement().asString().contains(type);
    assertThatThrownBy(builder().strict(true).set("gatepoint.prefer.gates", "lost")::build)
        .isInstanceOf(ProviderException.class)
        .hasMessageContaining(type);
  }

  @Test
  void aDamagedJarIsNamed() throws IOException {
    Files.writeString(plugins.resolve("half-downloaded.jar"), "PK");

    assertThat(builder().build().solve(PARLAR).warnings())
        .singleElement()
        .asString()
        .contains("half-downloaded.jar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Cab", "Taxi"})
  void twoProvidersWithOneNameAreAnErrorThatNamesBothJars(String second) throws IOException {
    jar("taxi-1.0.jar", "Taxi");
    jar("taxi-2.0.jar", second);

    assertThatThrownBy(builder()::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("taxi-1.0.jar", "taxi-2.0.jar");
  }

  @Test
  void aWrongDirectoryIsRefusedWithTheReason() throws IOException {
    assertThatThrownBy(Gatepoint.builder().pluginDirectory(plugins.resolve("typo"))::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("typo does not exist");
    assertThatThrownBy(Gatepoint.builder().pluginDirectory(jar("taxi.jar", "Taxi"))::build)
        .hasMessageContaining("taxi.jar is a file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "l3", "blocked", "Two Words", ""})
  void aReservedOrMalformedNameFailsToLoad(String name) {
    NamedNorm norm = mock();
    when(norm.name()).thenReturn(name);

    assertThatThrownBy(Gatepoint.builder().add(norm).strict(true)::build)
        .isInstanceOf(ProviderException.class)
        .hasMessageContaining("its name '" + name + "'");
  }

  @Test
  void aProviderOfNoKindIsRefused() {
    assertThatThrownBy(Gatepoint.builder().add(() -> "vague")::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("RegionSolver");
  }

  @Test
  void providersMayShareASettingOnlyIfTheyAgreeOnIt() {
    GatepointBuilder builder =
        Gatepoint.builder().add(declaring("a", "laps", 3)).add(declaring("b", "laps", 3));

    assertThat(builder.build().policy()).containsEntry("gatepoint.laps", "3");
    assertThatThrownBy(builder.add(declaring("c", "laps", 4))::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("gatepoint.laps");
  }

  static Stream<String> ownKeys() {
    Stream<String> general =
        Gatepoint.create().policy().stringPropertyNames().stream()
            .map(key -> key.substring("gatepoint.".length()))
            // The thesis's solvers declare the safeguards, which other providers may share.
            .filter(name -> !name.contains(".") && !name.equals("safeguards"));
    return Stream.concat(general, Stream.of("prefer.line"));
  }

  @ParameterizedTest
  @MethodSource("ownKeys")
  void aProviderCannotTakeOverOneOfGatepointsOwnKeys(String name) {
    assertThatThrownBy(Gatepoint.builder().add(declaring("a", name, 3)).strict(true)::build)
        .isInstanceOf(ProviderException.class)
        .hasMessageContaining("gatepoint." + name + " is reserved");
  }

  private static RegionSolver declaring(String name, String setting, int defaultValue) {
    RegionSolver solver = lazySolver(name, Region.LINE);
    when(solver.settings()).thenReturn(List.of(Setting.count(setting, defaultValue)));
    return solver;
  }

  @ParameterizedTest
  @ValueSource(strings = {"gatepoint.prefer.gates", "gatepoint.strategy", "gatepoint.crash.laps"})
  void aPolicyThatNamesAProviderThatFailedToLoadGetsTheCauseAndNoGuess(String key)
      throws IOException {
    jar("crash.jar", "Crash");

    assertThatThrownBy(builder().set(key, "crash")::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("crash", "failed to load", "licence")
        .hasMessageNotContaining("you mean");
  }

  @Test
  void aNormThatFailedToLoadIsNotCalledUnknown() throws IOException {
    jar("crash.jar", "Crash");
    Gatepoint gatepoint = builder().build();

    assertThatThrownBy(() -> gatepoint.norm("crash"))
        .hasMessageContainingAll("failed to load", "licence");
  }
}
