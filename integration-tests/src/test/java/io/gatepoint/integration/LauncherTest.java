package io.gatepoint.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher in a directory of its own, with a java and an mvn that only record their calls. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String JAVA =
      """
      #!/bin/sh
      for word; do
        case $word in -XX:SharedArchiveFile=*) archive=${word#*=} ;; -Xshare:dump) dumps=1 ;; esac
      done
      if [ -n "$dumps" ]; then : >"$archive"; fi
      printf '%s\\n' "$@"
      exit "${STATUS:-0}"
      """;
  private static final String MAVEN =
      """
      #!/bin/sh
      echo built >>"$ROOT/builds"
      [ -z "$BROKEN" ] && : >"$ROOT/cli/target/gatepoint.jar"
      """;

  @TempDir Path root;

  private record Call(int status, List<String> words) {}

  @BeforeEach
  void install() throws IOException {
    Files.createDirectories(root.resolve("bin"));
    Files.createDirectories(root.resolve("cli/src/main"));
    script("gatepoint", Files.readString(Path.of("../gatepoint")));
    script("bin/java", JAVA);
    script("bin/mvn", MAVEN);
    Files.write(root.resolve("small.xlsx"), new byte[100]);
    Files.write(root.resolve("large.xlsx"), new byte[200_000]);
    Files.write(root.resolve("large.csv"), new byte[200_000]);
  }

  private void script(String name, String text) throws IOException {
    assertThat(Files.writeString(root.resolve(name), text).toFile().setExecutable(true)).isTrue();
  }

  private Call run(Map<String, String> environment, String... words) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(root.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.contains("JAVA"));
    builder.environment().merge("PATH", root.resolve("bin") + ":", (old, own) -> own + old);
    builder.environment().put("ROOT", root.toString());
    builder.environment().putAll(environment);
    Process process = builder.start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    return new Call(process.waitFor(), lines);
  }

  @Test
  void itBuildsOnceAndAgainWhenASourceIsNewer() throws Exception {
    run(Map.of(), "./gatepoint", "--version");
    run(Map.of(), "./gatepoint", "--version");
    assertThat(root.resolve("builds")).hasContent("built");
    assertThat(root.resolve("cli/target").toFile().list())
        .containsExactlyInAnyOrder("gatepoint.jar", "gatepoint.jsa", "build.lock");
    Files.setLastModifiedTime(root.resolve("cli/target/gatepoint.jar"), FileTime.fromMillis(0));
    run(Map.of(), "./gatepoint", "--version");
    assertThat(root.resolve("builds")).hasContent("built\nbuilt");
  }

  @Test
  void aFailedBuildRunsNothing() throws Exception {
    Call call = run(Map.of("BROKEN", "1"), "./gatepoint", "--version");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.words()).last().asString().contains("The build failed");
  }

  @Test
  void argumentsAndTheStatusPassThroughALinkUnchanged() throws Exception {
    Files.createSymbolicLink(root.resolve("bin/link"), Path.of("../gatepoint"));
    Call call = run(Map.of("STATUS", "2"), "bin/link", "solve", "my *.csv", "");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.words())
        .endsWith(root.toRealPath() + "/cli/target/gatepoint.jar", "solve", "my *.csv", "");
  }

  @Test
  void theUsersOptionsComeLastAndMayChooseTheCollector() throws Exception {
    assertThat(run(Map.of(), "./gatepoint").words()).contains("-XX:+UseSerialGC");
    assertThat(run(Map.of("GATEPOINT_JAVA_OPTS", "-XX:+UseG1GC -Xmx1g"), "./gatepoint").words())
        .containsSequence("-XX:+UseG1GC", "-Xmx1g", "-jar")
        .doesNotContain("-XX:+UseSerialGC");
  }

  @ParameterizedTest
  @CsvSource({
    "solve small.xlsx --line 0, true",
    "solve large.csv, true",
    "solve large.xlsx, false",
    "solve large.csv --line 0, false",
    "solve small.xlsx --sites 3, false",
    "solve -, false"
  })
  void onlyABriefJobGoesWithoutTheOptimisingCompiler(String words, boolean isBrief)
      throws Exception {
    Call call = run(Map.of(), ("./gatepoint " + words).split(" "));
    assertThat(call.status()).isZero();
    assertThat(call.words().contains("-XX:TieredStopAtLevel=1")).isEqualTo(isBrief);
  }
}
