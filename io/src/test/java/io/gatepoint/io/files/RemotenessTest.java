package io.gatepoint.io.files;

import static io.gatepoint.io.files.Samples.read;
import static io.gatepoint.io.files.Samples.source;
import static org.assertj.core.api.Assertions.assertThat;

import io.gatepoint.api.Facility;
import io.gatepoint.api.Point;
import io.gatepoint.io.geo.Crs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemotenessTest {
  private static final DemandFile MADRID = read("lon,lat\n-3.9,40.2\n-3.5,40.6");

  @ParameterizedTest
  @CsvSource({
    "40.3, -3.8, swapped",
    "3.7, 40.4, sign of its longitude",
    "-3.7, -40.4, sign of its latitude"
  })
  void oneSiteThatAnotherReadingBringsNearIsNamed(double x, double y, String fault) {
    List<Facility> sites =
        List.of(Facility.of("sound", new Point(-3.7, 40.4)), Facility.of("odd", new Point(x, y)));
    assertThat(MADRID.warningsOfSites("sites", sites))
        .singleElement()
        .asString()
        .contains("'odd'", fault);
  }

  @Test
  void aFarSiteIsRemarkedOnOnlyIfNoneIsNear() {
    Facility far = Facility.of("Oslo", new Point(10.7, 59.9));
    assertThat(MADRID.warningsOfSites("sites", List.of(far)))
        .singleElement()
        .asString()
        .contains("'Oslo' is far");
    assertThat(
            MADRID.warningsOfSites("sites", List.of(far, Facility.of("near", new Point(-3, 40)))))
        .isEmpty();
  }

  @Test
  void degreesBesideAGridAreNamed() {
    DemandFile grid =
        DemandReader.create()
            .read(source("x,y\n440000,4470000\n450000,4480000").withCrs(Crs.of("EPSG:25830")));
    assertThat(grid.warningsOfSite("--at", new Point(-3.7, 40.4)))
        .singleElement()
        .asString()
        .contains("look like degrees");
  }
}
