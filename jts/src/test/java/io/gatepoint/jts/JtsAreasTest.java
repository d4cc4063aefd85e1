package io.gatepoint.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.gatepoint.api.Area;
import io.gatepoint.api.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class JtsAreasTest {
  @Test
  void partsAndHolesSurviveBothWays() throws ParseException {
    Geometry given =
        new WKTReader()
            .read(
                "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 1 2, 2 2, 1 1)), ((20 0, 21 0, 21 1, 20 0)))");

    Area area = JtsAreas.area("parks", given);

    assertThat(area.polygons()).extracting(List::size).containsExactly(2, 1);
    assertThat(JtsAreas.geometry(area).equalsExact(given)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT (1 1)",
        "POLYGON EMPTY",
        "GEOMETRYCOLLECTION (LINESTRING (0 0, 5 5), POLYGON ((0 0, 1 0, 1 1, 0 0)))"
      })
  void refusesWhatIsNotAllPolygonsByName(String text) throws ParseException {
    Geometry given = new WKTReader().read(text);

    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> JtsAreas.area("lake", given))
        .withMessageContaining(given.getGeometryType())
        .satisfies(e -> assertThat(e.feature()).contains("lake"));
  }
}
