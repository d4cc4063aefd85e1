package io.gatepoint.io.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gatepoint.api.Line;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.geo.Coordinates;
import java.util.Map;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();
  private static final LpNorm GRID = Norm.lp(1.1).scaled(1.2).turned(29);
  private static final LpNorm ROADS = Norm.lp(1.6).scaled(4).turned(70);
  private static final Line LINE = Line.through(0, 0, 0, 1);

  private final Random random = new Random(1);

  private Point place() {
    return new Point(random.nextDouble(-10, 10), random.nextDouble(-10, 10));
  }

  private TripLog log(Territory territory, int trips, double noise) {
    TripLog log = TripLog.create(Coordinates.PLANAR);
    for (int i = 0; i < trips; i++) {
      Point from = place();
      Point to = place();
      double exact = GATEPOINT.route(territory, from, to).distance();
      log.add(from, to, exact * Math.exp(noise * random.nextGaussian()));
    }
    return log;
  }

  private static void assertClose(LpNorm fitted, LpNorm truth) {
    assertThat(fitted.exponent()).isCloseTo(truth.exponent(), withinPercentage(5));
    assertThat(fitted.factor()).isCloseTo(truth.factor(), withinPercentage(2));
    assertThat(fitted.angle()).isCloseTo(truth.angle(), within(3.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "l1,factor=1.03,angle=61",
        "l1.5,factor=250,angle=89",
        "l3,angle=10",
        "l2,factor=1.3"
      })
  void exactTripsGiveBackTheirNorm(String text) {
    Calibration fit = Calibration.fit(log(Territory.uniform(GATEPOINT.norm(text)), 200, 0));
    assertThat(fit.norms()).singleElement().hasToString(text);
    assertThat(fit.error()).isLessThan(1e-12);
  }

  @Test
  void flawedTripsAreSetAsideAndCounted() {
    TripLog log = TripLog.create(Coordinates.GEOGRAPHIC);
    for (int i = 0; i < 500; i++) {
      double lon = -74 + random.nextDouble(0.1);
      double lat = 40.7 + random.nextDouble(0.1);
      double bearing = random.nextDouble(360);
      double km = random.nextDouble(1, 5);
      GeodesicData end = Geodesic.WGS84.Direct(lat, lon, bearing, 1000 * km);
      double driven =
          km * GRID.length(Math.sin(Math.toRadians(bearing)), Math.cos(Math.toRadians(bearing)));
      Point from = new Point(lon, lat);
      Point to = new Point(end.lon2, end.lat2);
      log.add(from, to, driven * Math.exp(0.03 * random.nextGaussian()));
      if (i % 25 == 0) {
        log.add(new Point(0, 0), to, driven);
        log.add(from, to, 0);
        log.add(from, from, driven);
        log.add(from, to, 100 * driven);
      }
    }
    Calibration fit = Calibration.fit(log);
    assertClose(fit.norms().get(0), GRID);
    assertThat(fit.setAside())
        .isEqualTo(
            Map.of(Flaw.NO_PLACE, 20, Flaw.NO_DISTANCE, 20, Flaw.ROUND_TRIP, 20, Flaw.WILD, 20));
    assertThat(fit.fittedTrips()).isEqualTo(400);
    assertThat(fit.heldOutTrips()).isEqualTo(100);
    // The median of |noise| is 0.67 of its deviation.
    assertThat(fit.error()).isCloseTo(0.02, within(0.006)).isLessThan(fit.detourError() / 2);
  }

  @Test
  void eachSideOfALineGetsItsOwnNorm() {
    TripLog log = log(Territory.split(LINE, GRID, ROADS), 600, 0.01);
    Calibration fit = Calibration.fit(log, LINE, GATEPOINT);
    assertClose(fit.norms().get(0), GRID);
    assertClose(fit.norms().get(1), ROADS);
    assertThat(fit.error()).isLessThan(0.012);
  }

  @Test
  void aSideThatOnlyCrossingTripsReachIsFittedToo() {
    Territory truth = Territory.split(LINE, GRID, ROADS);
    TripLog log = TripLog.create(Coordinates.PLANAR);
    Point depot = new Point(-4, 1);
    for (int i = 0; i < 400; i++) {
      Point customer = place();
      log.add(depot, customer, GATEPOINT.route(truth, depot, customer).distance());
    }
    assertThat(Calibration.fit(log, LINE, GATEPOINT).error()).isLessThan(0.005);
  }

  @Test
  void tooFewTripsAreRefused() {
    TripLog few = log(Territory.uniform(GRID), 9, 0);
    assertThatThrownBy(() -> Calibration.fit(few)).hasMessageContaining("9 usable trips");
    TripLog oneSided = log(Territory.uniform(GRID), 50, 0);
    assertThatThrownBy(() -> Calibration.fit(oneSided, Line.through(99, 0, 99, 1), GATEPOINT))
        .hasMessageContaining("on the right of the line");
  }
}
