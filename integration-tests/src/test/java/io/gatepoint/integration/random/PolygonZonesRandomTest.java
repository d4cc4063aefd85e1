package io.gatepoint.integration.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.core.Gatepoint;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Made-up obstacles and zones, against a plain visibility graph. */
class PolygonZonesRandomTest {
  private static final Gatepoint GATEPOINT = Gatepoint.builder().strict(true).build();

  /** The bound is valid at any effort, and with several norms it is all that is claimed. */
  private static final Gatepoint HASTY =
      Gatepoint.builder().strict(true).set("gatepoint.zones.effort", "0.05").build();

  /** Numbers of demand points on both sides of those at which the search changes its ways. */
  private static final int[] SIZES = {40, 41, 66, 67, 200, 201, 256, 257, 500, 501, 1501, 4400};

  /** The same for the number of edges between norms. */
  private static final int[] EDGES = {83, 84, 200, 230, 600, 601, 1100};

  @Test
  void obstaclesAloneAreProven() {
    new RandomRun("obstacles", 40, 2000)
        .check(
            random -> obstacles(random, random.nextInt(1, 13), 0),
            GATEPOINT::solve,
            PolygonZonesRandomTest::checkObstacles);
  }

  @Test
  void obstaclesAreProvenForMuchDemand() {
    new RandomRun("obstacles, much demand", 1, 60)
        .check(
            random -> obstacles(random, pick(SIZES, random), 0),
            GATEPOINT::solve,
            PolygonZonesRandomTest::checkObstacles);
  }

  @Test
  void obstaclesWithManyVerticesAreProven() {
    new RandomRun("obstacles, many vertices", 1, 60)
        .check(
            random -> obstacles(random, random.nextInt(2, 13), random.nextInt(30, 200)),
            GATEPOINT::solve,
            PolygonZonesRandomTest::checkObstacles);
  }

  @Test
  void severalNormsHaveRealRoutesAndAValidBound() {
    new RandomRun("zones", 2, 150)
        .check(
            random -> zones(random, random.nextInt(1, 9), 0),
            HASTY::solve,
            PolygonZonesRandomTest::checkZones);
  }

  @Test
  void largeProblemsWithSeveralNormsHaveRealRoutesAndAValidBound() {
    new RandomRun("zones, large", 1, 30)
        .check(
            random ->
                random.nextBoolean()
                    ? zones(random, pick(SIZES, random), 0)
                    : zones(random, random.nextInt(2, 6), pick(EDGES, random)),
            HASTY::solve,
            PolygonZonesRandomTest::checkZones);
  }

  private static int pick(int[] values, SplittableRandom random) {
    return values[random.nextInt(values.length)];
  }

  static Problem obstacles(SplittableRandom random, int size, int detail) {
    PolygonGenerator generator = new PolygonGenerator(random);
    List<Area> areas = new ArrayList<>(generator.areas(random.nextInt(1, 7)));
    if (detail > 0) {
      areas.add(generator.detailedArea(detail));
    }
    List<Zone> zones = areas.stream().map(Zone::blocked).toList();
    return problem(random, generator, Territory.zoned(generator.norm(), zones), size);
  }

  private static Problem zones(SplittableRandom random, int size, int detail) {
    PolygonGenerator generator = new PolygonGenerator(random);
    List<Zone> zones = new ArrayList<>();
    for (Area area :
        detail > 0
            ? List.of(generator.detailedArea(detail))
            : generator.areas(random.nextInt(1, 5))) {
      boolean blocked = !zones.isEmpty() && random.nextInt(3) == 0;
      zones.add(blocked ? Zone.blocked(area) : Zone.of(area, generator.norm().scaled(1.1)));
    }
    return problem(random, generator, Territory.zoned(generator.norm(), zones), size);
  }

  /** Adds demand that can all reach one place, and often areas that leave some such place. */
  private static Problem problem(
      SplittableRandom random, PolygonGenerator generator, ZonedTerritory territory, int size) {
    PolygonSites ground = new PolygonSites(Problem.of(generator.demand(1, it -> true), territory));
    Point home = Stream.generate(generator::place).filter(ground::isWellInside).findAny().get();
    Function<Point, double[]> fromHome = graph(territory).distancesFrom(List.of(home));
    Predicate<Point> reached = it -> ground.admits(it) && Double.isFinite(fromHome.apply(it)[0]);
    Demand demand = generator.demand(size, reached);
    Problem free = Problem.of(demand, territory);
    Problem problem = random.nextInt(3) == 0 ? generator.restricted(free) : free;
    return new PolygonSites(problem).samples().stream().anyMatch(reached) ? problem : free;
  }

  private static PolygonVisibilityGraph graph(ZonedTerritory territory) {
    return territory.zones().stream().allMatch(zone -> zone.norm().isEmpty())
        ? new PolygonVisibilityGraph(territory, 1, Integer.MAX_VALUE)
        : new PolygonVisibilityGraph(territory, 3, 150);
  }

  private static void checkObstacles(Problem problem, Solution solution) {
    checkRoutes(problem, solution).isProvenBest();
  }

  private static void checkZones(Problem problem, Solution solution) {
    checkRoutes(problem, solution).isAllowedAndBounded();
  }

  /** Walks each route again, adds them up, and returns the checks that remain. */
  private static PolygonChecks checkRoutes(Problem problem, Solution solution) {
    PolygonVisibilityGraph graph = graph((ZonedTerritory) problem.territory());
    Demand demand = problem.demand();
    double rounding = new PolygonSites(problem).rounding();
    double cost = 0;
    for (int i = 0; i < demand.size(); i++) {
      Route route = solution.routes().get(i);
      List<Point> path = route.path();
      assertThat(path).startsWith(demand.point(i)).endsWith(solution.site());
      double walked = 0;
      for (int leg = 1; leg < path.size(); leg++) {
        walked += graph.straight(path.get(leg - 1), path.get(leg));
      }
      assertThat(route.distance())
          .as("route %s", path)
          .isCloseTo(walked, within(1e-11 * route.distance() + 16 * rounding * path.size()));
      cost += demand.weight(i) * route.distance();
    }
    assertThat(solution.cost()).as("sum of routes").isCloseTo(cost, within(1e-12 * cost));
    return new PolygonChecks(problem, solution, graph.distancesFrom(PolygonChecks.points(demand)));
  }
}
