package io.gatepoint.geo;

import static io.gatepoint.geo.Earth.MEAN_RADIUS;
import static io.gatepoint.geo.Earth.TIGHTEST_RADIUS;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Parallel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The sum of geodesic distances at one site, and lower bounds on it around that site.
 *
 * <p>The ellipsoid's curvature is at most that of a sphere of its polar radius b. So, by Rauch's
 * comparison theorem, after a walk of t from the site, at an angle θ to a point d away, the point
 * is at least as far as it would be on that sphere, as long as d + t &lt; πb. On the unit sphere
 * that distance D(t) has D″ = sin²θ · sin²d · cos D / sin³D, which falls as D grows. Putting d + r
 * for D gives a parabola under the distance for every walk up to r.
 */
final class LocalBound {
  /** Newton's method doubles the digits with each step, so it needs few or fails. */
  private static final int MOST_NEWTON_STEPS = 8;

  /** A step of this share of the reach gains its square, which is lost in rounding. */
  private static final double LEAST_STEP = 1e-7;

  /** Up to this many radians, a simpler curvature is within a few per cent. */
  private static final double SHORT_ARC = 0.25;

  private static final double DEGREES_PER_KM = Math.toDegrees(1 / TIGHTEST_RADIUS);

  private final Point site;
  private final Demand seen;
  private final double cost;
  private final Parallel threads;
  private double boundInReach = Double.NaN;

  private LocalBound(Point site, Demand demand, Parallel threads) {
    this.site = site;
    this.threads = threads;
    seen = new Equidistant(site).toPlane(demand, threads);
    double sum = 0;
    for (int i = 0; i < seen.size(); i++) {
      sum += seen.weight(i) * distance(i);
    }
    cost = sum;
  }

  static LocalBound from(Point site, Demand demand, Parallel threads) {
    return new LocalBound(site, demand, threads);
  }

  /** Returns the sum for some demand at another site. */
  LocalBound at(Point other, Demand demand) {
    return new LocalBound(other, demand, threads);
  }

  private double distance(int point) {
    return Math.sqrt(seen.x(point) * seen.x(point) + seen.y(point) * seen.y(point));
  }

  Point site() {
    return site;
  }

  Demand seen() {
    return seen;
  }

  double cost() {
    return cost;
  }

  /** By the triangle inequality, no site further than twice the mean distance is cheaper. */
  double reach() {
    return 2 * cost / seen.totalWeight();
  }

  /** Returns a cost that no site at all can beat, by the bound within the {@link #reach}. */
  double lowerBound() {
    if (Double.isNaN(boundInReach)) {
      boundInReach = lowerBound(reach());
    }
    return boundInReach;
  }

  /** Returns a cost that no site within this radius can beat. */
  double lowerBound(double radius) {
    return Math.max(within(radius).leastInDisc(), cost - seen.totalWeight() * radius);
  }

  /** Returns the sum of the parabolas for walks up to this radius, in this site's projection. */
  QuadraticBound within(double radius) {
    DistanceSums slopes =
        DistanceSums.of(seen, horizon(radius), d -> leastCurvature(d, radius), threads);
    double cone = slopes.weightHere - slopes.weightBeyond;
    // Weight at the site holds back as much of the pull as it can.
    Point pull = slopes.pull();
    double slope = Math.hypot(pull.x(), pull.y());
    double held = Math.max(0, Math.min(cone, slope));
    double left = held > 0 ? 1 - held / slope : 1;
    return new QuadraticBound(
        cost - 2 * slopes.costHere,
        new Point(left * pull.x(), left * pull.y()),
        cone - held,
        slopes.hessian(),
        radius);
  }

  private static double leastCurvature(double distance, double radius) {
    double arc = (distance + radius) / TIGHTEST_RADIUS;
    if (arc < SHORT_ARC) {
      // From below, since sin x / x falls as x grows, and x·cot x is above 1 − x²/2.
      double share = distance / (distance + radius);
      return share * share * (1 - arc * arc / 2) / (distance + radius);
    }
    double near = Trigonometry.sinDegrees(distance * DEGREES_PER_KM);
    double far = (distance + radius) * DEGREES_PER_KM;
    double sine = Trigonometry.sinDegrees(far);
    return near * near * Trigonometry.cosDegrees(far) / (sine * sine * sine * TIGHTEST_RADIUS);
  }

  /** The curvature of a circle with this radius, on a sphere of the Earth's size. */
  private static double usualCurvature(double distance) {
    double arc = Math.toDegrees(distance / MEAN_RADIUS);
    return Trigonometry.cosDegrees(arc) / (MEAN_RADIUS * Trigonometry.sinDegrees(arc));
  }

  /** Beyond this distance a parabola curves down so fast that a steady fall is the better bound. */
  private static double horizon(double radius) {
    return Math.PI * TIGHTEST_RADIUS - 2 * radius;
  }

  /** Returns the site reached by Newton's steps, for as long as they gain and may be taken. */
  LocalBound polish(Demand demand, Predicate<Point> mayStepTo) {
    LocalBound best = this;
    for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
      Point step = best.newtonStep();
      Point target = new Equidistant(best.site).fromPlane(step);
      if (Math.hypot(step.x(), step.y()) <= LEAST_STEP * best.reach() || !mayStepTo.test(target)) {
        break;
      }
      LocalBound next = at(target, demand);
      if (next.cost >= best.cost) {
        break;
      }
      best = next;
    }
    return best;
  }

  private Point newtonStep() {
    DistanceSums slopes =
        DistanceSums.of(
            seen, Double.POSITIVE_INFINITY, d -> d < horizon(0) ? usualCurvature(d) : 0, threads);
    return slopes.hessian().solve(slopes.pull(), reach());
  }

  /** Returns the index of the nearest point that has weight. */
  int nearest() {
    return weighted().min(Comparator.comparingDouble(this::distance)).orElseThrow();
  }

  private Stream<Integer> weighted() {
    return IntStream.range(0, seen.size()).filter(i -> seen.weight(i) > 0).boxed();
  }

  /**
   * Returns a cost that no site at all can beat. By the triangle inequality, equal weight at two
   * points costs at least their distance. The weight is paired from the two ends of a line through
   * the site inwards, which is exact if the demand lies on that line and the site is its median.
   */
  double pairedBound(Demand demand) {
    // The sum of doubled bearings points along the line, whichever side of the site a point is on.
    double cos = 0;
    double sin = 0;
    for (int i = 0; i < seen.size(); i++) {
      double scale = distance(i) > DistanceSums.HERE ? seen.weight(i) / distance(i) : 0;
      cos += scale * (seen.x(i) * seen.x(i) - seen.y(i) * seen.y(i));
      sin += scale * 2 * seen.x(i) * seen.y(i);
    }
    double east = Math.cos(Math.atan2(sin, cos) / 2);
    double north = Math.sin(Math.atan2(sin, cos) / 2);
    int[] order =
        weighted()
            .sorted(Comparator.comparingDouble(i -> seen.x(i) * east + seen.y(i) * north))
            .mapToInt(i -> i)
            .toArray();
    double[] unpaired = Arrays.stream(order).mapToDouble(seen::weight).toArray();
    double bound = 0;
    int first = 0;
    int last = order.length - 1;
    while (first < last) {
      double weight = Math.min(unpaired[first], unpaired[last]);
      bound += weight * Earth.distance(demand.point(order[first]), demand.point(order[last]));
      unpaired[first] -= weight;
      unpaired[last] -= weight;
      first += unpaired[first] == 0 ? 1 : 0;
      last -= unpaired[last] == 0 ? 1 : 0;
    }
    return bound;
  }
}
