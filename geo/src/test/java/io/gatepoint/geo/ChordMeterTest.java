package io.gatepoint.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.DistanceMeter;
import io.gatepoint.api.spi.SearchPlane;
import java.util.SplittableRandom;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChordMeterTest {
  private static final int[] FIRST = {0};

  private static Point travel(Point from, double bearing, double km) {
    GeodesicData end = Geodesic.WGS84.Direct(from.y(), from.x(), bearing, 1000 * km);
    return new Point(end.lon2, end.lat2);
  }

  private static double distance(Point a, Point b) {
    return Geodesic.WGS84.Inverse(a.y(), a.x(), b.y(), b.x()).s12 / 1000;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 30, 1000, 6000, 19_900})
  void tangentsAndCeilingsEncloseTheGeodesicThroughoutACell(double reach) {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 3000; trial++) {
      Point centre = new Point(random.nextDouble(-180, 180), random.nextDouble(-90, 90));
      SphereChart chart = new SphereChart(centre);
      Point point = travel(centre, random.nextDouble(360), random.nextDouble(reach));
      Point inPlane = chart.toPlane(point);
      Point site = chart.toPlane(travel(centre, random.nextDouble(360), random.nextDouble(reach)));
      SearchPlane plane =
          new GeodesicPlane(
              chart, Demand.of(new double[] {inPlane.x()}, new double[] {inPlane.y()}), 1);
      DistanceMeter meter = plane.meter();
      double radius = reach * Math.pow(10, -random.nextDouble(5));
      double angle = random.nextDouble(2 * Math.PI);
      double dx = radius * Math.cos(angle);
      double dy = radius * Math.sin(angle);
      Point moved = new Point(site.x() + dx, site.y() + dy);
      double geodesic = distance(point, chart.fromPlane(moved));

      Legs tangent = meter.tangents(0, Side.LEFT, FIRST, 1, site.x(), site.y(), radius);

      assertThat(geodesic)
          .isBetween(
              tangent.length()[0] + tangent.gradientX()[0] * dx + tangent.gradientY()[0] * dy,
              meter.ceiling(tangent.length()[0], radius));
      assertThat(geodesic + 1e-10)
          .isGreaterThanOrEqualTo(plane.leastUnitCost(moved) * moved.distanceTo(inPlane));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1e-8", "300, 1e-8", "3000, 1e-5", "9000, 1e-3"})
  void theFastDistanceIsCloseToTheGeodesic(double km, double share) {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 1000; trial++) {
      Point point = new Point(random.nextDouble(-180, 180), random.nextDouble(-90, 90));
      SphereChart chart = new SphereChart(point);
      Point site = chart.toPlane(travel(point, random.nextDouble(360), km));
      DistanceMeter meter =
          new GeodesicPlane(chart, Demand.of(new double[1], new double[1]), 1).meter();

      assertThat(meter.measure(FIRST, 1, site.x(), site.y()).length()[0])
          .isCloseTo(km, within(share * km));
    }
  }
}
