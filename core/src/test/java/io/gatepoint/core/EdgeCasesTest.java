package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Route;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Solution;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small inputs on which location solvers are known to fail. */
class EdgeCasesTest {
  private static final Gatepoint GATEPOINT = Gatepoint.builder().strict(true).build();
  private static final Territory OPEN_COUNTRY = Territory.uniform(Norm.lp(2));

  private static Solution solve(double[][] rows) {
    Solution best = GATEPOINT.solve(Problem.of(Reference.demand(rows), OPEN_COUNTRY));
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    return best;
  }

  private static void assertNear(Solution best, double x, double y, double cost) {
    assertThat(best.site().x()).isCloseTo(x, within(1e-5));
    assertThat(best.site().y()).isCloseTo(y, within(1e-5));
    assertThat(best.cost()).isCloseTo(cost, within(1e-6));
  }

  @Test
  void aStartOnADemandPointIsLeftBehind() {
    assertNear(
        solve(new double[][] {{0, 0}, {3, 0}, {-1, 1}, {-1, -1}, {-1, 0}}), -0.42265, 0, 6.7320508);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5000})
  void equalPointsAreTheirOwnSite(int copies) {
    Solution best =
        solve(Collections.nCopies(copies, new double[] {5, 5}).toArray(double[][]::new));

    assertThat(best.site()).isEqualTo(new Point(5, 5));
    assertThat(best.cost()).isZero();
  }

  @Test
  void duplicatesKeepTheirWeight() {
    Solution best = solve(new double[][] {{0, 0}, {0, 0}, {0, 0}, {4, 0}, {9, 0}});

    assertThat(best.site()).isEqualTo(new Point(0, 0));
    assertThat(best.cost()).isEqualTo(13);
  }

  @Test
  void ofManyOptimaTheSameOneIsReturnedOnEveryRun() {
    double[][] collinear = {{0, 2}, {1, 2}, {2, 2}, {3, 2}};

    assertThat(solve(collinear).cost()).isCloseTo(4, within(1e-12));
    assertThat(solve(collinear).site()).isEqualTo(solve(collinear).site());
  }

  @Test
  void aHeavyPointThatWeiszfeldCrawlsTowardsIsReachedExactly() {
    Solution best = solve(new double[][] {{1, 1}, {1, -1}, {-1, 1}, {-1, -1}, {100, 0, 4}});

    assertThat(best.site()).isEqualTo(new Point(100, 0));
    assertThat(best.cost()).isCloseTo(400.020001, within(1e-6));
  }

  @Test
  void aPointThatOutweighsTheRestByFarIsProvenBest() {
    Solution best = solve(new double[][] {{0.1, 0.7, 1e15}, {3.1, 4.7}, {0.1, 2.7}});

    assertThat(best.site()).isEqualTo(new Point(0.1, 0.7));
    assertThat(best.cost()).isCloseTo(7, within(1e-12));
  }

  @Test
  void aMajorityOnTheSlowerSideCanLoseToASiteOnTheLine() {
    Territory territory =
        Territory.split(Line.through(0, 0, 1, 0), Norm.lp(2), Norm.lp(2).scaled(100));
    Demand demand = Reference.demand(new double[][] {{0, -0.01, 3}, {10, -0.01, 2}});
    Solution best = GATEPOINT.solve(Problem.of(demand, territory));

    assertThat(best.region()).isEqualTo(Region.LINE);
    assertThat(best.cost()).isCloseTo(25, within(1e-3));
  }

  @Test
  void normsOfVeryDifferentFactorsDoNotFailTheAuditOfGates() {
    Territory territory =
        Territory.split(Line.through(0, 0, 3, 1), Norm.lp(2).scaled(1e-4), Norm.lp(1).scaled(5e3));
    Demand demand = Reference.demand(new double[][] {{90000.3, 30000.1 - 1e-4}, {0, 1}, {-5, 7}});

    assertThat(GATEPOINT.solve(Problem.of(demand, territory)).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aSymmetricOptimumNeedsNoDemandPoint() {
    assertNear(solve(new double[][] {{2, 0}, {-2, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}}), 0, 0, 8);
  }

  @Test
  void largeCoordinatesKeepASmallSpread() {
    double[][] corners = {
      {500000.1, 5500000.1}, {500002.1, 5500000.1}, {500000.1, 5500002.1}, {500002.1, 5500002.1}
    };

    assertNear(solve(corners), 500001.1, 5500001.1, 5.656854);
  }

  @Test
  void demandTooSmallToMeasureIsRefused() {
    assertThatThrownBy(() -> solve(new double[][] {{0, 0}, {1e-200, 0}, {0, 1e-200}}))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("1.0E-200");
  }

  @Test
  void pointsOfZeroWeightAreIgnoredAndStillGetRoutes() {
    Solution best = solve(new double[][] {{0, 0, 2}, {3000, 4000, 0}, {1, 0, 1}});

    assertThat(best.site()).isEqualTo(new Point(0, 0));
    assertThat(best.routes()).extracting(Route::distance).containsExactly(0.0, 5000.0, 1.0);
  }

  @Test
  void aTimeLimitReturnsTheBestSiteSoFar() {
    Problem problem = Problem.of(Reference.thesisSet("A-1000"), OPEN_COUNTRY);
    Solution best = Gatepoint.builder().timeLimit(Duration.ZERO).build().solve(problem);

    assertThat(best.status()).isEqualTo(Status.STOPPED);
    assertThat(best.cost()).isEqualTo(GATEPOINT.cost(problem, best.site()));
    assertThat(best.lowerBound()).isLessThanOrEqualTo(GATEPOINT.solve(problem).cost());
  }

  @Test
  void theFixedPointsStallInL1IsPassed() {
    Problem problem =
        Problem.of(
            Reference.demand(new double[][] {{3, 1}, {6, 2}, {9, 1}, {3, 7, 2}}),
            Territory.split(Line.through(0, 0, 2, 1), Norm.lp(2), Norm.lp(1)));

    assertNear(GATEPOINT.solve(problem), 4.81669, 2.95298, 19.535282);
    assertThat(GATEPOINT.cost(problem, new Point(6, 2))).isCloseTo(20, within(1e-9));
    assertThat(GATEPOINT.cost(problem, new Point(7, 2))).isCloseTo(22.630146, within(1e-6));
  }

  @Test
  void theFixedPointsStallInLinfIsPassed() {
    Problem problem =
        Problem.of(
            Reference.demand(new double[][] {{4, 2}, {8, 4}, {10, 8}, {11, 2, 2}}),
            Territory.split(
                Line.through(0, 0, 3, 1), Norm.lp(Double.POSITIVE_INFINITY), Norm.lp(2)));

    assertNear(GATEPOINT.solve(problem), 8.18350, 4.18350, 14.449490);
    assertThat(GATEPOINT.cost(problem, new Point(8, 4))).isCloseTo(14.472136, within(1e-6));
    assertThat(GATEPOINT.cost(problem, new Point(9, 5))).isCloseTo(15.162278, within(1e-6));
  }

  @Test
  void parlarsOptimumIsExactlyOnTheLine() {
    Territory territory = Territory.split(Line.through(0, 0, 2, 1), Norm.lp(1), Norm.lp(2));
    Solution best = GATEPOINT.solve(Problem.of(Reference.thesisSet("P-18"), territory));

    assertThat(best.site()).isEqualTo(new Point(9, 4.5));
    assertThat(best.region()).isEqualTo(Region.LINE);
    assertThat(best.routes().get(0).path())
        .containsExactly(new Point(1, 2), new Point(4, 2), new Point(9, 4.5));
  }

  @Test
  void aGateFarAlongAShortLineKeepsItsDigits() {
    double[][] madeUp = {
      {-459927.950303613, 5176540.337475437, 143.0},
      {431451.419320712, 5499998.534681496, 37.0},
      {431450.6403841361, 5499999.3040583655, 4.0},
      {431451.2153179856, 5500001.774422367, 10.0},
      {431449.145324556, 5500000.894389784, 2.0},
      {431449.2350462467, 5499999.83549698, 2.0},
      {431451.1086449944, 5499999.948766614, 6.0},
      {431450.311509325, 5500000.238038758, 14.0}
    };
    Line line =
        Line.through(431033.6917491881, 5500348.5063804, 430993.9905079138, 5500439.473380512);
    Territory territory = Territory.split(line, Norm.lp(1.05).scaled(3), Norm.lp(1.05));
    // The first point's cost, by ternary search for each gate with 50 digits.
    double least = 264841243.70049515;

    Solution best = Gatepoint.create().solve(Problem.of(Reference.demand(madeUp), territory));

    assertThat(best.cost()).isCloseTo(least, within(4e-15 * least));
    assertThat(best.lowerBound()).isBetween(least * (1 - 1e-9), least);
  }

  @Test
  void thousandsOfEqualTripsAddUpToTheLastDigits() {
    double[][] rows = Collections.nCopies(8000, new double[] {0, -1, 0.1}).toArray(double[][]::new);
    SplitTerritory split = Territory.split(Line.through(0, 0, 1, 0), Norm.lp(2), Norm.lp(2));

    for (Territory territory :
        List.of(
            split,
            split.withRouting(Routing.SHORTEST),
            split.withCrossings(List.of(new Point(0, 0))))) {
      Problem problem = Problem.of(Reference.demand(rows), territory);
      assertThat(Gatepoint.create().costs(problem, List.of(new Point(0, -2), new Point(0, 0))))
          .containsExactly(new double[] {800, 800}, within(800 * 5e-15));
    }
  }

  @Test
  void aSideThatIsAMillionTimesDearerCostsNoDigits() {
    // One unit up a dear street to the line, and then along it.
    Territory territory =
        Territory.split(Line.through(0, 0, 4, 3), Norm.lp(2), Norm.lp(1).scaled(1e6));
    Problem problem = Problem.of(Reference.demand(new double[][] {{0, -1, 1}}), territory);

    assertThat(Gatepoint.create().cost(problem, new Point(4e6, 3e6)))
        .isCloseTo(6e6, within(6e6 * 1e-14));
  }

  @Test
  void aSlopeThatAllButVanishesIsStillAProof() {
    // In so high a norm, the slope at the best site is too small to divide a distance by.
    Demand points =
        Reference.demand(
            new double[][] {
              {404615.1629653418, 5495935.738971115},
              {436409.6550281053, 5489223.411740418},
              {413606.32083441317, 5530438.662754596},
              {425560.7431205265, 5476336.2075283015},
              {442194.54382267396, 5495604.477482208},
              {430786.8415393052, 5513016.675429083}
            });

    Solution best = Gatepoint.create().solve(Problem.of(points, Territory.uniform(Norm.lp(200))));

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
  }
}
