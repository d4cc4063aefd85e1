package io.gatepoint.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gatepoint.api.Area;
import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.core.Gatepoint;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Several sites and repeated solves, among made-up polygons and on the Earth. */
class SitesAndPolygonsTest {
  private static final Gatepoint GATEPOINT = Gatepoint.builder().strict(true).build();
  private static final Territory OPEN = Territory.uniform(Norm.lp(2));

  private static Area box(double west, double south, double east, double north) {
    return Area.of(
        "box",
        List.of(
            new Point(west, south),
            new Point(east, south),
            new Point(east, north),
            new Point(west, north)));
  }

  private static Territory blocked(Area area) {
    return Territory.zoned(Norm.lp(2), List.of(Zone.blocked(area)));
  }

  @Test
  void anObstacleThatIsInNoRoutesWayChangesNeitherThePlanNorItsProof() {
    SplittableRandom random = new SplittableRandom(7);
    Demand demand =
        Demand.of(random.doubles(30, 0, 100).toArray(), random.doubles(30, 0, 100).toArray());
    MultiSiteSolution open = GATEPOINT.solve(MultiSiteProblem.of(Problem.of(demand, OPEN), 6));

    MultiSiteSolution plan =
        GATEPOINT.solve(
            MultiSiteProblem.of(Problem.of(demand, blocked(box(500, 500, 501, 501))), 6));

    assertThat(plan.cost()).isCloseTo(open.cost(), withinPercentage(1e-7));
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aWallBetweenNeighboursChangesWhoSharesASite() {
    Demand corners = Demand.of(new double[] {0, 2, 0, 2}, new double[] {0, 0, 5, 5});

    MultiSiteSolution plan =
        GATEPOINT.solve(
            MultiSiteProblem.of(Problem.of(corners, blocked(box(0.9, -50, 1.1, 50))), 2));

    assertThat(plan.cost()).isCloseTo(10, withinPercentage(1e-7));
    assertThat(plan.lowerBound()).isBetween(4 - 1e-6, 10.0);
  }

  @Test
  void aPoleAndThe180thMeridianAreOnePlaceEach() {
    Demand demand = Demand.of(new double[] {0, 100, 180, -180}, new double[] {90, 90, 0, 0});
    Problem problem = Problem.of(demand, OPEN, CoordinateSystem.LON_LAT);

    assertThatThrownBy(() -> GATEPOINT.solve(MultiSiteProblem.of(problem, 3)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("only 2 places");
  }

  @Test
  void aSolveFromTheBestSiteOnAnAreasEdgeKeepsItWhateverTheBudget() {
    Demand demand =
        Demand.of(new double[] {3, 6, 9, 3}, new double[] {1, 2, 1, 7}, new double[] {1, 1, 1, 2});
    for (CoordinateSystem system : List.of(CoordinateSystem.PLANE, CoordinateSystem.LON_LAT)) {
      Problem problem = Problem.of(demand, OPEN, system).avoiding(List.of(box(2, 0, 7, 6)));
      Solution best = GATEPOINT.solve(problem);

      Solution again = GATEPOINT.prepare(problem).solve(best.site(), 1);

      assertThat(again.cost()).isCloseTo(best.cost(), withinPercentage(1e-5));
    }
  }
}
