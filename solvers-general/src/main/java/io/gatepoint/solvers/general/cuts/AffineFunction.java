package io.gatepoint.solvers.general.cuts;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Tangent;
import java.util.List;

/**
 * The function value + slopeX·x + slopeY·y, in coordinates relative to some origin.
 *
 * @param value the value at the origin
 * @param slopeX the derivative in x
 * @param slopeY the derivative in y
 */
public record AffineFunction(double value, double slopeX, double slopeY) {

  /** The share of its cost by which each tangent is lowered, to cover rounding. */
  public static final double ROUNDING = 4e-14;

  /** The function that is 0 everywhere. */
  public static final AffineFunction ZERO = new AffineFunction(0, 0, 0);

  static AffineFunction under(Tangent tangent, Point origin) {
    double atOrigin = tangent.at(origin.x(), origin.y()) - ROUNDING * tangent.cost();
    return new AffineFunction(atOrigin, tangent.slopeX(), tangent.slopeY());
  }

  /** Returns the value at (x, y). */
  public double at(double x, double y) {
    return value + slopeX * x + slopeY * y;
  }

  /** Returns the sum with a function that has the same origin. */
  public AffineFunction plus(AffineFunction other) {
    return new AffineFunction(value + other.value, slopeX + other.slopeX, slopeY + other.slopeY);
  }

  double lowestOn(ConvexPolygon polygon) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < polygon.size(); i++) {
      lowest = Math.min(lowest, at(polygon.x(i), polygon.y(i)));
    }
    return lowest;
  }

  double highestOn(ConvexPolygon polygon) {
    return -new AffineFunction(-value, -slopeX, -slopeY).lowestOn(polygon);
  }

  ConvexPolygon below(double level, ConvexPolygon polygon) {
    return polygon.clip(slopeX, slopeY, level - value);
  }

  /** Returns the part of a polygon on which none of the others is higher. */
  ConvexPolygon onTop(List<AffineFunction> others, ConvexPolygon polygon) {
    ConvexPolygon cell = polygon;
    for (int i = others.size() - 1; i >= 0 && !cell.isEmpty(); i--) {
      AffineFunction other = others.get(i);
      cell = cell.clip(other.slopeX - slopeX, other.slopeY - slopeY, value - other.value);
    }
    return cell;
  }
}
