package io.gatepoint.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gatepoint.api.Legs;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What every {@link Norm} must do for Gatepoint's proofs to hold.
 *
 * <pre>{@code
 * class HexNormTest extends NormContract {
 *   protected Norm norm() { return new HexNorm(); }
 * }
 * }</pre>
 */
@Timeout(value = TimeLimits.SECONDS_PER_TEST, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class NormContract {
  private static final double ROUNDING = 1e-11;
  private static final int DIRECTIONS = 120;

  /** Creates the tests. */
  protected NormContract() {}

  /** Returns the norm under test. */
  protected abstract Norm norm();

  @Test
  final void isPositiveExceptAtZero() {
    Norm norm = norm();
    assertEquals(0, norm.length(0, 0), 0, "the length of no displacement");
    for (Point v : directions(norm)) {
      assertTrue(
          length(norm, v) > 0 && Double.isFinite(length(norm, v)), () -> "the length of " + v);
    }
  }

  @Test
  final void isSymmetricAndInProportionAtEveryScale() {
    Norm norm = norm();
    for (Point v : directions(norm)) {
      for (double by : new double[] {-1, 3, 1e-100, -1e-9, 1e9, 1e100}) {
        assertClose(
            Math.abs(by) * length(norm, v), norm.length(by * v.x(), by * v.y()), by + " × " + v);
      }
    }
  }

  @Test
  final void obeysTheTriangleInequality() {
    Norm norm = norm();
    List<Point> directions = directions(norm);
    for (Point v : directions) {
      for (Point w : directions) {
        double direct = norm.length(v.x() + w.x(), v.y() + w.y());
        assertTrue(
            direct <= (length(norm, v) + length(norm, w)) * (1 + ROUNDING),
            () -> "going " + v + " and then " + w + " is shorter than going straight");
      }
    }
  }

  @Test
  final void givesASubgradientEvenAtKinksAndAtZero() {
    assertSubgradients(norm());
  }

  @Test
  final void measuresABatchAsItDoesSingleLegs() {
    Norm norm = norm();
    List<Point> vectors = new ArrayList<>(directions(norm));
    vectors.add(new Point(0, 0));
    Legs legs = new Legs(vectors.size() + 3);
    legs.resize(vectors.size());
    for (int i = 0; i < legs.size(); i++) {
      legs.dx()[i] = vectors.get(i).x();
      legs.dy()[i] = vectors.get(i).y();
    }
    norm.measure(legs);
    for (int i = 0; i < legs.size(); i++) {
      Point v = vectors.get(i);
      assertEquals(v, new Point(legs.dx()[i], legs.dy()[i]), "measuring changed its input");
      assertClose(length(norm, v), legs.length()[i], v + " in a batch");
      assertSubgradient(norm, v, new Point(legs.gradientX()[i], legs.gradientY()[i]), vectors);
    }
  }

  @Test
  final void takesAFactorAndAnAngle() {
    Norm norm = norm();
    Norm adjusted = norm.turned(50).scaled(1.3).turned(-21).scaled(2);
    double cos = Math.cos(Math.toRadians(29));
    double sin = Math.sin(Math.toRadians(29));
    for (Point v : directions(norm)) {
      Point turned = new Point(cos * v.x() - sin * v.y(), sin * v.x() + cos * v.y());
      assertClose(2.6 * length(norm, v), length(adjusted, turned), turned + " in " + adjusted);
    }
    assertSubgradients(adjusted);
  }

  @Test
  final void printsItsNameForMessagesAndPolicyRules() {
    Norm norm = norm();
    String name = norm.toString().split(",", 2)[0];
    assertTrue(name.matches("[a-z][a-z0-9.-]*"), () -> "toString gives '" + norm + "', not a name");
    String adjusted = norm.scaled(2).turned(30).toString();
    assertTrue(adjusted.startsWith(name + ","), () -> "a factor and an angle make it " + adjusted);
  }

  @Test
  final void givesEveryThreadTheSameAnswers() throws InterruptedException {
    Norm norm = norm();
    Threads.assertSameAsAlone(
        () -> IntStream.range(0, 20_000).mapToObj(i -> gradient(norm, unit(i))).toList());
  }

  private static void assertSubgradients(Norm norm) {
    List<Point> vectors = new ArrayList<>(directions(norm));
    vectors.add(new Point(0, 0));
    for (Point v : vectors) {
      assertClose(
          length(norm, v),
          norm.lengthAndGradient(v.x(), v.y(), new double[2]),
          v + " with its gradient");
      assertSubgradient(norm, v, gradient(norm, v), vectors);
    }
  }

  /** A subgradient g at v has g·v = N(v), and g·w ≤ N(w) for every w. */
  private static void assertSubgradient(Norm norm, Point v, Point g, List<Point> others) {
    assertClose(length(norm, v), dot(g, v), v + " by its gradient " + g);
    for (Point w : others) {
      assertTrue(
          dot(g, w) <= length(norm, w) * (1 + ROUNDING),
          () -> "the tangent at " + v + ", of gradient " + g + ", is above the norm at " + w);
    }
  }

  /** The axes and diagonals exactly, directions all round, and both sides of each kink. */
  private static List<Point> directions(Norm norm) {
    List<Point> directions = new ArrayList<>();
    for (int x = -1; x <= 1; x++) {
      directions.addAll(List.of(new Point(x, 1), new Point(x, -1)));
    }
    directions.addAll(List.of(new Point(1, 0), new Point(-1, 0)));
    for (int i = 0; i < DIRECTIONS; i++) {
      double low = 2 * Math.PI * i / DIRECTIONS;
      double high = 2 * Math.PI * (i + 1) / DIRECTIONS;
      directions.add(unit(low));
      for (int step = 0; step < 60; step++) {
        double middle = (low + high) / 2;
        if (bend(norm, low, middle) > bend(norm, middle, high)) {
          high = middle;
        } else {
          low = middle;
        }
      }
      if (bend(norm, low, high) > 1e-6 * length(norm, unit(low))) {
        directions.addAll(List.of(unit(low), unit(high)));
      }
    }
    return directions;
  }

  /** How much the gradient changes between two directions. */
  private static double bend(Norm norm, double fromRadians, double toRadians) {
    Point a = gradient(norm, unit(fromRadians));
    Point b = gradient(norm, unit(toRadians));
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  private static Point unit(double radians) {
    return new Point(Math.cos(radians), Math.sin(radians));
  }

  private static double length(Norm norm, Point v) {
    return norm.length(v.x(), v.y());
  }

  private static Point gradient(Norm norm, Point v) {
    double[] gradient = {Double.NaN, Double.NaN};
    norm.lengthAndGradient(v.x(), v.y(), gradient);
    return new Point(gradient[0], gradient[1]);
  }

  private static double dot(Point a, Point b) {
    return a.x() * b.x() + a.y() * b.y();
  }

  private static void assertClose(double expected, double actual, String what) {
    assertTrue(
        Math.abs(actual - expected) <= ROUNDING * expected,
        () -> "the length of " + what + " is " + actual + ", not " + expected);
  }
}
