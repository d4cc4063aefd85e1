package io.gatepoint.solvers.polygon.restricted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Solution;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.solvers.polygon.areas.AllowedRegion;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AllowedSiteSolverTest {
  private static final Gatepoint GATEPOINT = Gatepoint.builder().strict(true).build();
  private static final Territory PLAIN = Territory.uniform(Norm.lp(2));
  private static final Problem ORIGIN = Problem.of(demandAt(0, 0), PLAIN);
  private static final double[] EXPONENTS = {1, 1, 1.3, 2, 2, 5, Double.POSITIVE_INFINITY};

  private static Demand demandAt(double x, double y) {
    return Demand.of(new double[] {x}, new double[] {y});
  }

  private static List<Point> rectangle(double west, double south, double east, double north) {
    return List.of(
        new Point(west, south),
        new Point(east, south),
        new Point(east, north),
        new Point(west, north));
  }

  private static List<Area> box(double west, double south, double east, double north) {
    return List.of(Area.of("box", rectangle(west, south, east, north)));
  }

  private static Area star(double x, double y, int corners, DoubleSupplier radii) {
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      double radius = radii.getAsDouble();
      double angle = 2 * Math.PI * i / corners;
      ring.add(new Point(x + radius * Math.cos(angle), y + radius * Math.sin(angle)));
    }
    return Area.of("star", ring);
  }

  private static Solution solve(Problem problem) {
    Solution best = GATEPOINT.solve(problem);
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    return best;
  }

  @Test
  void aBestSiteInALakeMovesToTheNearestShore() {
    Solution best = solve(ORIGIN.avoiding(box(-5, -3, 4, 6)));

    assertThat(best.site().y()).isEqualTo(-3);
    assertThat(best.cost()).isCloseTo(3, within(1e-9));
  }

  @Test
  void aLakeOfThousandsOfEquallyGoodEdgesEndsInAProof() {
    Solution best = solve(ORIGIN.avoiding(List.of(star(0, 0, 2000, () -> 2))));

    assertThat(best.cost()).isCloseTo(2 * Math.cos(Math.PI / 2000), within(1e-9));
  }

  @Test
  void anIslandInTheLakeIsAllowed() {
    Area lake =
        Area.ofPolygons("lake", List.of(List.of(rectangle(-9, -9, 9, 9), rectangle(3, 4, 5, 6))));

    assertThat(solve(ORIGIN.avoiding(List.of(lake))).site()).isEqualTo(new Point(3, 4));
  }

  @Test
  void theEdgeThatTwoLakesShareIsInTheWater() {
    List<Area> lakes = List.of(box(-5, -3, 0, 6).get(0), box(0, -3, 4, 6).get(0));

    assertThat(solve(ORIGIN.avoiding(lakes)).cost()).isCloseTo(3, within(1e-9));
  }

  @Test
  void anAreaFarFromAllDemandGivesItsNearestCorner() {
    Solution best = solve(ORIGIN.within(box(3e6, 4e6, 3e6 + 1, 4e6 + 1)));

    assertThat(best.site()).isEqualTo(new Point(3e6, 4e6));
    assertThat(best.cost()).isEqualTo(5e6);
  }

  @Test
  void anAreaFarLargerThanTheDemandLosesNoDigits() {
    Problem problem = Problem.of(demandAt(0.3, 0.1), PLAIN);
    List<Point> aboveDiagonal =
        List.of(new Point(-1e12, -1e12 + 1), new Point(1e12, 1e12 + 1), new Point(-1e12, 1e12));

    assertThat(solve(problem.avoiding(box(-1e15, -1e15, 1e15, 0.7))).cost())
        .isCloseTo(0.6, within(1e-9));
    assertThat(solve(problem.within(List.of(Area.of("half", aboveDiagonal)))).cost())
        .isCloseTo(1.2 / Math.sqrt(2), within(1e-9));
  }

  @Test
  void areasThatLeaveTheBestSiteFreeChangeNothing() {
    Demand demand = Demand.of(new double[] {0, 3, -1, -1, -1}, new double[] {0, 0, 1, -1, 0});
    Problem problem = Problem.of(demand, PLAIN).within(box(-9, -9, 9, 9)).avoiding(box(1, 1, 2, 2));

    assertThat(solve(problem).cost()).isCloseTo(5 + Math.sqrt(3), within(1e-8));
  }

  @Test
  void anAreaThatOnlyTouchesTheLineGetsTheLinesLowerCost() {
    Territory slowAbove =
        Territory.split(Line.through(0, 0, 1, 0), Norm.lp(2).scaled(3), Norm.lp(2));
    Problem problem = Problem.of(demandAt(0, 1), slowAbove);
    List<Point> wedge = List.of(new Point(20, 0), new Point(21, 5), new Point(15, 5));

    for (List<Area> area : List.of(box(20, 0, 30, 5), List.of(Area.of("wedge", wedge)))) {
      Solution best = solve(problem.within(area));

      assertThat(best.region()).isEqualTo(Region.LINE);
      assertThat(best.cost()).isCloseTo(20 + Math.sqrt(8), within(1e-9));
    }
  }

  @Test
  void avoidingAllThatIsAllowedIsRefused() {
    assertThatThrownBy(
            () -> GATEPOINT.solve(ORIGIN.within(box(1, 1, 2, 2)).avoiding(box(0, 0, 3, 3))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("No place is left");
  }

  @Test
  void aTimeLimitStillGivesAnAllowedSite() {
    Problem problem = ORIGIN.avoiding(box(-5, -3, 4, 6));

    Solution best = Gatepoint.builder().timeLimit(Duration.ofNanos(1)).build().solve(problem);

    assertThat(best.status()).isEqualTo(Status.STOPPED);
    assertThat(AllowedRegion.of(problem).allows(best.site())).isTrue();
  }

  @Property(tries = 150, seed = "1")
  void noAllowedSiteCostsLessThanTheLowerBound(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Demand demand =
        Demand.of(random.doubles(12, 0, 20).toArray(), random.doubles(12, 0, 20).toArray());
    Problem problem =
        Problem.of(demand, territory(random))
            .avoiding(List.of(star(10, 10, 4 + random.nextInt(60), () -> random.nextDouble(3, 7))));
    if (random.nextBoolean()) {
      problem =
          problem.within(List.of(star(random.nextInt(30), 10, 9, () -> random.nextDouble(8, 12))));
    }
    Solution best = solve(problem);
    List<Point> sites = new ArrayList<>(problem.avoidedAreas().get(0).polygons().get(0).get(0));
    for (int i = 0; i < 200; i++) {
      double reach = i % 2 == 0 ? 10 : Math.pow(10, -random.nextDouble(6));
      Point centre = best.site();
      sites.add(
          new Point(
              centre.x() + reach * random.nextGaussian(),
              centre.y() + reach * random.nextGaussian()));
    }
    AllowedRegion ground = AllowedRegion.of(problem);
    double[] costs = GATEPOINT.costs(problem, sites.stream().filter(ground::allows).toList());

    assertThat(ground.nudged(best.site())).isPresent();
    assertThat(Arrays.stream(costs).min().orElseThrow())
        .isGreaterThanOrEqualTo(best.lowerBound() * (1 - 1e-12));
  }

  private static Territory territory(SplittableRandom random) {
    Line line = Line.through(10, 8, 11, 8 + random.nextInt(3));
    SplitTerritory split = Territory.split(line, norm(random), norm(random));
    return switch (random.nextInt(4)) {
      case 0 -> Territory.uniform(norm(random));
      case 1 -> split.withRouting(Routing.SHORTEST);
      case 2 -> split.withCrossings(List.of(line.first(), line.project(new Point(0, 0))));
      default -> split;
    };
  }

  private static Norm norm(SplittableRandom random) {
    return Norm.lp(EXPONENTS[random.nextInt(EXPONENTS.length)])
        .scaled(1 + random.nextInt(2))
        .turned(15 * random.nextInt(4));
  }
}
