package io.gatepoint.io.files;

import static io.gatepoint.io.files.GeoJsonTest.GATEPOINT;
import static io.gatepoint.io.files.GeoJsonTest.collection;
import static io.gatepoint.io.files.Samples.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Point;
import io.gatepoint.api.Zone;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.jts.JtsAreas;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealPolygonsTest {
  private static final String SQUARE = "[[0,0],[10,0],[10,10],[0,10],[0,0]]";

  private static String polygon(String rings) {
    return "{\"type\":\"Feature\",\"geometry\":{\"type\":\"Polygon\",\"coordinates\":["
        + rings
        + "]}}";
  }

  private static double size(AreaFile file) {
    return JtsAreas.geometry(file.areas().get(0)).getArea();
  }

  @Property(seed = "21", tries = 30)
  void aSmallTwistIsRepairedAndReported(@ForAll @IntRange(min = 1, max = 500) int thousandths) {
    double twist = thousandths / 1000.0;
    String ring = "[[0,0],[%s,0],[10,%s],[10,10],[0,10],[0,0]]".formatted(10 + twist, -twist);
    AreaFile file = AreaFile.read(source(polygon(ring)));
    assertThat(size(file)).isCloseTo(100 + twist * twist / 2, within(1e-9));
    assertThat(file.warnings()).singleElement().asString().contains("feature 1", "twist");
  }

  @Test
  void anIslandListedAsAHoleIsAnIsland() {
    assertThat(size(AreaFile.read(source(polygon(SQUARE + ",[[20,0],[22,0],[22,2],[20,0]]")))))
        .isEqualTo(102);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[0,0],[10,10],[10,0],[0,10],[0,0]] | crosses itself",
        "[[0,0],[13,0],[10,-3],[10,10],[0,10],[0,0]] | crosses itself",
        SQUARE + ",[[5,5],[15,5],[15,9],[5,5]] | leaves its outer ring",
        "[[0,0],[NaN,0],[1,1],[0,0]] | NaN"
      })
  void aFaultWithNoEvidentMeaningIsRefusedByFileAndFeature(String rings, String fault) {
    assertThatThrownBy(() -> AreaFile.read(source(polygon(rings))).areas())
        .hasMessageContainingAll("in.dat, feature 1", fault);
  }

  @Test
  void aFeatureIsCalledInOptionsAsItIsInMessagesAndAStarMeansTheRest() {
    AreaFile file =
        AreaFile.read(source(collection(polygon(SQUARE), polygon(SQUARE), GeoJsonTest.POINT)));
    assertThat(file.zones(Map.of("feature 2", "l1", "*", "linf"), GATEPOINT::norm))
        .map(Zone::toString)
        .containsExactly("feature 1: linf", "feature 2: l1");
    assertThat(file.warnings()).singleElement().asString().contains("left out", "'Leeds'");
  }

  @Test
  void polygonsAreBroughtIntoTheDemandsSystemOrRefusedNamingBoth() {
    String text =
        collection(polygon("[[500000,0],[501000,0],[500000,1000],[500000,0]]"))
            .replaceFirst("\\{", "{\"crs\":{\"properties\":{\"name\":\"EPSG:32632\"}},");
    AreaFile file = AreaFile.read(source(text)).in(Georeference.of(Coordinates.GEOGRAPHIC));
    Point corner = file.areas().get(0).polygons().get(0).get(0).get(0);
    assertThat(corner.distanceTo(new Point(9, 0))).isLessThan(1e-9);
    assertThat(file.warnings()).singleElement().asString().contains("converted from EPSG:32632");
    AreaFile unknown = AreaFile.read(source(text.replace("32632", "99999")));
    assertThatThrownBy(() -> unknown.in(Georeference.of(Coordinates.GEOGRAPHIC)).areas())
        .hasMessageContainingAll("99999", "WGS84");
  }
}
