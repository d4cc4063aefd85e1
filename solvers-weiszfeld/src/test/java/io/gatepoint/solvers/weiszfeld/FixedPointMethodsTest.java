package io.gatepoint.solvers.weiszfeld;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.solvers.fixtures.RecordingSearch;
import io.gatepoint.solvers.thesis.Sites;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each method's first iterates on a made-up problem, against the thesis's formulas written out in
 * its own notation: ℓ1 below y = mx, and the site in Ω_q above it.
 */
class FixedPointMethodsTest {
  private static final double M = 0.5;
  private static final double EPSILON = 1e-4;
  private static final double[][] P = {{3, 1, 1}, {6, 2, 2}, {9, 1, 1}};
  private static final double[][] Q = {{3, 7, 2}, {8, 9, 1}, {-1, 4, 1}, {5, 12, 2}};
  private static final double[][] ALL =
      Stream.of(P, Q).flatMap(Stream::of).toArray(double[][]::new);

  /** The centre of gravity of Q and of P's vertical projections (§4.4). */
  private static final Point START = new Point(4.7, 6.3);

  private static RecordingSearch above(double q) {
    return new RecordingSearch(M, 1, q, Region.LEFT, ALL);
  }

  /** A smoothed leg's weight on the axis of u: B^(1/q − 1) · B₁^(q/2 − 1). */
  private static double weight(double u, double v, double q, double epsilon) {
    double first = u * u + epsilon;
    double sum = Math.pow(first, q / 2) + Math.pow(v * v + epsilon, q / 2);
    return Math.pow(sum, 1 / q - 1) * Math.pow(first, q / 2 - 1);
  }

  /** Equations (9), (10) and (12). */
  private static Point nextSite(Point site, double[] z, double q, double lambda, double epsilon) {
    double[] sums = new double[4];
    for (int i = 0; i < ALL.length; i++) {
      double x = i < P.length ? z[i] : ALL[i][0];
      double y = i < P.length ? M * z[i] : ALL[i][1];
      double g = ALL[i][2] * weight(site.x() - x, site.y() - y, q, epsilon);
      double h = ALL[i][2] * weight(site.y() - y, site.x() - x, q, epsilon);
      sums[0] += g * x;
      sums[1] += g;
      sums[2] += h * y;
      sums[3] += h;
    }
    return new Point(
        lambda * sums[0] / sums[1] + (1 - lambda) * site.x(),
        lambda * sums[2] / sums[3] + (1 - lambda) * site.y());
  }

  /** Equations (11) and (12). */
  private static double nextGate(Point site, double z, double[] p, double q, double lambda) {
    double a1 = weight(z - p[0], M * z - p[1], 1, EPSILON);
    double a2 = weight(M * z - p[1], z - p[0], 1, EPSILON);
    double b1 = weight(site.x() - z, site.y() - M * z, q, EPSILON);
    double b2 = weight(site.y() - M * z, site.x() - z, q, EPSILON);
    double next =
        (p[0] * a1 + M * p[1] * a2 + site.x() * b1 + M * site.y() * b2)
            / (a1 + M * M * a2 + b1 + M * M * b2);
    return lambda * next + (1 - lambda) * z;
  }

  private static double[] exactGates(Point site, double q) {
    return Stream.of(P).mapToDouble(p -> above(q).gate(new Point(p[0], p[1]), site).x()).toArray();
  }

  private static void assertAt(Point actual, Point expected, double within) {
    assertThat(actual.distanceTo(expected))
        .as("%s against %s", actual, expected)
        .isLessThan(within);
  }

  @ParameterizedTest
  @CsvSource({"1.5, 1", "2, 1", "3, 0.5"})
  void mfpMovesTheSiteAndEveryGateAtOnce(double q, double lambda) {
    Point site = START;
    double[] z = {3, 6, 9};
    for (int k = 1; k <= 4; k++) {
      Point next = nextSite(site, z, q, lambda, EPSILON);
      for (int i = 0; i < z.length; i++) {
        z[i] = nextGate(site, z[i], P[i], q, lambda);
      }
      site = next;
      RecordingSearch search = above(q).asPublished().with("mfp.iterations", k);

      assertAt(new MfpSolver().solve(search).site().orElseThrow(), site, 1e-10);
      assertThat(search.gateRequests()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"1.5, 1", "2, 1", "3, 0.5"})
  void gmfpTakesOneStepBetweenExactGates(double q, double lambda) {
    Point site = START;
    for (int k = 1; k <= 4; k++) {
      site = nextSite(site, exactGates(site, q), q, lambda, EPSILON);
      RecordingSearch search = above(q).asPublished().with("gmfp.iterations", k);

      assertAt(new GmfpSolver().solve(search).site().orElseThrow(), site, 1e-10);
    }
  }

  @Test
  void safeguardsAddAQuarterOfTheFirstMoveToTheSecondStep() {
    RecordingSearch search = above(2).with("gmfp.smoothing", 1e-20);
    Point first = nextSite(START, exactGates(START, 2), 2, 1, 0);
    Point plain = nextSite(first, exactGates(first, 2), 2, 1, 0);

    new GmfpSolver().solve(search);

    assertAt(search.costed().get(1), first, 1e-5);
    assertAt(search.costed().get(2), Sites.between(first, plain, 1.25), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "3, 1", "5, 0.5"})
  void weiszfeldIsDampedAsInSection47(double q, double lambda) {
    RecordingSearch search = above(q).asPublished().with("weiszfeld.iterations", 1);

    assertAt(
        new WeiszfeldSolver().solve(search).site().orElseThrow(),
        nextSite(START, exactGates(START, q), q, lambda, EPSILON),
        1e-10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void weiszfeldSolvesAWholeWeberProblemBeforeItMovesTheGates(double safeguards) {
    RecordingSearch search = above(2).with("safeguards", safeguards);

    new WeiszfeldSolver().solve(search);

    Point second = search.costed().get(1);
    assertAt(search.costed().get(0), START, 1e-12);
    assertThat(search.weberSlope(START, second)).isLessThan(0.005);
    assertThat(search.weberSlope(second, second)).isGreaterThan(0.02);
  }

  @Test
  void mwpWeighsThePointsThemselvesByTheirTrueDistances() {
    RecordingSearch search = new RecordingSearch(M, 1, 2, Region.PLANE, ALL).asPublished();

    new MwpSolver().solve(search);

    Point site = new Point(4.7, 5.7);
    for (int k = 0; k < 4; k++) {
      assertAt(search.costed().get(k), site, 1e-10);
      double[] sums = new double[3];
      for (double[] row : ALL) {
        double distance = search.distance(new Point(row[0], row[1]), site);
        double g = row[2] / Math.sqrt(distance * distance + EPSILON);
        sums[0] += g * row[0];
        sums[1] += g * row[1];
        sums[2] += g;
      }
      site = new Point(sums[0] / sums[2], sums[1] / sums[2]);
    }
  }

  @Test
  void asPublishedTheFirstAbsoluteGainBelowTheLimitIsTheEnd() {
    RecordingSearch search = above(2).asPublished().with("weiszfeld.gain", 1e-3);

    Point end = new WeiszfeldSolver().solve(search).site().orElseThrow();

    List<Point> sites = search.costed();
    assertThat(sites).hasSizeGreaterThan(2).endsWith(end);
    for (int k = 1; k < sites.size(); k++) {
      double gain = search.trueCost(sites.get(k - 1)) - search.trueCost(sites.get(k));
      assertThat(gain < 1e-3).as("step %d gains %s", k, gain).isEqualTo(k == sites.size() - 1);
    }
  }
}
