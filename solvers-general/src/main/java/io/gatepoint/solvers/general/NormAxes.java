package io.gatepoint.solvers.general;

import io.gatepoint.api.Demand;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import java.util.Arrays;

/**
 * The two axes of an ℓp norm. Axis 1 is a quarter turn counter-clockwise from axis 0.
 *
 * @param cos the x component of axis 0
 * @param sin the y component of axis 0
 */
public record NormAxes(double cos, double sin) {
  /** Returns the axes of a norm with this angle. Axis 0 is the one within 45° of x. */
  public static NormAxes turned(double degrees) {
    // A quarter turn changes no ℓp norm, and taking it out keeps a plain one exactly on x and y.
    double radians = Math.toRadians(Math.IEEEremainder(degrees, 90));
    return new NormAxes(Math.cos(radians), Math.sin(radians));
  }

  /** Returns the directions in which a norm curves most: ℓ1's axes, and ℓ∞'s diagonals. */
  public static NormAxes ofKinks(LpNorm norm) {
    return turned(norm.angle() + (norm.exponent() < 2 ? 0 : 45));
  }

  /** Returns these axes, turned by quarters until neither points against the vector (x, y). */
  public NormAxes facing(double x, double y) {
    return along(0, x, y) >= 0 && along(1, x, y) >= 0 ? this : new NormAxes(-sin, cos).facing(x, y);
  }

  /** Returns the component of a vector along axis 0 or 1. */
  public double along(int axis, double x, double y) {
    return axis == 0 ? cos * x + sin * y : cos * y - sin * x;
  }

  /** Returns the point that is a along axis 0 and b along axis 1 from an origin. */
  public Point from(Point origin, double a, double b) {
    return new Point(origin.x() + (cos * a - sin * b), origin.y() + (sin * a + cos * b));
  }

  /** Returns the point that has the demand's lowest weighted median on each axis. */
  public Point medians(Demand demand) {
    Point first = median(0, demand);
    Point second = median(1, demand);
    return sin == 0
        ? new Point(first.x(), second.y())
        : from(first, 0, along(1, second.x() - first.x(), second.y() - first.y()));
  }

  private Point median(int axis, Demand demand) {
    double[] keys = new double[demand.size()];
    Arrays.setAll(keys, i -> along(axis, demand.x(i), demand.y(i)));
    return demand.point(WeightedMedian.indexOf(keys, demand::weight));
  }
}
