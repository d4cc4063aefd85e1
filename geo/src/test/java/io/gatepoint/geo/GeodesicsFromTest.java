package io.gatepoint.geo;

import static org.assertj.core.api.Assertions.assertThat;

import io.gatepoint.api.Point;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeodesicsFromTest {
  /** In km. GeographicLib itself is good to 15 nm. */
  private static final double ERROR = 1e-10;

  private static Point project(Point from, double longitude, double latitude) {
    return new GeodesicsFrom(from).project(longitude, latitude);
  }

  private static void check(Point from, double longitude, double latitude) {
    GeodesicData way = Geodesic.WGS84.Inverse(from.y(), from.x(), latitude, longitude);
    double km = way.s12 / 1000;
    Point place = project(from, longitude, latitude);
    double bearing = Math.toRadians(way.azi1);
    double off = Math.hypot(place.x() - km * Math.sin(bearing), place.y() - km * Math.cos(bearing));
    if (!(off <= ERROR + 1e-13 * km && Math.abs(Math.hypot(place.x(), place.y()) - km) <= ERROR)) {
      throw new AssertionError(
          "From %s to (%s, %s) it is %s km off".formatted(from, longitude, latitude, off));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-3, 1, 30, 1000, 2500, 8000, 20_000})
  void agreesWithGeographicLibAtEveryLength(double km) {
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 20_000; k++) {
      Point from = new Point(random.nextDouble(-180, 360), random.nextDouble(-90, 90));
      GeodesicData to =
          Geodesic.WGS84.Direct(
              from.y(), from.x(), random.nextDouble(360), 1000 * random.nextDouble(km));
      check(from, to.lon2, to.lat2);
    }
  }

  @Test
  void agreesOnTheEquatorTheMeridiansAndThePoles() {
    double[] latitudes = {-89.9999, -45, -1e-9, 0, 0.5, 60, 89.5};
    double[] longitudes = {-180, -179.5, -90, 0, 1e-9, 0.5, 90, 179.9, 180, 360};
    for (double latitude :
        DoubleStream.concat(Arrays.stream(latitudes), DoubleStream.of(90, -90)).toArray()) {
      for (double longitude : longitudes) {
        Arrays.stream(latitudes).forEach(other -> check(new Point(0, latitude), longitude, other));
      }
    }
  }

  @Test
  void aPointIsAtItsOwnCentreAndAPoleHasOnePlace() {
    Point town = new Point(-3.7, 40.4);

    assertThat(Math.hypot(project(town, -3.7, 40.4).x(), project(town, -3.7, 40.4).y())).isZero();
    assertThat(project(town, 17, 90).y()).isEqualTo(project(town, -120, 90).y());
    assertThat(Math.abs(project(town, 17, 90).x())).isZero();
  }
}
