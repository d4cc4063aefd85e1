package io.gatepoint.roads;

import static io.gatepoint.roads.MadeUpMap.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Area;
import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Demand;
import io.gatepoint.api.DemandBuilder;
import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Objective;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans in a small town, against every choice of sites on the test's own distances. */
class TownTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();
  private static final MadeUpMap TOWN = MadeUpMap.town();
  private static final double[][] KM = TOWN.distances();

  /** The town's crossings come first among its nodes. */
  private static final int CROSSINGS = 48;

  /** GraphHopper keeps lengths to a millimetre. */
  private static final double ROUNDING = 2e-3;

  private static RoadMap map;
  private static RoadTerritory roads;

  @BeforeAll
  static void read(@TempDir Path folder) throws IOException {
    map = RoadMap.read(TOWN.write(folder));
    roads = map.territory(Travel.DISTANCE);
  }

  private static Problem onRoads(Demand demand) {
    return Problem.of(demand, roads, CoordinateSystem.LON_LAT);
  }

  private static Problem customers(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DemandBuilder demand = Demand.builder();
    for (int node : random.ints(0, CROSSINGS).distinct().limit(9).toArray()) {
      demand.add(
          "c" + node, TOWN.nodes().get(node).x(), TOWN.nodes().get(node).y(), random.nextInt(1, 9));
    }
    return onRoads(demand.build());
  }

  private static double[] distances(Demand demand, int... sites) {
    return IntStream.range(0, demand.size())
        .map(i -> TOWN.nodes().indexOf(demand.point(i)))
        .mapToDouble(
            node -> Arrays.stream(sites).mapToDouble(site -> KM[site][node]).min().orElseThrow())
        .toArray();
  }

  private static double sum(Demand demand, int... sites) {
    double[] distances = distances(demand, sites);
    return IntStream.range(0, demand.size())
        .mapToDouble(i -> demand.weight(i) * distances[i])
        .sum();
  }

  private static double leastOfPairs(ToDoubleFunction<int[]> cost) {
    return IntStream.range(0, CROSSINGS * CROSSINGS)
        .mapToObj(k -> new int[] {k / CROSSINGS, k % CROSSINGS})
        .filter(pair -> pair[0] < pair[1])
        .mapToDouble(cost)
        .min()
        .orElseThrow();
  }

  private static void assertProven(MultiSiteProblem problem, double cost) {
    MultiSiteSolution plan = GATEPOINT.solve(problem);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.cost()).isCloseTo(cost, within(ROUNDING));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void oneSiteIsTheBestOfAllCrossings(long seed) {
    Problem problem = customers(seed);
    Solution best = GATEPOINT.solve(problem);

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.cost())
        .isCloseTo(
            IntStream.range(0, CROSSINGS)
                .mapToDouble(site -> sum(problem.demand(), site))
                .min()
                .orElseThrow(),
            within(ROUNDING))
        .isEqualTo(GATEPOINT.cost(problem, best.site()));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void twoSitesAreTheBestOfAllPairsForEachObjective(long seed) {
    MultiSiteProblem two = MultiSiteProblem.of(customers(seed), 2);
    Demand demand = two.base().demand();
    ToDoubleFunction<int[]> farthest =
        pair -> Arrays.stream(distances(demand, pair)).max().orElseThrow();
    double limit = leastOfPairs(farthest) + 0.01;

    assertProven(two, leastOfPairs(pair -> sum(demand, pair)));
    assertProven(two.withObjective(Objective.MAX), leastOfPairs(farthest));
    assertProven(
        two.withMaxDistance(limit),
        leastOfPairs(pair -> farthest.applyAsDouble(pair) <= limit ? sum(demand, pair) : 1e9));
    assertProven(
        two.withObjective(Objective.COVER).withMaxDistance(0.25),
        leastOfPairs(
            pair ->
                IntStream.range(0, demand.size())
                    .filter(i -> distances(demand, pair)[i] > 0.25)
                    .mapToDouble(demand::weight)
                    .sum()));
  }

  @Test
  void capacitiesHoldAndThePlanIsTheBestOfAllAssignments() {
    Problem problem = customers(6);
    Demand demand = problem.demand();
    double capacity = Math.ceil(demand.totalWeight() / 2);
    double least = Double.POSITIVE_INFINITY;
    for (int set = 1; set < (1 << demand.size()) - 1; set++) {
      int bits = set;
      Demand first =
          demand.subset(IntStream.range(0, 9).filter(i -> (bits >> i & 1) == 1).toArray());
      Demand second =
          demand.subset(IntStream.range(0, 9).filter(i -> (bits >> i & 1) == 0).toArray());
      if (Math.max(first.totalWeight(), second.totalWeight()) <= capacity) {
        least = Math.min(least, leastOfPairs(pair -> sum(first, pair[0]) + sum(second, pair[1])));
      }
    }

    assertProven(MultiSiteProblem.of(problem, 2).withCapacity(capacity), least);
  }

  @Test
  void existingSitesCandidatesAndAreasAreObeyed() {
    Problem problem = customers(7);
    MultiSiteProblem one =
        MultiSiteProblem.of(problem, 1).withExisting(List.of(Facility.of("old", at(0, 0))));
    Function<IntStream, Double> least =
        sites -> sites.mapToDouble(site -> sum(problem.demand(), 0, site)).min().orElseThrow();
    Area north = Area.of("north", List.of(at(-1, 4.5), at(8, 4.5), at(8, 6), at(-1, 6)));

    assertProven(one, least.apply(IntStream.range(0, CROSSINGS)));
    assertProven(
        one.withCandidates(
            List.of(Facility.of("a", TOWN.nodes().get(9)), Facility.of("b", TOWN.nodes().get(30)))),
        least.apply(IntStream.of(9, 30)));
    assertProven(
        MultiSiteProblem.of(problem.within(List.of(north)), 1).withExisting(one.existing()),
        least.apply(IntStream.range(40, CROSSINGS)));
  }

  @Test
  void aTripGoesRoundByTheBridgeAndWithTheOneWayStreets() {
    assertThat(GATEPOINT.route(roads, at(4, 3), at(3, 3)).path())
        .containsExactly(at(4, 3), at(4, 2), at(4, 1), at(3, 1), at(3, 2), at(3, 3));
    assertThat(GATEPOINT.route(roads, at(1, 2), at(2, 2)).distance())
        .isCloseTo(0.112, within(0.001));
    assertThat(GATEPOINT.route(roads, at(2, 2), at(1, 2)).distance())
        .isCloseTo(0.334, within(0.001));
    assertThat(GATEPOINT.route(roads, at(1.6, 2), at(1.4, 2)).distance())
        .isCloseTo(0.423, within(0.001));
  }

  @Test
  void aSiteMayBeWhereAHeavyCustomerJoinsAndCostsTheSameWhenPrintedAndFedBack() {
    Point heavy = at(1.3777, 2.1);
    Problem problem =
        onRoads(
            Demand.builder()
                .add("heavy", heavy.x(), heavy.y(), 100)
                .add("light", 10, 48, 1)
                .build());
    Solution best = GATEPOINT.solve(problem);

    assertThat(MadeUpMap.km(best.site(), at(1.3777, 2))).isLessThan(2e-4);
    for (double rounding : new double[] {-5e-7, 5e-7}) {
      assertThat(GATEPOINT.cost(problem, new Point(best.site().x() + rounding, best.site().y())))
          .isEqualTo(best.cost());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"highway=motorway", "highway=primary tunnel=yes"})
  void noSiteIsPutOnAMotorwayOrInATunnel(String tags, @TempDir Path folder) throws IOException {
    MadeUpMap star = new MadeUpMap();
    List<Point> ends = List.of(at(-6, 0), at(6, 0), at(0, 6));
    star.way(tags, -5, 0, 0, 0, 5, 0).way(tags, 0, 0, 0, 5);
    star.way("highway=service", -5, 0, -6, 0)
        .way("highway=service", 5, 0, 6, 0)
        .way("highway=service", 0, 5, 0, 6);
    Territory territory = RoadMap.read(star.write(folder)).territory(Travel.DISTANCE);

    Solution best =
        GATEPOINT.solve(Problem.of(Demand.at(ends), territory, CoordinateSystem.LON_LAT));

    assertThat(best.site()).isIn(at(-5, 0), at(5, 0), at(0, 5));
  }

  @Test
  void pointsOffTheUsableRoadsAreNamedWithTheirDistances() {
    Demand demand =
        Demand.at(List.of(at(1, 1), at(10, 1), at(3.5, 7), at(-10, 0)))
            .withIds(List.of("fine", "lane", "services", "west"));

    assertThat(roads.offRoad(demand))
        .extracting(OffRoadPoint::id, OffRoadPoint::reason)
        .containsExactly(
            tuple("west", OffRoadPoint.Reason.OUTSIDE_MAP),
            tuple("lane", OffRoadPoint.Reason.ISLAND),
            tuple("services", OffRoadPoint.Reason.NO_ROAD_NEAR));
    assertThat(GATEPOINT.solve(onRoads(demand)).warnings())
        .singleElement()
        .asString()
        .contains(
            "'west' (1.12 km, outside the map)",
            "'lane' (335 m, on an island",
            "'services' (229 m");
    assertThatThrownBy(
            () -> GATEPOINT.solve(onRoads(demand).withTerritory(roads.withMaxOffRoad(1))))
        .isInstanceOfSatisfying(
            InvalidInputException.class, e -> assertThat(e.id()).contains("west"))
        .hasMessageContaining("within 1 km of 1 point: 'west' (1.12 km");
  }

  @Test
  void sitesOffTheRoadsAreNamedToo() {
    Problem problem = customers(1);

    assertThat(
            GATEPOINT
                .solve(
                    MultiSiteProblem.of(problem, 1)
                        .withExisting(List.of(Facility.of("old", at(10, 1)))))
                .warnings())
        .anyMatch(warning -> warning.contains("1 existing site, 'old' (335 m"));
    assertThatThrownBy(() -> GATEPOINT.cost(problem, new Point(48, 10)))
        .hasMessageContaining("look swapped");
    assertThat(GATEPOINT.costs(problem, List.of(new Point(48, 10))))
        .containsExactly(Double.POSITIVE_INFINITY);
  }

  @Test
  void aProblemInThePlaneIsRefused() {
    assertThatThrownBy(() -> GATEPOINT.solve(Problem.of(customers(1).demand(), roads)))
        .hasMessageContaining("CoordinateSystem.LON_LAT");
  }

  @Test
  void aLongRoadIsTheMainNetworkBesideACarParkWithMoreJunctions(@TempDir Path folder)
      throws IOException {
    MadeUpMap country = new MadeUpMap().way("highway=primary", 0, 0, 40, 0);
    IntStream.range(0, 5).forEach(k -> country.way("highway=service", k, 3, k + 1, 3));

    assertThat(
            GATEPOINT
                .route(
                    RoadMap.read(country.write(folder)).territory(Travel.DISTANCE),
                    at(10, 0),
                    at(20, 0))
                .distance())
        .isCloseTo(1.116, within(0.001));
  }

  @Test
  void oppositeOneWayStreetsOverTheSameNodesAreOneStreet(@TempDir Path folder) throws IOException {
    MadeUpMap street =
        new MadeUpMap()
            .way("highway=primary oneway=yes", 0, 0, 9, 0)
            .way("highway=primary oneway=yes", 9, 0, 0, 0);
    Territory territory = RoadMap.read(street.write(folder)).territory(Travel.DISTANCE);

    assertThat(GATEPOINT.route(territory, at(3, 0), at(4, 0)).distance())
        .isCloseTo(0.112, within(0.001))
        .isEqualTo(GATEPOINT.route(territory, at(4, 0), at(3, 0)).distance());
  }
}
