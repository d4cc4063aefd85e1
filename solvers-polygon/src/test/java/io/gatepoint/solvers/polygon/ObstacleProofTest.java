package io.gatepoint.solvers.polygon;

import static io.gatepoint.solvers.polygon.Zones.L2;
import static io.gatepoint.solvers.polygon.Zones.box;
import static io.gatepoint.solvers.polygon.Zones.demand;
import static io.gatepoint.solvers.polygon.Zones.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.api.Zone;
import io.gatepoint.core.Gatepoint;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Made-up obstacles on which a proof is hard. Each must take a small share of the usual budget. */
class ObstacleProofTest {
  private static final Gatepoint LEAST_EFFORT = Zones.withEffort(0.01);

  private static void assertProven(double cost, Demand demand, Norm norm, Area... obstacles) {
    Territory territory = Territory.zoned(norm, Stream.of(obstacles).map(Zone::blocked).toList());

    Solution solution = LEAST_EFFORT.solve(Problem.of(demand, territory));

    assertThat(solution.cost()).isCloseTo(cost, within(1e-9 * cost));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void obstaclesThatShareEdgesHideTogether() {
    assertProven(
        16.89979656,
        demand(3, -3.5, 7, -7, -7, -5),
        L2,
        Area.of("bend", points(-1, -5, 3, -5, 3, -4, 0, -4, 0, -3, -1, -3)),
        box("foot", -1, -7, 0, -5),
        box("block", -2, -3, 5, 2));
  }

  @Test
  void everySiteOnTheRouteBetweenTwoPointsIsBest() {
    for (Norm norm : List.of(L2, Norm.lp(1.05), Norm.lp(3).scaled(2), Norm.lp(1))) {
      double route = 2 * norm.length(3, 1) + norm.length(2, 0);

      assertProven(route, demand(-4, 0, 4, 0), norm, box("pond", -1, -1, 1, 1));
    }
  }

  @Test
  void bestSitesMayRunAlongAWallAndOnPastItsCorner() {
    assertProven(5.5, demand(0, 6, -5, 6.5), L2, box("wall", -5, 6, -1, 7));
  }

  @Test
  void bestSitesMayPassWhereTwoObstaclesTouch() {
    assertProven(
        Math.hypot(6, 6),
        demand(-3, 3, 3, -3),
        L2,
        box("south-west", -2, -2, 0, 0),
        box("north-east", 0, 0, 2, 2));
  }
}
