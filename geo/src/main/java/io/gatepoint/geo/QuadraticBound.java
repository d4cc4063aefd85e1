package io.gatepoint.geo;

import io.gatepoint.api.Point;
import java.util.List;

/**
 * The function value − pull·x + cone·|x| + ½ xᵀ·hessian·x, which lies under the cost at every place
 * x within a radius of the origin.
 */
record QuadraticBound(double value, Point pull, double cone, Hessian hessian, double radius) {
  /** A symmetric 2 × 2 matrix of second derivatives. */
  record Hessian(double xx, double xy, double yy) {
    double leastEigenvalue() {
      return (xx + yy) / 2 - Math.hypot((xx - yy) / 2, xy);
    }

    double times(double ax, double ay, double bx, double by) {
      return ax * (xx * bx + xy * by) + ay * (xy * bx + yy * by);
    }

    /** Returns this matrix's inverse times a vector, or the origin unless that is a minimum. */
    Point solve(Point pull, double longest) {
      double determinant = xx * yy - xy * xy;
      double x = (yy * pull.x() - xy * pull.y()) / determinant;
      double y = (xx * pull.y() - xy * pull.x()) / determinant;
      return leastEigenvalue() > 0 && Math.hypot(x, y) <= longest ? new Point(x, y) : Earth.ORIGIN;
    }
  }

  /** Returns a cost that the place cannot beat. A rising cone is left out, to keep it quadratic. */
  double at(Point place) {
    double x = place.x();
    double y = place.y();
    return floor() - pull.x() * x - pull.y() * y + hessian.times(x, y, x, y) / 2;
  }

  private double floor() {
    return value + Math.min(0, cone) * radius;
  }

  /**
   * Returns a cost that no place in the radius can beat. The second estimate takes the Hessian's
   * two axes apart, so that a long flat valley is not charged for the slope of its steep sides.
   */
  double leastInDisc() {
    double angle = Math.atan2(2 * hessian.xy(), hessian.xx() - hessian.yy()) / 2;
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double slope = Math.hypot(pull.x(), pull.y()) - cone;
    return Math.max(
        value + leastOfParabola(slope, hessian.leastEigenvalue()),
        floor() + leastAlong(cos, sin) + leastAlong(-sin, cos));
  }

  private double leastAlong(double x, double y) {
    return leastOfParabola(Math.abs(pull.x() * x + pull.y() * y), hessian.times(x, y, x, y));
  }

  private double leastOfParabola(double fall, double curvature) {
    double t = lowestStep(fall, curvature, radius);
    return t * (curvature * t / 2 - fall);
  }

  /** Returns the t from 0 to a limit at which curvature·t²/2 − fall·t is least. */
  private static double lowestStep(double fall, double curvature, double limit) {
    if (curvature > 0) {
      return Math.max(0, Math.min(limit, fall / curvature));
    }
    return curvature * limit / 2 < fall ? limit : 0;
  }

  /** Returns where {@link #at} is least in a polygon that lies within the radius. */
  Point lowestIn(List<Point> ring) {
    Point stationary = hessian.solve(pull, radius);
    Point lowest = ring.get(0);
    int crossings = 0;
    Point from = ring.get(ring.size() - 1);
    for (Point to : ring) {
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      double fall = pull.x() * dx + pull.y() * dy - hessian.times(from.x(), from.y(), dx, dy);
      double t = lowestStep(fall, hessian.times(dx, dy, dx, dy), 1);
      Point onEdge = new Point(from.x() + t * dx, from.y() + t * dy);
      lowest = at(onEdge) < at(lowest) ? onEdge : lowest;
      boolean crosses = (from.y() > stationary.y()) != (to.y() > stationary.y());
      crossings +=
          crosses && stationary.x() < from.x() + (stationary.y() - from.y()) / dy * dx ? 1 : 0;
      from = to;
    }
    return crossings % 2 == 1 && at(stationary) < at(lowest) ? stationary : lowest;
  }
}
