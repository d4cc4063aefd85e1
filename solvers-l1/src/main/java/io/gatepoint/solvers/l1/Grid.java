package io.gatepoint.solvers.l1;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import java.util.Optional;

/** The axes of an ℓ1 norm: the first is (cos, sin), and a unit along either costs the factor. */
record Grid(double cos, double sin, double factor) {
  static Optional<Grid> of(Norm norm) {
    return norm instanceof LpNorm lp && lp.exponent() == 1
        ? Optional.of(turned(lp.angle(), lp.factor()))
        : Optional.empty();
  }

  static Grid turned(double degrees, double factor) {
    // A quarter turn changes nothing, and taking it out keeps a plain grid exactly on the axes.
    double radians = Math.toRadians(Math.IEEEremainder(degrees, 90));
    return new Grid(Math.cos(radians), Math.sin(radians), factor);
  }

  /** The component of a vector along axis 0 or 1. */
  double along(int axis, double x, double y) {
    return axis == 0 ? cos * x + sin * y : cos * y - sin * x;
  }

  /** The point that is a along the first axis and b along the second from an origin. */
  Point from(Point origin, double a, double b) {
    return new Point(origin.x() + (cos * a - sin * b), origin.y() + (sin * a + cos * b));
  }
}
