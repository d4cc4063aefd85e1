package io.gatepoint.solvers.thesis.l1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.Search;
import io.gatepoint.solvers.fixtures.RecordingSearch;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** §4.5 on made-up problems with ℓ1 below y = mx, against the thesis's formulas written out. */
class L1DerivativeSolverTest {
  private static final double M = 0.5;
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double[][] P = {{6, 1, 2}, {9, 0, 1}, {14, -2, 3}};

  /** The last is on the line. */
  private static final double[][] Q = {{2, 7, 1}, {12, 9, 2}, {-9, 1, 1}, {8, 4, 1}};

  private static RecordingSearch below(double q, double[]... rows) {
    return new RecordingSearch(M, 1, q, Region.RIGHT, rows);
  }

  /** Returns the derivative along x, or along −y, for P and Q. */
  private static AxisDerivative derivative(double q, boolean alongX) {
    Search search = below(q, Stream.of(P, Q).flatMap(Stream::of).toArray(double[][]::new));
    double na = 1 / Math.hypot(1, M);
    double nb = M * na;
    PointsAcross across = new PointsAcross(search, new Point(0, 0), nb - na, 10);
    double[] own = Stream.of(P).mapToDouble(p -> alongX ? p[0] : -p[1]).toArray();
    return new AxisDerivative(search, own, across, alongX ? nb : na, alongX ? -na : nb);
  }

  /** The abscissa of Q* (Def. 3.7). For q = 2 and m = 1/2, m* = −3/4 solves Theorem 2.23. */
  private static double cStar(double[] q) {
    return (-0.75 * q[0] - q[1]) / (-0.75 - M);
  }

  /** The g′ of Prop. 3.10 for q = 2, away from its kinks. */
  private static double gPrime(double x, double[][] ps, double[][] qs) {
    double sum = Stream.of(ps).mapToDouble(p -> p[2] * Math.signum(x - p[0])).sum();
    for (double[] q : qs) {
      double leg = (x - q[0] - M * Math.abs(M * x - q[1])) / Math.hypot(x - q[0], M * x - q[1]);
      sum += q[2] * (1 + (cStar(q) > x ? M - 1 + leg : 0));
    }
    return sum;
  }

  /** The h′ of Prop. 3.10 for q = 2, away from its kinks. */
  private static double hPrime(double y) {
    double sum = Stream.of(P).mapToDouble(p -> p[2] * Math.signum(y - p[1])).sum();
    for (double[] q : Q) {
      double leg = (Math.abs(y / M - q[0]) / M + y - q[1]) / Math.hypot(y / M - q[0], y - q[1]);
      sum += q[2] * (-1 + (M * cStar(q) < y ? 1 - 1 / M + leg : 0));
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(doubles = {-6, -4, 0, 1, 2.5, 4, 6, 7, 8, 9, 11, 14, 20})
  void theLateralDerivativesAreThoseOfProposition310(double at) {
    double beside = 1e-9;

    assertThat(derivative(2, true).right(at)).isCloseTo(gPrime(at + beside, P, Q), within(1e-7));
    assertThat(derivative(2, true).left(at)).isCloseTo(gPrime(at - beside, P, Q), within(1e-7));
    assertThat(-derivative(2, false).left(-at)).isCloseTo(hPrime(at + beside), within(1e-7));
    assertThat(-derivative(2, false).right(-at)).isCloseTo(hPrime(at - beside), within(1e-7));
  }

  /**
   * Q's diagonals meet the line at x = −10 and 6, 6 and 14, −20 and −16/3, and 8. By Prop. 3.12 a
   * point adds (m − 1)w before the first, nothing between them, and w after the second.
   */
  @ParameterizedTest
  @CsvSource({"-10, -8, -7.5", "0, -6.5, -6.5", "6, -6.5, -0.5", "8, -0.5, 1", "14, 3, 11"})
  void theLateralDerivativesAgainstLinfAreThoseOfProposition312(
      double x, double left, double right) {
    assertThat(derivative(INFINITY, true).left(x)).isCloseTo(left, within(1e-12));
    assertThat(derivative(INFINITY, true).right(x)).isCloseTo(right, within(1e-12));
  }

  @Test
  void theMeshHoldsTheOwnPointsAndTheProjections() {
    assertThat(derivative(2, true).median()).isEqualTo(9);
    assertThat(
            DoubleStream.of(derivative(2, true).mesh(0, 15))
                .map(x -> Math.rint(1e9 * x) / 1e9)
                .distinct())
        .containsExactly(0.0, 6.0, 6.8, 8.0, 9.0, 14.0, 14.4, 15.0);
  }

  private static Point solveWithoutEvaluating(RecordingSearch search) {
    Point site = new L1DerivativeSolver().solve(search).site().orElseThrow();
    assertThat(search.costed()).isEmpty();
    assertThat(search.gateRequests()).isZero();
    return site;
  }

  @Test
  void aChangeOfSignAtANodeGivesThatNode() {
    double[][] rows = {{14, -2, 1}, {6, 1, 2}, {9, 0, 1.5}, {12, -3, 1}, {30, 40, 2}};

    assertThat(solveWithoutEvaluating(below(2, rows)).distanceTo(new Point(9, 1)))
        .isLessThan(1e-13);
  }

  @Test
  void aChangeOfSignWithinAnIntervalGivesTheRootThere() {
    double[][] ps = {{4, -3, 3}, {20, -3, 3}};
    double[][] qs = {{10, 9, 1}};

    Point site = solveWithoutEvaluating(below(2, ps[0], ps[1], qs[0]));

    assertThat(site.x()).isStrictlyBetween(4.1, cStar(qs[0]) - 0.1);
    assertThat(gPrime(site.x(), ps, qs)).isCloseTo(0, within(1e-8));
    assertThat(site.y()).isCloseTo(-3, within(1e-13));
  }

  @Test
  void step7MinimisesAlongTheLineWithoutGates() {
    double[][] rows = {{12, 1, 1}, {2, 7, 3}};

    Point onLine = solveWithoutEvaluating(below(2, rows));
    Point inside = solveWithoutEvaluating(below(2, rows).asPublished());

    // Between x = 2 and 12 the ℓ1 distance from P falls by 1 − m for a unit of x.
    double x = onLine.x();
    double slope = M - 1 + 3 * (x - 2 + M * (M * x - 7)) / Math.hypot(x - 2, M * x - 7);
    assertThat(slope).isCloseTo(0, within(1e-8));
    assertThat(onLine.y()).isCloseTo(M * x, within(1e-14));
    assertThat(inside.x()).isEqualTo(x);
    assertThat(onLine.y() - inside.y()).isStrictlyBetween(0.0, 1e-6);
  }
}
