package io.gatepoint.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A program written for release 0.1.0, with what Maven gives a project that depends on io. */
class ReleasedProgramTest {
  private static Application application;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    application =
        Application.compile(
            Path.of("src/test/programs/release-0.1.0"),
            "com.example.released.Main",
            Application.librariesOf("io"),
            folder);
  }

  // A degree of the equator is 111.31949 km, and the trips were made up with the exponent 1.1.
  @ParameterizedTest
  @EnumSource
  void stillReadsSolvesDrawsAndCalibrates(Application.Launch launch) throws Exception {
    assertThat(application.run(launch, "../examples/trips.csv").lines())
        .containsExactly(
            "OPTIMAL at 1.0000 for 333.958 km",
            "warnings []",
            "today 445.278 km",
            "east goes 222.639 km",
            "svg true",
            "geojson true",
            "exponent 1.1");
  }
}
