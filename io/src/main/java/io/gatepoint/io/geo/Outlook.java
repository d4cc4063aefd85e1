package io.gatepoint.io.geo;

import static io.gatepoint.io.geo.Earth.MEAN_RADIUS;
import static io.gatepoint.io.geo.Earth.TIGHTEST_RADIUS;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import java.util.function.DoubleUnaryOperator;

/**
 * The demand as seen from one site, and what that proves about the sum of geodesic distances
 * nearby.
 *
 * <p>The ellipsoid's curvature is at most that of a sphere of its polar radius b. So, by Rauch's
 * comparison theorem, after a walk of t from the site, at an angle θ to a point d away, the point
 * is at least as far as it would be on that sphere, as long as d + t &lt; πb. On the unit sphere
 * that distance D(t) has D″ = sin²θ · sin²d · cos D / sin³D, which falls as D grows. Putting d + r
 * for D gives a parabola under the distance for every walk up to r.
 */
final class Outlook {
  /** A micrometre: a point this near is at the site, and has no direction. */
  private static final double HERE = 1e-9;

  /** A symmetric 2 × 2 matrix of second derivatives. */
  private record Bend(double xx, double xy, double yy) {
    double least() {
      return (xx + yy) / 2 - Math.hypot((xx - yy) / 2, xy);
    }
  }

  private final Point site;
  private final Demand seen;
  private final double[] distances;
  private final double cost;

  /** Takes the demand in the equidistant projection centred on the site. */
  Outlook(Point site, Demand seen) {
    this.site = site;
    this.seen = seen;
    this.distances = new double[seen.size()];
    double sum = 0;
    for (int i = 0; i < distances.length; i++) {
      distances[i] = Math.sqrt(seen.x(i) * seen.x(i) + seen.y(i) * seen.y(i));
      sum += seen.weight(i) * distances[i];
    }
    this.cost = sum;
  }

  static Outlook from(Point site, Demand demand) {
    return new Outlook(site, Equidistant.project(demand, new Equidistant(site)));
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

  /** Returns a cost that no site within this radius can beat. */
  double lowerBound(double radius) {
    double horizon = horizon(radius);
    Point pull = pull(horizon);
    double slope = Math.hypot(pull.x(), pull.y());
    double start = cost;
    for (int i = 0; i < distances.length; i++) {
      if (distances[i] <= HERE) {
        slope -= seen.weight(i);
        start -= 2 * seen.weight(i) * distances[i];
      } else if (distances[i] >= horizon) {
        slope += seen.weight(i);
      }
    }
    double bend = leastBend(radius);
    double t = bend > 0 ? Math.max(0, Math.min(radius, slope / bend)) : radius;
    double parabola = start + Math.min(0, t * (bend * t / 2 - slope));
    return Math.max(parabola, cost - seen.totalWeight() * radius);
  }

  /** Near the antipode the parabola bends so fast that a steady fall is the better bound. */
  private static double horizon(double radius) {
    return Math.PI * TIGHTEST_RADIUS - 2 * radius;
  }

  /** Returns the least second derivative of the parabolas' sum, for walks up to this radius. */
  double leastBend(double radius) {
    DoubleUnaryOperator bendAt =
        d -> {
          double near = Math.sin(d / TIGHTEST_RADIUS);
          double far = (d + radius) / TIGHTEST_RADIUS;
          double sine = Math.sin(far);
          return near * near * Math.cos(far) / (sine * sine * sine * TIGHTEST_RADIUS);
        };
    return bend(horizon(radius), bendAt).least();
  }

  /** Returns the direction of steepest descent, times the slope, leaving out points at the site. */
  Point pull() {
    return pull(Double.POSITIVE_INFINITY);
  }

  private Point pull(double horizon) {
    double x = 0;
    double y = 0;
    for (int i = 0; i < distances.length; i++) {
      if (distances[i] > HERE && distances[i] < horizon) {
        x += seen.weight(i) * seen.x(i) / distances[i];
        y += seen.weight(i) * seen.y(i) / distances[i];
      }
    }
    return new Point(x, y);
  }

  // A distance bends only across the direction of its point.
  private Bend bend(double horizon, DoubleUnaryOperator bendAt) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < distances.length; i++) {
      double d = distances[i];
      if (d > HERE && d < horizon) {
        double scale = seen.weight(i) * bendAt.applyAsDouble(d) / (d * d);
        xx += scale * seen.y(i) * seen.y(i);
        xy -= scale * seen.x(i) * seen.y(i);
        yy += scale * seen.x(i) * seen.x(i);
      }
    }
    return new Bend(xx, xy, yy);
  }

  /** Returns Newton's step in the plane, or no step where the cost is not convex. */
  Point newtonStep() {
    Bend h = bend(horizon(0), d -> 1 / (MEAN_RADIUS * Math.tan(d / MEAN_RADIUS)));
    Point pull = pull();
    double determinant = h.xx() * h.yy() - h.xy() * h.xy();
    double x = (h.yy() * pull.x() - h.xy() * pull.y()) / determinant;
    double y = (h.xx() * pull.y() - h.xy() * pull.x()) / determinant;
    return h.least() > 0 && Math.hypot(x, y) < reach() ? new Point(x, y) : new Point(0, 0);
  }

  /** Returns the distance to the furthest point that has weight. */
  double furthest() {
    double furthest = 0;
    for (int i = 0; i < distances.length; i++) {
      furthest = seen.weight(i) > 0 ? Math.max(furthest, distances[i]) : furthest;
    }
    return furthest;
  }
}
