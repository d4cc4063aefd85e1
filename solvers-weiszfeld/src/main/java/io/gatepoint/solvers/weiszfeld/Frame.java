package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Search;
import io.gatepoint.solvers.general.methods.Limits;

/**
 * Coordinates (a, b) along an ℓp norm's own axes, in which it has no factor and no angle, and the
 * mean trip has the same length whatever the problem's units.
 *
 * @param origin the point (0, 0), near the demand so that large coordinates lose no digits
 * @param cos the x component of the first axis
 * @param sin the y component of the first axis
 * @param scale the frame's units in one of the problem's
 */
record Frame(Point origin, double cos, double sin, double scale) {
  /** Returns a norm's frame, where a trip of length 1 costs {@code unit}. */
  static Frame of(LpNorm norm, Point origin, double unit) {
    double radians = Math.toRadians(Math.IEEEremainder(norm.angle(), 90));
    return new Frame(origin, Math.cos(radians), Math.sin(radians), norm.factor() / unit);
  }

  /** Returns the unit of cost that suits a search, given the cost of some good site. */
  static double unit(Search search, double cost) {
    return cost / search.problem().demand().totalWeight() / Limits.MEAN_TRIP;
  }

  /** The component of a vector along the first axis, unscaled. */
  double first(double dx, double dy) {
    return cos * dx + sin * dy;
  }

  /** The component of a vector along the second axis, unscaled. */
  double second(double dx, double dy) {
    return cos * dy - sin * dx;
  }

  double a(double x, double y) {
    return scale * first(x - origin.x(), y - origin.y());
  }

  double b(double x, double y) {
    return scale * second(x - origin.x(), y - origin.y());
  }

  Point point(double a, double b) {
    return new Point(
        origin.x() + (cos * a - sin * b) / scale, origin.y() + (sin * a + cos * b) / scale);
  }
}
