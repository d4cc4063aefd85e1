package io.gatepoint.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A program in longitude and latitude, with what Maven gives a project that depends on geo. */
class GeoEmbedderTest {
  private static Application application;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    application =
        Application.compile(
            Path.of("src/test/programs/lon-lat"),
            "com.example.lonlat.Main",
            Application.librariesOf("geo"),
            folder);
  }

  @Test
  void getsGeometryAndGeodesicsButNoFileFormatLibrary() throws IOException {
    List<String> ofCore = Application.modules(Application.librariesOf("core"));

    assertThat(Application.modules(application.libraries()))
        .filteredOn(name -> !ofCore.contains(name))
        .containsExactlyInAnyOrder(
            "io.gatepoint.geo",
            "io.gatepoint.jts",
            "GeographicLib.Java",
            "org.locationtech.jts",
            "proj4j",
            "proj4j.epsg");
  }

  // The middle point is best, at 3° of the equator: 3 · 6378.137 km · π / 180.
  @ParameterizedTest
  @EnumSource
  void solvesOnTheEllipsoid(Application.Launch launch) throws Exception {
    assertThat(application.run(launch).lines())
        .containsExactly("OPTIMAL at 179.0000 for 333.958 km");
  }
}
