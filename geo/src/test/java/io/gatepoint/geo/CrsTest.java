package io.gatepoint.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.io.geo.Crs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrsTest {
  // Each place is the system's natural origin, whose coordinates are part of its definition.
  @ParameterizedTest
  @CsvSource({
    "EPSG:25832, 500000, 0, 9, 0",
    "urn:ogc:def:crs:EPSG::3035, 4321000, 3210000, 10, 52",
    "http://www.opengis.net/def/crs/EPSG/0/2154, 700000, 6600000, 3, 46.5",
    "urn:ogc:def:crs:EPSG:6.6:2263, 984250, 0, -74, 40.1666667",
    "5555, 500000, 0, 9, 0",
    "ESRI:102100, 20037508.34, 0, 180, 0"
  })
  void aPointGoesToItsPlaceAndBack(String name, double x, double y, double lon, double lat) {
    Crs crs = Crs.of(name);
    Point place = crs.toLonLat(new Point(x, y));
    assertThat(place.distanceTo(new Point(lon, lat))).isLessThan(1e-6);
    assertThat(crs.fromLonLat(place).distanceTo(new Point(x, y))).isLessThan(0.01);
  }

  @Test
  void theRegistrySaysWhichSystemsAreInDegrees() {
    assertThat(Crs.of("EPSG:4617").isGeographic()).isTrue();
    assertThat(Crs.of("EPSG:27700").isGeographic()).isFalse();
    assertThat(Crs.of("urn:ogc:def:crs:OGC:1.3:CRS84")).isEqualTo(Crs.WGS84);
  }

  @Test
  void mercatorDoublesLengthsAtSixtyDegrees() {
    Crs mercator = Crs.of("EPSG:3857");
    assertThat(mercator.distortion(mercator.fromLonLat(new Point(10, 60))))
        .isCloseTo(1, within(0.01));
    assertThat(Crs.of("EPSG:25832").distortion(new Point(500000, 5e6)))
        .isCloseTo(4e-4, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "UTM", "EPSG:99999", "EPSG:4978", "EPSG:5880"})
  void whatIsUnknownOrUnsoundIsRefused(String name) {
    assertThatThrownBy(() -> Crs.of(name)).isInstanceOf(InvalidInputException.class);
  }
}
