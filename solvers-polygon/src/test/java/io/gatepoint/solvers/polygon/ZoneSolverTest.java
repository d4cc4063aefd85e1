package io.gatepoint.solvers.polygon;

import static io.gatepoint.solvers.polygon.Zones.GATEPOINT;
import static io.gatepoint.solvers.polygon.Zones.L2;
import static io.gatepoint.solvers.polygon.Zones.box;
import static io.gatepoint.solvers.polygon.Zones.demand;
import static io.gatepoint.solvers.polygon.Zones.over;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.DemandBuilder;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.core.Gatepoint;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZoneSolverTest {
  private static final Demand CORNERS = demand(-4, -3, 4, -3, 4, 3, -4, 3);
  private static final Territory POND = over(L2, Zone.blocked(box("pond", -1, -1, 1, 1)));

  @Test
  void siteMayLieOutsideTheDemandsBoxOnAFastZone() {
    // Each point's best way is straight down to the zone, in which travel is almost free.
    Territory territory = over(L2, Zone.of(box("rail", -99, -9, 99, 0), L2.scaled(1e-9)));

    Solution solution = GATEPOINT.solve(Problem.of(demand(-20, 1, 0, 2, 20, 3), territory));

    assertThat(solution.cost()).isCloseTo(6, within(1e-6));
  }

  @Test
  void siteKeepsWithinItsAreasWithProof() {
    Problem problem =
        Problem.of(CORNERS, POND)
            .within(List.of(box("east", 8, -1, 9, 1), box("north", -1, 3, 1, 4)));

    Solution solution = GATEPOINT.solve(problem);

    assertThat(solution.cost()).isCloseTo(8 + 2 * Math.hypot(4, 6), within(1e-8));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void siteKeepsOutOfAnAvoidedAreaThatRoutesStillCross() {
    Territory territory = over(L2, Zone.of(box("town", -9, -9, 9, 9), L2.scaled(0.5)));
    Problem problem = Problem.of(CORNERS, territory).avoiding(List.of(box("park", -8, -1, 8, 2)));

    Solution solution = GATEPOINT.solve(problem);

    assertThat(solution.site().y()).isCloseTo(-1, within(1e-6)).isLessThanOrEqualTo(-1);
    assertThat(solution.cost()).isCloseTo(Math.hypot(4, 2) + Math.hypot(4, 4), within(1e-8));
  }

  @Test
  void allowedAreaInsideAnObstacleLeavesNoPlace() {
    Problem problem = Problem.of(CORNERS, POND).within(List.of(box("raft", 0, 0, 0.5, 0.5)));

    assertThatThrownBy(() -> GATEPOINT.solve(problem))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("No place is left", "raft");
  }

  @Test
  void heavyPointIsExactlyTheSite() {
    Demand demand =
        Demand.of(new double[] {-4, 4, 3, 9}, new double[] {0, 0, 5, 9}, new double[] {1, 3, 1, 0});

    Solution solution = GATEPOINT.solve(Problem.of(demand, POND));

    assertThat(solution.site()).isEqualTo(new Point(4, 0));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.routes()).hasSize(4);
  }

  @Test
  void onePlaceCostsNothing() {
    Territory territory = over(L2, Zone.of(box("town", 0, 0, 9, 9), Norm.lp(1)));

    Solution solution = GATEPOINT.solve(Problem.of(demand(0, 0, 0, 0), territory));

    assertThat(solution.cost()).isZero();
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void timeLimitLeavesARealSite() {
    Problem problem = Problem.of(CORNERS, over(L2, Zone.of(Zones.disc(3, 5), Norm.lp(1))));

    Solution solution = Gatepoint.builder().timeLimit(Duration.ofNanos(1)).build().solve(problem);

    assertThat(solution.status()).isEqualTo(Status.STOPPED);
    RouteAudit.check(problem, solution);
  }

  @Test
  void remoteZonesAreRemarkedOn() {
    Solution solution =
        GATEPOINT.solve(
            Problem.of(CORNERS, over(L2, Zone.blocked(box("far", 500, 500, 501, 501)))));

    assertThat(solution.cost()).isCloseTo(20, within(1e-8));
    assertThat(solution.warnings()).singleElement().asString().contains("same coordinates");
  }

  @Test
  void territoryWithAnEmptyListOfZonesIsItsBackground() {
    Solution solution = GATEPOINT.solve(Problem.of(CORNERS, over(L2)));

    assertThat(solution.cost()).isCloseTo(20, within(1e-8));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
  }

  /** A wall 0.2 wide has 300 points close to each side, and a slow zone lies beside no route. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 30})
  void largeDemandOnBothSidesOfAThinWallIsNotMergedAcrossIt(double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    UnaryOperator<Point> turn =
        it -> new Point(cos * it.x() - sin * it.y(), sin * it.x() + cos * it.y());
    Random random = new Random(1);
    DemandBuilder banks = Demand.builder();
    IntStream.range(0, 600)
        .forEach(i -> banks.add(i % 2 == 0 ? -0.2 : 0.2, random.nextDouble(1000), 1 + i % 2));
    Demand demand = banks.build().mapped(turn);
    Zone wall =
        Zone.blocked(
            Area.of("wall", Zones.rectangle(-0.1, -2000, 0.1, 3000).stream().map(turn).toList()));
    Zone town = Zone.of(Zones.box("town", 900, 0, 1000, 100), Norm.lp(1).scaled(1.5));
    Solution alone = Zones.withEffort(1).solve(Problem.of(demand, Zones.over(Zones.L2, wall)));
    Solution best = Zones.withEffort(1).solve(Problem.of(demand, Zones.over(Zones.L2, wall, town)));
    assertThat(best.cost()).isCloseTo(alone.cost(), withinPercentage(1e-5));
    assertThat(best.lowerBound()).isBetween(0.9999 * alone.cost(), alone.cost() * (1 + 1e-9));
  }
}
