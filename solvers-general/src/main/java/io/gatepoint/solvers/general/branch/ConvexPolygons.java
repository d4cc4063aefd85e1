package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import java.util.List;

/** Measures and divides convex polygons. */
public final class ConvexPolygons {
  /** A cut through the centroid leaves at most 5/9, so every good cut passes this share. */
  private static final double MUCH_SMALLER = 0.75;

  private ConvexPolygons() {}

  /** Returns the two parts of a polygon on either side of the line through a point. */
  public static List<ConvexPolygon> cut(ConvexPolygon polygon, Point through, Point normal) {
    double offset = normal.x() * through.x() + normal.y() * through.y();
    return List.of(
        polygon.clip(normal.x(), normal.y(), offset),
        polygon.clip(-normal.x(), -normal.y(), -offset));
  }

  /** Returns the two parts of a polygon, cut through its centre and across its length. */
  public static List<ConvexPolygon> halves(ConvexPolygon polygon) {
    return cut(polygon, polygon.centroid(), diameter(polygon));
  }

  /** Returns the longest vector from one vertex to another. */
  public static Point diameter(ConvexPolygon polygon) {
    Point longest = new Point(0, 0);
    for (int i = 0; i < polygon.size(); i++) {
      for (int j = 0; j < i; j++) {
        Point vector = new Point(polygon.x(i) - polygon.x(j), polygon.y(i) - polygon.y(j));
        longest = l1Length(vector) > l1Length(longest) ? vector : longest;
      }
    }
    return longest;
  }

  /** Returns the ℓ1 length of a vector. */
  public static double l1Length(Point vector) {
    return Math.abs(vector.x()) + Math.abs(vector.y());
  }

  /** Returns whether a part is much smaller than the whole: by area, or for a segment by length. */
  static boolean isMuchSmaller(ConvexPolygon part, ConvexPolygon whole) {
    double area = whole.area();
    return area > 0
        ? part.area() < MUCH_SMALLER * area
        : l1Length(diameter(part)) < MUCH_SMALLER * l1Length(diameter(whole));
  }
}
