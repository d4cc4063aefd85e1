package io.gatepoint.integration.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gatepoint.api.Area;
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
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tiles in longitude and latitude must act as the one polygon that they cover. */
class GeoTilingRandomTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();
  private static final Territory OPEN = Territory.uniform(Norm.lp(2));

  /** The documented error of an area's edge, in km. */
  private static final double EDGE_ERROR = 1e-4;

  /** The documented error of a zone's edge, in km. */
  private static final double ZONE_EDGE_ERROR = 3e-3;

  /** A problem, and the ring that its tiles fill. */
  private record Tiled(Problem problem, List<Point> outline, boolean hasCracks) {
    Scenario scenario() {
      return Scenario.of(problem, Coordinates.GEOGRAPHIC);
    }
  }

  @Test
  void theSiteStaysOutOfAvoidedTiles() {
    new RandomRun("avoided tiles", 25, 5000)
        .check(
            random -> avoided(random, OPEN),
            tiled -> tiled.scenario().solve(GATEPOINT),
            (tiled, answer) -> {
              Demand demand = tiled.problem().demand();
              // With all the demand inside, the best site outside a convex ring is on it.
              double least = GeoOracle.leastAlong(p -> GeoOracle.cost(demand, p), tiled.outline());
              assertThat(answer.cost())
                  .isCloseTo(GeoOracle.cost(demand, answer.site()), withinPercentage(1e-8))
                  .isCloseTo(least, within(EDGE_ERROR * demand.totalWeight()));
              checkSite(tiled, answer, EDGE_ERROR);
            });
  }

  @Test
  void theSiteStaysOutOfAvoidedTilesInAProjection() {
    new RandomRun("avoided tiles, projected", 15, 3000)
        .check(
            random -> avoided(random, Territory.uniform(Norm.lp(1.5).turned(random.nextInt(90)))),
            tiled -> tiled.scenario().solve(GATEPOINT),
            (tiled, answer) -> checkSite(tiled, answer, EDGE_ERROR));
  }

  @Test
  void theSiteStaysOutOfTheSeamsBetweenAvoidedTilesAndObstacles() {
    new RandomRun("avoided tiles and obstacles", 5, 500)
        .check(
            GeoTilingRandomTest::avoidedAndBlocked,
            tiled -> tiled.scenario().solve(GATEPOINT),
            (tiled, answer) -> checkSite(tiled, answer, ZONE_EDGE_ERROR));
  }

  @Test
  void routesGoRoundBlockedTiles() {
    new RandomRun("blocked tiles", 25, 5000)
        .check(
            GeoTilingRandomTest::blocked,
            tiled -> tiled.scenario().at(GATEPOINT, tiled.problem().demand().point(1)),
            GeoTilingRandomTest::checkRoute);
  }

  /** Sometimes the tiles run up to the edge of an allowed area, which is wider on one side only. */
  private static Tiled avoided(SplittableRandom random, Territory territory) {
    GeoTiling tiling = new GeoTiling(random);
    List<Point> points =
        Stream.generate(() -> tiling.at(random.nextDouble(0.1, 0.9), random.nextDouble(0.1, 0.9)))
            .limit(random.nextInt(1, 7))
            .toList();
    Demand demand = GeoOracle.demand(points, random.doubles(points.size(), 1, 5).toArray());
    Problem problem = Problem.of(demand, territory).avoiding(tiling.areas());
    if (random.nextInt(3) > 0) {
      return new Tiled(problem, tiling.box(0, 0, 1, 1), tiling.hasCracks());
    }
    return new Tiled(
        problem.within(List.of(Area.of("allowed", tiling.box(0, 0, 1.2, 1)))),
        List.of(tiling.at(1, 0), tiling.at(1, 1)),
        tiling.hasCracks());
  }

  /** The demand is in an avoided strip along one side, and each tile is avoided or blocked. */
  private static Tiled avoidedAndBlocked(SplittableRandom random) {
    GeoTiling tiling = new GeoTiling(random);
    List<Area> avoided = new ArrayList<>(List.of(Area.of("strip", tiling.box(-0.4, 0, 0, 1))));
    List<Zone> zones = new ArrayList<>();
    for (Area tile : tiling.areas()) {
      if (zones.isEmpty() || random.nextBoolean()) {
        zones.add(Zone.blocked(tile));
      } else {
        avoided.add(tile);
      }
    }
    List<Point> points = List.of(tiling.at(-0.02, 0.45), tiling.at(-0.05, 0.6));
    Demand demand = GeoOracle.demand(points, new double[] {2, 1});
    Problem problem = Problem.of(demand, Territory.zoned(Norm.lp(2), zones)).avoiding(avoided);
    return new Tiled(problem, tiling.box(-0.4, 0, 1, 1), tiling.hasCracks());
  }

  /** The trip starts on the shore or near it, and ends beyond the opposite side. */
  private static Tiled blocked(SplittableRandom random) {
    GeoTiling tiling = new GeoTiling(random);
    List<Point> ends =
        List.of(
            tiling.at(
                new double[] {0, -1e-6, -0.2}[random.nextInt(3)], random.nextDouble(0.1, 0.9)),
            tiling.at(1.2, random.nextDouble(0.1, 0.9)));
    Territory lakes =
        Territory.zoned(Norm.lp(2), tiling.areas().stream().map(Zone::blocked).toList());
    Problem problem = Problem.of(GeoOracle.demand(ends, new double[] {1, 1}), lakes);
    return new Tiled(problem, tiling.box(0, 0, 1, 1), tiling.hasCracks());
  }

  private static void checkSite(Tiled tiled, Answer answer, double edgeError) {
    double toOutline =
        GeoOracle.leastAlong(place -> GeoOracle.distance(place, answer.site()), tiled.outline());
    assertThat(toOutline).as("km from %s to the outline", answer.site()).isLessThan(edgeError);
    assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
    checkWarnings(tiled, answer.warnings());
  }

  private static void checkRoute(Tiled tiled, Placement placement) {
    Point from = tiled.problem().demand().point(0);
    List<Point> corners = tiled.outline();
    double shortest =
        Math.min(
            length(from, corners.get(0), corners.get(1), placement.site()),
            length(from, corners.get(3), corners.get(2), placement.site()));
    // A shore that is straight in degrees is a little longer than the geodesic beside it.
    assertThat(placement.cost()).isCloseTo(shortest, withinPercentage(0.01));
    checkWarnings(tiled, placement.warnings());
  }

  private static double length(Point a, Point b, Point c, Point d) {
    return GeoOracle.distance(a, b) + GeoOracle.distance(b, c) + GeoOracle.distance(c, d);
  }

  private static void checkWarnings(Tiled tiled, List<String> warnings) {
    assertThat(warnings.stream().anyMatch(warning -> warning.startsWith("Closed")))
        .as("a warning of closed gaps in %s", warnings)
        .isEqualTo(tiled.hasCracks());
  }
}
