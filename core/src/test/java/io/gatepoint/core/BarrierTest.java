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
import io.gatepoint.api.Solution;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import java.util.List;
import org.junit.jupiter.api.Test;

class BarrierTest {
  private static final Gatepoint GATEPOINT = Gatepoint.builder().strict(true).build();
  private static final SplitTerritory RIVER =
      Territory.split(Line.through(0, 5, 1, 5), Norm.lp(2), Norm.lp(2));
  private static final Point WEST = new Point(4, 5);
  private static final Point EAST = new Point(9, 5);
  private static final Demand TOWNS =
      Reference.demand(
          new double[][] {{5, 7, 1}, {4.5, 9, 2}, {10, 7.5, 2}, {3, 3, 2}, {6, 1, 3}, {8.5, 4, 2}});

  private static Solution solve(Demand demand, SplitTerritory territory, Point... crossings) {
    Solution best =
        GATEPOINT.solve(Problem.of(demand, territory.withCrossings(List.of(crossings))));
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    return best;
  }

  @Test
  void aRiverWithTwoBridgesHasTheKnownOptimum() {
    Solution best = solve(TOWNS, RIVER, WEST, EAST);

    assertThat(best.cost()).isCloseTo(48.4622637, within(1e-7));
    assertThat(best.site().x()).isCloseTo(5.67596, within(2e-5));
    assertThat(best.site().y()).isCloseTo(3.43386, within(2e-5));
    assertThat(best.region()).isEqualTo(Region.RIGHT);
    assertThat(best.routes().get(0).path()).containsExactly(TOWNS.point(0), WEST, best.site());
    assertThat(best.routes().get(2).path()).containsExactly(TOWNS.point(2), EAST, best.site());
    assertThat(best.routes().get(3).path()).containsExactly(TOWNS.point(3), best.site());
  }

  @Test
  void repeatedReorderedAndUselessCrossingsChangeNothing() {
    Solution best = solve(TOWNS, RIVER, EAST, new Point(-1e12, 5), WEST, EAST, new Point(1e12, 5));

    assertThat(best.cost()).isCloseTo(48.4622637, within(1e-7));
  }

  @Test
  void anOptimumAtACrossingIsExactlyThatCrossing() {
    Demand around = Reference.demand(new double[][] {{0, 9}, {9, 8}, {1, 1}, {8, 0}});

    assertThat(solve(around, RIVER, WEST).site()).isEqualTo(WEST);
  }

  @Test
  void aSiteOnTheBarrierIsOnItsCheaperBank() {
    Problem below =
        Problem.of(Reference.demand(new double[] {0, 2}), RIVER.withCrossings(List.of(WEST)));
    Problem above = Problem.of(Reference.demand(new double[] {0, 8}), below.territory());

    assertThat(GATEPOINT.cost(below, new Point(0, 5))).isEqualTo(3);
    assertThat(GATEPOINT.cost(above, new Point(0, 5))).isEqualTo(3);
  }

  @Test
  void demandOnTheBarrierIsOnTheSideThatOwnsIt() {
    Territory slowAbove =
        Territory.split(RIVER.line(), Norm.lp(2).scaled(2), Norm.lp(2))
            .withCrossings(List.of(WEST));
    Point onBarrier = new Point(0, 5);

    assertThat(GATEPOINT.route(slowAbove, onBarrier, new Point(0, 2)).distance()).isEqualTo(3);
    assertThat(GATEPOINT.route(slowAbove, onBarrier, new Point(0, 8)).distance()).isEqualTo(4 + 10);
  }

  @Test
  void aWholeAreaOfBestSitesEndsInAProof() {
    SplitTerritory grid = Territory.split(RIVER.line(), Norm.lp(1), Norm.lp(1));
    Demand corners = Reference.demand(new double[][] {{0, 0}, {12, 10}});

    assertThat(solve(corners, grid, WEST, EAST).cost()).isCloseTo(22, within(1e-12));
  }

  @Test
  void aCrossingOffTheLineIsRefusedByItsNumber() {
    assertThatThrownBy(() -> RIVER.withCrossings(List.of(WEST, new Point(9, 5.2))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("Crossing 2", "(9, 5.2)", "(9, 5)");
  }

  @Test
  void aCrossingTypedToAFewDecimalsIsMovedOntoTheLine() {
    SplitTerritory slanted = Territory.split(Line.through(0, 0, 3, 1), Norm.lp(2), Norm.lp(1));

    assertThat(solve(TOWNS, slanted, new Point(10, 3.3333)).cost())
        .isCloseTo(solve(TOWNS, slanted, new Point(10, 10.0 / 3)).cost(), within(1e-3));
  }
}
