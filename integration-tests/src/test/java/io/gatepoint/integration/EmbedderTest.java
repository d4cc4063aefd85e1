package io.gatepoint.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The example application, with what Maven gives a project that depends on core alone. */
class EmbedderTest {
  private static Application application;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    application =
        Application.compile(
            Path.of("../examples/depot-planner/src/main/java"),
            "com.example.depots.DepotPlanner",
            Application.librariesOf("core"),
            folder);
  }

  @Test
  void getsNoLibraryButGuiceWithItsOwnAndTheLoggingApi() {
    assertThat(Application.modules(application.libraries()))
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

  @ParameterizedTest
  @EnumSource
  void findsTheSolvers(Application.Launch launch) throws Exception {
    assertThat(application.run(launch))
        .contains("(OPTIMAL)", "Solved by l1, ", "With 4 more", "The cheapest plan adds 1:");
  }
}
