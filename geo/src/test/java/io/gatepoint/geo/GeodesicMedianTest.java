package io.gatepoint.geo;

import static io.gatepoint.geo.Places.cost;
import static io.gatepoint.geo.Places.demand;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gatepoint.api.Demand;
import io.gatepoint.api.DemandBuilder;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.Parallel;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.geo.Answer;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Scenario;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeodesicMedianTest {
  private static final Gatepoint GATEPOINT = Gatepoint.create();
  private static final Territory OPEN = Territory.uniform(Norm.lp(2));
  private static final Point MADRID = new Point(-3.7, 40.4);

  private static Answer solve(Problem problem) {
    return Scenario.of(problem, Coordinates.GEOGRAPHIC).solve(GATEPOINT);
  }

  private static Answer solve(Demand demand) {
    return solve(Problem.of(demand, OPEN));
  }

  @Test
  void pointsAcrossThe180thMeridianGetASiteBetweenThem() {
    Demand demand = demand(178, -17, 1, -176, -17, 1);
    Answer best = solve(demand);
    assertThat(Math.abs(best.site().x())).isGreaterThanOrEqualTo(176);
    assertThat(best.cost()).isCloseTo(cost(demand, demand.point(0)), withinPercentage(1e-7));
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aRingRoundThePoleIsServedFromThePole() {
    Answer best = solve(demand(0, 80, 1, 120, 80, 1, -120, 80, 1));
    assertThat(best.site().y()).isCloseTo(90, within(1e-6));
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aDominantPointIsReturnedExactlyAsGiven() {
    Answer best = solve(demand(2.3522219, 48.856614, 5, -3.7, 40.4, 2, 13.4, 52.5, 2));
    assertThat(best.site()).isEqualTo(new Point(2.3522219, 48.856614));
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @CsvSource({"-3.7, 40.4, 500", "180, -17, 900", "0, 90, 1500", "10, 20, 0"})
  void largeDemandIsProvenAtItsTrueCost(double longitude, double latitude, double radius) {
    Demand demand = Places.scattered(new Random(3), 50_000, new Point(longitude, latitude), radius);
    Answer best = solve(demand);
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.cost())
        .isCloseTo(cost(demand, best.site()), within(1e-12 * best.cost() + 1e-6));
  }

  @Test
  void aHeavyPointAmongLargeDemandIsReturnedExactly() {
    Demand many = Places.scattered(new Random(4), 50_000, MADRID, 300);
    DemandBuilder all = Demand.builder().add(-3.71, 40.41, many.totalWeight() / 5);
    IntStream.range(0, many.size()).forEach(i -> all.add(many.x(i), many.y(i), many.weight(i)));
    assertThat(solve(all.build()).site()).isEqualTo(new Point(-3.71, 40.41));
  }

  @Test
  void onePointCostsNothing() {
    Answer best = solve(demand(10, 20, 1));
    assertThat(best.site()).isEqualTo(new Point(10, 20));
    assertThat(best.cost()).isZero();
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void theBestOfSeveralValleysRoundTheEquatorIsFound() {
    // Each point is a local minimum, and the heaviest is not the best.
    Demand demand = demand(0, 0, 1.1, 110, 0, 1, -140, 0, 1);
    Answer best = solve(demand);
    assertThat(best.site()).isEqualTo(new Point(110, 0));
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void anAreaThatIsNotInTheWayLeavesTheBestValleyProven() {
    Problem problem = Problem.of(demand(0, 0, 1.1, 110, 0, 1, -140, 0, 1), OPEN);
    Answer best = solve(problem.avoiding(List.of(Places.box(40, 40, 41, 41))));
    assertThat(best.site()).isEqualTo(new Point(110, 0));
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aFactorScalesTheCostAndTheRoutesAddUpToIt() {
    Demand demand = Places.scattered(new Random(1), 30, MADRID, 3000);
    Answer best = solve(Problem.of(demand, Territory.uniform(Norm.lp(2).scaled(1.3))));
    assertThat(best.cost()).isCloseTo(1.3 * cost(demand, best.site()), withinPercentage(1e-10));
    assertThat(best.placement().routes().stream().mapToDouble(r -> r.weight() * r.distance()).sum())
        .isCloseTo(best.cost(), withinPercentage(1e-10));
    assertThat(best.placement().scenario().at(GATEPOINT, best.site()).cost())
        .isCloseTo(best.cost(), withinPercentage(1e-10));
  }

  @Test
  void largeDemandOverTheWholeEarthIsProven() {
    Demand demand = Places.scattered(new Random(2), 2500, MADRID, 19_000);
    Answer best = solve(demand);
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.lowerBound()).isLessThanOrEqualTo(cost(demand, MADRID));
  }

  @Test
  void anInterruptEndsTheSearchWithTheBestSoFar() {
    Demand demand = Places.scattered(new Random(3), 50, MADRID, 19_000);
    Thread.currentThread().interrupt();
    Answer best = solve(demand);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(best.status()).isEqualTo(Status.STOPPED);
    assertThat(best.cost()).isCloseTo(cost(demand, best.site()), withinPercentage(1e-10));
  }

  @Test
  void aSiteKeptOutOfALakeIsProvenOnItsShore() {
    Demand demand = Places.scattered(new Random(4), 40, MADRID, 300);
    Point free = solve(demand).site();
    double west = free.x() - 0.1;
    Problem problem =
        Problem.of(demand, OPEN)
            .avoiding(List.of(Places.box(west, free.y() - 0.5, free.x() + 0.5, free.y() + 0.5)));
    Answer best = solve(problem);
    assertThat(best.site().x()).isCloseTo(west, within(1e-6));
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    for (int i = -100; i <= 100; i++) {
      Point shore = new Point(west - 1e-7, best.site().y() + i * 1e-4);
      assertThat(cost(demand, shore)).isGreaterThanOrEqualTo(best.lowerBound());
    }
  }

  @Test
  void aFlatOptimumIsProven() {
    for (Demand demand :
        List.of(
            demand(-74, 40.7, 1, -0.1, 51.5, 1),
            demand(10, -60, 2, 10, -20, 1, 10, 30, 1, 10, 70, 2),
            demand(-3.7, 40.4, 1, 174.8, -41.3, 1),
            demand(0, 90, 1, 0, -90, 1))) {
      Answer best = solve(demand);
      assertThat(best.cost()).isCloseTo(cost(demand, demand.point(1)), withinPercentage(1e-7));
      assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void aNearlyFlatOptimumIsProvenWhereTheDiagonalsCross() {
    for (double off : new double[] {1e-4, 1e-3, 1e-2, 1e-1}) {
      Demand demand = demand(-60, off, 1, -50, -off, 1, 40, off, 1, 55, -off, 1);
      double diagonals =
          Earth.distance(demand.point(0), demand.point(3))
              + Earth.distance(demand.point(1), demand.point(2));
      Answer best = solve(demand);
      assertThat(best.cost()).isCloseTo(diagonals, withinPercentage(1e-7));
      assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void theBetterOfTwoSitesThatNearlyTieIsProvenOnTheTrueEdge() {
    Demand demand = demand(8.67, 50.09, 1, 8.69, 50.09, 1, 8.69, 50.11, 1, 8.67, 50.11, 1);
    Answer best =
        solve(Problem.of(demand, OPEN).avoiding(List.of(Places.box(8.63, 50.07, 8.73, 50.13))));
    assertThat(best.cost()).isCloseTo(cost(demand, new Point(8.68, 50.13)), withinPercentage(1e-7));
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
  }

  @Property(seed = "3", tries = 200)
  void aCellsGroundLiesWithinTheStatedErrorOfItsProjectedOutline(@ForAll long seed) {
    Random random = new Random(seed);
    GlobeCell cell = GlobeCell.whole(new AreaSet(List.of(), List.of(), List.of()));
    int usual = random.nextInt(2);
    for (int depth = 10 + random.nextInt(14); depth > 0; depth--) {
      // Keeping mostly to one half leads to the poles, where the error is greatest.
      cell = cell.halves().get(random.nextInt(3) == 0 ? 1 - usual : usual);
    }
    Equidistant plane = new Equidistant(Places.near(random, cell.centre(), 2000));
    double error = cell.outlineError(Earth.distance(plane.centre(), cell.centre()) + cell.radius());
    for (Point a : cell.outline()) {
      for (Point b : cell.outline()) {
        Point middle = plane.toPlane(new Point((a.x() + b.x()) / 2, (a.y() + b.y()) / 2));
        Point p = plane.toPlane(a);
        Point q = plane.toPlane(b);
        assertThat(middle.distanceTo(new Point((p.x() + q.x()) / 2, (p.y() + q.y()) / 2)))
            .isLessThan(error);
      }
    }
  }

  @Property(seed = "1", tries = 30)
  void atAnyExtentTheMedianIsProvenAndNoSampledSiteBeatsItsBound(@ForAll long seed) {
    Random random = new Random(seed);
    Point centre = Places.near(random, MADRID, 20_000);
    double radius = List.of(0.5, 50.0, 3000.0, 9000.0, 20_000.0).get(random.nextInt(5));
    Demand demand = Places.scattered(random, 2 + random.nextInt(12), centre, radius);
    Answer best = solve(demand);
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.cost()).isCloseTo(cost(demand, best.site()), withinPercentage(1e-8));
    for (int i = 0; i < 300; i++) {
      Point site = Places.near(random, best.site(), 2 * radius / (1 << (i % 10)));
      assertThat(cost(demand, site)).isGreaterThanOrEqualTo(best.lowerBound());
    }
  }

  @Property(seed = "2", tries = 300)
  void noSiteWithinARadiusBeatsTheBoundForThatRadius(@ForAll long seed) {
    Random random = new Random(seed);
    Demand demand = Places.scattered(random, 1 + random.nextInt(4), MADRID, 20_000);
    Point site = Places.near(random, MADRID, 20_000);
    double radius = 20_000.0 / (1 << random.nextInt(10));
    double bound = LocalBound.from(site, demand, Parallel.none()).lowerBound(radius);
    for (int bearing = 0; bearing < 360; bearing += 10) {
      for (double walk : new double[] {radius, radius * random.nextDouble()}) {
        assertThat(cost(demand, Earth.travel(site, bearing, walk))).isGreaterThan(bound - 1e-9);
      }
    }
  }
}
