package io.gatepoint.solvers.general.cuts;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Tangent;
import java.util.List;

/** The plane height + slopeX·x + slopeY·y, in coordinates relative to a bundle's origin. */
record Plane(double height, double slopeX, double slopeY) {
  /** Lowers each tangent by more than the rounding in its sum and its gates can have raised it. */
  private static final double ROUNDING = 4e-14;

  static Plane under(Tangent tangent, Point origin) {
    double height = tangent.at(origin.x(), origin.y()) - ROUNDING * tangent.cost();
    return new Plane(height, tangent.slopeX(), tangent.slopeY());
  }

  double at(double x, double y) {
    return height + slopeX * x + slopeY * y;
  }

  double lowestOn(ConvexPolygon polygon) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < polygon.size(); i++) {
      lowest = Math.min(lowest, at(polygon.x(i), polygon.y(i)));
    }
    return lowest;
  }

  double highestOn(ConvexPolygon polygon) {
    return -new Plane(-height, -slopeX, -slopeY).lowestOn(polygon);
  }

  ConvexPolygon below(double level, ConvexPolygon polygon) {
    return polygon.clip(slopeX, slopeY, level - height);
  }

  /** Returns the part of a polygon on which none of the others is higher. */
  ConvexPolygon onTop(List<Plane> others, ConvexPolygon polygon) {
    ConvexPolygon cell = polygon;
    for (int i = others.size() - 1; i >= 0 && !cell.isEmpty(); i--) {
      Plane other = others.get(i);
      cell = cell.clip(other.slopeX - slopeX, other.slopeY - slopeY, height - other.height);
    }
    return cell;
  }
}
