package io.gatepoint.solvers.linf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.solvers.fixtures.RecordingSearch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up problems with ℓ∞ above the line y = x / 2, worked from the thesis's formulas. */
class LinfProvidersTest {
  private static final double M = 0.5;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /**
   * The diagonals of Q = (2, 4) meet the line at x = −4 and 4. Between them its leg shrinks by m
   * for a unit of x, and the ℓ2 leg from P = (a, b) grows that fast in the direction (0, 1). Left
   * of them it shrinks by 1, and the direction is (3, 4).
   */
  @ParameterizedTest
  @CsvSource({"-9, -8, -4.8", "-7, -8, -4", "-2, -5, -2", "3, -1, 3", "6, -3, 4", "9, -6, 4"})
  void aGateIsOnADiagonalOrWhereTheOtherLegMatchesItsSlope(double a, double b, double gate) {
    assertThat(
            RecordingSearch.gateX(
                new LinfGateFinder(),
                M,
                Norm.lp(2),
                Norm.lp(INFINITY),
                new Point(a, b),
                new Point(2, 4)))
        .isCloseTo(gate, within(1e-9));
  }

  @Test
  void theMeshSolverStartsAtTheMediansOnTheDiagonals() {
    double[][] rows = {{5, 9, 1}, {-3, 6, 1}, {3, 7, 1}, {1, 7, 1}, {0, 11, 2}, {4, -1, 1}};
    RecordingSearch search = new RecordingSearch(M, 1, INFINITY, Region.LEFT, rows);

    new LinfMeshSolver().solve(search);

    // With the gate (4, 2), x + y has the median 10 and y − x the median 6.
    assertThat(search.costed().get(0).distanceTo(new Point(2, 8))).isLessThan(1e-9);
  }
}
