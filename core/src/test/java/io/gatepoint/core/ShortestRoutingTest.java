package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortestRoutingTest {
  private static final Gatepoint GATEPOINT = Gatepoint.builder().strict(true).build();

  /** Above the x axis travel costs 5/3, so ramps run 3 along for 4 across. */
  private static final Territory SLOW_ABOVE =
      Territory.split(Line.through(0, 0, 1, 0), Norm.lp(2).scaled(5.0 / 3), Norm.lp(2))
          .withRouting(Routing.SHORTEST);

  @ParameterizedTest
  @CsvSource({"P-18, 125.608897", "Z-30, 297.177059", "Z-50, 1107.905856"})
  void shortcutsAlongTheLineGiveTheKnownOptima(String set, double cost) {
    Territory territory =
        Territory.split(Line.through(0, 0, 2, 1), Norm.lp(1), Norm.lp(2))
            .withRouting(Routing.SHORTEST);

    Solution best = GATEPOINT.solve(Problem.of(Reference.thesisSet(set), territory));

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.cost()).isCloseTo(cost, within(1e-6));
  }

  @Test
  void aLongTripJoinsAndLeavesTheLineAtTheCriticalAngle() {
    Route route = GATEPOINT.route(SLOW_ABOVE, new Point(100, 4), new Point(0, 8));

    assertThat(route.path()).hasSize(4);
    assertThat(route.path().get(1).x()).isCloseTo(97, within(1e-9));
    assertThat(route.path().get(2).x()).isCloseTo(6, within(1e-9));
    assertThat(route.distance()).isCloseTo(25 + 91, within(1e-12));
  }

  @Test
  void aShortTripGoesStraight() {
    Route route = GATEPOINT.route(SLOW_ABOVE, new Point(0, 4), new Point(3, 8));

    assertThat(route.path()).containsExactly(new Point(0, 4), new Point(3, 8));
  }

  @Test
  void aWholeRouteOfBestSitesEndsInAProof() {
    Problem problem =
        Problem.of(Reference.demand(new double[] {100, 4}, new double[] {0, 8}), SLOW_ABOVE);

    Solution best = GATEPOINT.solve(problem);

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.cost()).isCloseTo(116, within(1e-9));
  }
}
