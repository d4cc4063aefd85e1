package io.gatepoint.geo;

import static io.gatepoint.geo.Places.box;
import static io.gatepoint.geo.Places.cost;
import static io.gatepoint.geo.Places.demand;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gatepoint.api.Area;
import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.geo.Answer;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Placement;
import io.gatepoint.io.geo.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Seams and cracks between made-up polygons. */
class PreparedAreasTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();
  private static final Territory OPEN = Territory.uniform(Norm.lp(2));
  private static final Territory GRID = Territory.uniform(Norm.lp(1));
  private static final Demand CORNERS =
      demand(9.9, 49.9, 1, 10.1, 49.9, 1, 10.1, 50.1, 1, 9.9, 50.1, 1);
  private static final Demand MIDDLE = demand(10, 50, 1);
  private static final Demand TRIP = demand(9.9, 50, 1, 10.1, 50, 1);

  /** A metre, in degrees of latitude. */
  private static final double METRE = 9e-6;

  private static Scenario scenario(Problem problem) {
    return Scenario.of(problem, Coordinates.GEOGRAPHIC);
  }

  private static List<Point> ring(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
        .toList();
  }

  private static Territory lakes(Area... areas) {
    return Territory.zoned(Norm.lp(2), Arrays.stream(areas).map(Zone::blocked).toList());
  }

  private static Placement trip(Demand ends, Territory territory) {
    return scenario(Problem.of(ends, territory)).at(GATEPOINT, ends.point(1));
  }

  /** Two areas, one north of the other, with so many metres between them at latitude 50. */
  private static List<Area> apart(double metres) {
    return List.of(box(9.95, 49.5, 10.05, 50), box(9.94, 50 + metres * METRE, 10.06, 50.5));
  }

  @Test
  void aSeamWithATJunctionIsClosedWithoutClosingGaps() {
    List<Area> tiles =
        List.of(
            box(9.95, 49.95, 10.05, 50), box(9.95, 50, 9.993, 50.05), box(9.993, 50, 10.05, 50.05));
    Answer best =
        scenario(Problem.of(CORNERS, OPEN).avoiding(tiles).closingGaps(0)).solve(GATEPOINT);
    assertThat(best.cost()).isCloseTo(54.31607745, withinPercentage(1e-7));
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void besideTwoDistrictsWithACrackTheSiteIsOnTheirTrueEdge() {
    Demand town = demand(8.67, 50.09, 1, 8.69, 50.09, 1, 8.69, 50.11, 1, 8.67, 50.11, 1);
    Area west = Area.of("west", ring(8.63, 50.07, 8.679, 50.07, 8.681, 50.13, 8.63, 50.13));
    Area east =
        Area.of("east", ring(8.679, 50.07, 8.73, 50.07, 8.73, 50.13, 8.681, 50.13, 8.680001, 50.1));
    Answer best = scenario(Problem.of(town, OPEN).avoiding(List.of(west, east))).solve(GATEPOINT);
    // By Vincenty's formulas, from (8.68, 50.13).
    assertThat(best.cost()).isCloseTo(13.68628127, withinPercentage(1e-7));
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.warnings()).singleElement().asString().contains("gap");
  }

  @Test
  void aRouteDoesNotFollowTheSeamBetweenTwoLakes() {
    Placement route = trip(TRIP, lakes(apart(0).toArray(Area[]::new)));
    assertThat(route.cost()).isCloseTo(118.701235, withinPercentage(1e-4));
    assertThat(route.warnings()).isEmpty();
  }

  @Test
  void aHoleMayTouchItsRingOrMissItByCentimetres() {
    for (double tip : new double[] {49.95, 49.95 + METRE / 100}) {
      List<Point> outer = box(9.95, 49.95, 10.05, 50.05).polygons().get(0).get(0);
      List<Point> hole = ring(10.003, tip, 9.99, 49.97, 10.02, 49.97);
      Area park = Area.ofPolygons("park", List.of(List.of(outer, hole)));
      Answer best = scenario(Problem.of(CORNERS, OPEN).avoiding(List.of(park))).solve(GATEPOINT);
      assertThat(best.cost())
          .isCloseTo(cost(CORNERS, new Point(10, 49.97)), withinPercentage(1e-7));
      assertThat(best.warnings()).isEmpty();
    }
  }

  @Test
  void theHalvesOfAnAreaCutAtThe180thMeridianAreJoined() {
    List<Area> halves = List.of(box(179.9, 49.9, 180, 50.1), box(-180, 49.893, -179.9, 50.11));
    for (Territory territory : List.of(OPEN, GRID)) {
      Problem problem = Problem.of(demand(179.99, 50, 1), territory).avoiding(halves);
      assertThat(scenario(problem.closingGaps(0)).solve(GATEPOINT).site().x())
          .isCloseTo(179.9, within(METRE));
    }
  }

  @Test
  void aCapOverAPoleHasNoSeamHoweverItIsWritten() {
    Area round = Area.of("round", ring(-150, 89, -90, 89, -30, 89, 30, 89, 90, 89, 150, 89));
    Area slit = Area.of("slit", ring(-180, 89, 0, 89, 180, 89, 180, 90, -180, 90));
    List<Area> halves = List.of(box(-180, 89, 0, 90), box(0, 89, 180, 90));
    Demand near = demand(170, 89.8, 1);
    for (List<Area> cap : List.of(List.of(round), List.of(slit), halves)) {
      Answer best = scenario(Problem.of(near, OPEN).avoiding(cap)).solve(GATEPOINT);
      assertThat(best.cost()).isCloseTo(cost(near, new Point(170, 89)), withinPercentage(1e-7));
      assertThat(best.status()).isEqualTo(Status.OPTIMAL);
      assertThat(best.warnings()).isEmpty();
    }
  }

  @Test
  void threeEdgesThatCrossAtOnePointLeaveNoHoleThere() {
    List<Area> areas =
        List.of(
            box(9.947, 49.95, 10, 50.053),
            box(9.951, 50, 10.043, 50.05),
            Area.of("slanted", ring(9.969, 49.969, 10.037, 50.037, 10.05, 49.95)),
            Area.of("wedge", ring(9.99, 49.99, 9.99, 49.95, 10.03, 49.95)));
    Problem problem = Problem.of(MIDDLE, GRID).avoiding(areas);
    assertThat(scenario(problem.closingGaps(0)).solve(GATEPOINT).cost()).isGreaterThan(1);
  }

  @Test
  void aCrackIsClosedWithAWarningUnlessTheWidthSaysOtherwise() {
    Demand inside = demand(10, 49.999, 1);
    Problem cracked = Problem.of(inside, OPEN, CoordinateSystem.LON_LAT).avoiding(apart(0.8));
    Answer best = scenario(cracked).solve(GATEPOINT);
    assertThat(Math.abs(best.site().x() - 10)).isCloseTo(0.05, within(METRE / 10));
    assertThat(best.warnings()).singleElement().asString().contains("a gap narrower than 1 m");
    for (double width : new double[] {0, 0.7}) {
      Answer open = scenario(cracked.closingGaps(width)).solve(GATEPOINT);
      assertThat(open.cost()).isCloseTo(cost(inside, new Point(10, 50)), withinPercentage(1e-6));
      assertThat(open.warnings()).isEmpty();
    }
    Problem wide = Problem.of(inside, OPEN, CoordinateSystem.LON_LAT).avoiding(apart(1.2));
    assertThat(scenario(wide).solve(GATEPOINT).cost()).isLessThan(0.2);
    assertThat(scenario(wide.closingGaps(2)).solve(GATEPOINT).cost()).isGreaterThan(3);
  }

  @Test
  void aCrackAlongTheEdgeOfAnAllowedAreaIsClosed() {
    Problem problem =
        Problem.of(MIDDLE, OPEN)
            .within(List.of(box(9.9, 49.9, 10.1, 50)))
            .avoiding(List.of(box(9.8, 49.95, 10.2, 50 - METRE / 2)));
    assertThat(scenario(problem).solve(GATEPOINT).site().y()).isCloseTo(49.95, within(1e-9));
  }

  @Test
  void aNarrowAllowedAreaIsNoGap() {
    Area path = box(9.9, 50, 10.1, 50 + METRE / 2);
    Problem problem =
        Problem.of(MIDDLE, OPEN)
            .within(List.of(path, box(9.9, 50.1, 10.1, 50.2)))
            .avoiding(List.of(box(10.05, 49.9, 10.06, 50.05)));
    Answer best = scenario(problem).solve(GATEPOINT);
    assertThat(best.cost()).isZero();
    assertThat(best.warnings()).isEmpty();
  }

  @Test
  void theOnlyGroundLeftIsNeverClosed() {
    Problem problem =
        Problem.of(MIDDLE, OPEN).within(List.of(box(9.96, 49.9, 10.04, 50.1))).avoiding(apart(0.5));
    assertThat(scenario(problem).solve(GATEPOINT).cost()).isZero();
  }

  @Test
  void aSmallStepOrANotchInAnOutlineIsNoGap() {
    double step = 50 + METRE / 2;
    Area area =
        Area.of(
            "steps",
            ring(
                9.9, 49.9, 10.1, 49.9, 10.1, 50, 10, 50, 10, step, 9.96, step, 9.95, 49.95, 9.94,
                50));
    assertThat(
            new Wgs84Geodesy()
                .prepare(
                    Problem.of(CORNERS, OPEN, CoordinateSystem.LON_LAT).avoiding(List.of(area)))
                .warnings())
        .isEmpty();
  }

  @Test
  void demandInACrackLeavesItByTheShorterWay() {
    Demand ends = demand(10.03, 50 + METRE / 4, 1, 10.1, 50, 1);
    Placement route = trip(ends, lakes(apart(0.5).toArray(Area[]::new)));
    assertThat(route.cost()).isCloseTo(cost(ends, ends.point(1)), withinPercentage(1e-3));
    assertThat(route.warnings()).anyMatch(warning -> warning.startsWith("Left open a gap"));
  }

  @Test
  void demandInACrackOrAtItsMouthLetsNoOtherRouteThrough() {
    for (double longitude : new double[] {10.03, 10.05}) {
      Demand ends = demand(9.9, 50, 1, 10.1, 50, 1, longitude, 50 + METRE / 4, 0);
      assertThat(trip(ends, lakes(apart(0.5).toArray(Area[]::new))).cost())
          .isCloseTo(118.701235, withinPercentage(1e-3));
    }
  }

  @Test
  void aPartOrAHoleOfTwoVerticesIsLeftOut() {
    List<Point> outer = ring(0, 0, 4, 0, 0, 4);
    List<Point> speck = ring(1, 1, 2, 1, 2, 1, 1, 1);
    Area area = Area.ofPolygons("isles", List.of(List.of(speck), List.of(outer, speck)));
    assertThat(area.polygons()).containsExactly(List.of(outer));
  }

  @Test
  void theOnlyWayOutOfAYardStaysOpen() {
    Territory yard =
        lakes(
            box(9.98, 49.98, 10.02, 49.99),
            box(9.98, 50.01, 10.02, 50.02),
            box(9.98, 49.98, 9.99, 50.02),
            box(10.01, 49.98, 10.02, 50),
            box(10.01, 50 + METRE / 2, 10.02, 50.02));
    Demand ends = demand(10, 50, 1, 10.1, 50, 1);
    assertThat(trip(ends, yard).cost())
        .isCloseTo(cost(ends, ends.point(1)), withinPercentage(1e-3));
  }

  @Test
  void aFootbridgeIsNoGap() {
    Zone river = Zone.blocked(box(9.95, 49.5, 10.05, 50.5));
    Zone bridge = Zone.of(box(9.94, 50, 10.06, 50 + METRE / 2), Norm.lp(2));
    Placement route = trip(TRIP, Territory.zoned(Norm.lp(2), List.of(river, bridge)));
    assertThat(route.cost()).isCloseTo(cost(TRIP, TRIP.point(1)), withinPercentage(1e-3));
    assertThat(route.warnings()).isEmpty();
  }

  @Test
  void aCrackBetweenSlowZonesIsNoFastLane() {
    double[] costs = new double[2];
    for (int i = 0; i < 2; i++) {
      List<Area> areas = apart(0.5 * i);
      List<Zone> zones =
          List.of(
              Zone.of(areas.get(0), Norm.lp(2).scaled(2)),
              Zone.of(areas.get(1), Norm.lp(2).scaled(3)));
      costs[i] = trip(TRIP, Territory.zoned(Norm.lp(2), zones)).cost();
    }
    // Half the way is at twice the cost.
    assertThat(costs[0]).isCloseTo(1.5 * cost(TRIP, TRIP.point(1)), withinPercentage(1e-3));
    assertThat(costs[1]).isCloseTo(costs[0], within(1e-3));
  }

  @Test
  void aWidthThatMeansNothingIsRefused() {
    Problem problem = Problem.of(MIDDLE, OPEN);
    for (double width : new double[] {-1, Double.NaN, 1e6}) {
      assertThatThrownBy(() -> problem.closingGaps(width)).hasMessageContaining("metres");
    }
    assertThatThrownBy(() -> problem.closingGaps(1)).hasMessageContaining("planar");
  }
}
