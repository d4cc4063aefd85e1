package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.solvers.general.NormAxes;

/**
 * Coordinates (a, b) along an ℓp norm's own axes, in which it has no factor and no angle.
 *
 * @param origin the point (0, 0), near the demand so that large coordinates lose no digits
 * @param axes the norm's axes
 * @param scale the frame's units in one of the problem's
 * @param unit the cost of a trip of length 1 in the frame
 */
record NormFrame(Point origin, NormAxes axes, double scale, double unit) {
  static NormFrame of(LpNorm norm, Point origin, double unit) {
    return new NormFrame(origin, NormAxes.turned(norm.angle()), norm.factor() / unit, unit);
  }

  double a(double x, double y) {
    return scale * axes.along(0, x - origin.x(), y - origin.y());
  }

  double b(double x, double y) {
    return scale * axes.along(1, x - origin.x(), y - origin.y());
  }

  Point point(double a, double b) {
    return axes.from(origin, a / scale, b / scale);
  }
}
