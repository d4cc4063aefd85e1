package io.gatepoint.solvers.l1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.solvers.fixtures.RecordingSearch;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up problems with ℓ1 below the line y = x / 2, worked from the thesis's formulas. */
class L1ProvidersTest {
  private static final double M = 0.5;

  /** Solves the equation of Theorem 2.23, whose right side falls as |m*| grows. */
  private static double mStar(double q) {
    double low = 0;
    double high = 100;
    for (int i = 0; i < 70; i++) {
      double s = (low + high) / 2;
      if ((1 - M * Math.pow(s, q - 1)) / Math.pow(1 + Math.pow(s, q), (q - 1) / q) > 1 - M) {
        low = s;
      } else {
        high = s;
      }
    }
    return -low;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.3, 2, 4})
  void aGateIsTheProjectionAlongMStarOrTheEndOfAStreet(double q) {
    Point p = new Point(10, 1);
    double mStar = mStar(q);
    Set<Double> gates = new TreeSet<>();
    for (double c = -20; c <= 12; c++) {
      double projection = (mStar * c - 7) / (mStar - M);
      double expected = Math.max(p.y() / M, Math.min(p.x(), projection));
      gates.add(expected);

      assertThat(
              RecordingSearch.gateX(
                  new L1GateFinder(), M, Norm.lp(1), Norm.lp(q), p, new Point(c, 7)))
          .isCloseTo(expected, within(1e-9));
    }
    assertThat(gates).contains(2.0, 10.0).hasSizeGreaterThan(2);
  }

  @Test
  void theMeshSolverStartsAtTheMediansOfItsPointsAndTheGates() {
    double[][] rows = {{9, -3, 1}, {12, 1, 2}, {7, 0, 1}, {14, -2, 2}, {30, 40, 1}};
    RecordingSearch search = new RecordingSearch(M, 1, 2, Region.RIGHT, rows);

    new L1MeshSolver().solve(search);

    // From the start (9, −3) the far point's gate is (9, 4.5), straight above.
    assertThat(search.costed().get(0)).isEqualTo(new Point(12, 0));
  }

  @Test
  void theMeshSolverGoesFromKinkToKink() {
    double[][] rows = {{14, -2, 1}, {6, 1, 2}, {9, 0, 1.5}, {12, -3, 1}, {30, 40, 2}};
    RecordingSearch search = new RecordingSearch(M, 1, 2, Region.RIGHT, rows);

    Point site = new L1MeshSolver().solve(search).site().orElseThrow();

    // By Prop. 3.10 the far point adds about 2 · (−0.5) to the slope in x and −2 to that in y. So
    // the slopes change sign at the nodes x = 9 and y = 1, short of the medians x = 12 and y = 1.
    assertThat(search.costed().get(0)).isEqualTo(new Point(12, 1));
    assertThat(site.distanceTo(new Point(9, 1))).isLessThan(1e-4);
    assertThat(search.costed()).hasSizeLessThan(10);
  }
}
