package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import java.util.List;

/** Measures and divides convex outlines. */
public final class ConvexPolygons {
  private ConvexPolygons() {}

  /** Returns the two parts of an outline on either side of the line through a point. */
  public static List<ConvexPolygon> cut(ConvexPolygon outline, Point through, Point normal) {
    double offset = normal.x() * through.x() + normal.y() * through.y();
    return List.of(
        outline.clip(normal.x(), normal.y(), offset),
        outline.clip(-normal.x(), -normal.y(), -offset));
  }

  /** Returns the two parts of an outline, cut through its centre and across its length. */
  public static List<ConvexPolygon> halves(ConvexPolygon outline) {
    return cut(outline, outline.centroid(), diameter(outline));
  }

  /** Returns the longest step from one vertex to another. */
  public static Point diameter(ConvexPolygon outline) {
    Point longest = new Point(0, 0);
    for (int i = 0; i < outline.size(); i++) {
      for (int j = 0; j < i; j++) {
        Point step = new Point(outline.x(i) - outline.x(j), outline.y(i) - outline.y(j));
        longest = l1Length(step) > l1Length(longest) ? step : longest;
      }
    }
    return longest;
  }

  /** Returns the length of a step, counted along the axes. */
  public static double l1Length(Point step) {
    return Math.abs(step.x()) + Math.abs(step.y());
  }

  /** Returns whether a part is at most three quarters of the whole, by area or else by length. */
  static boolean isMuchSmaller(ConvexPolygon part, ConvexPolygon whole) {
    double area = whole.area();
    return area > 0
        ? part.area() < 0.75 * area
        : l1Length(diameter(part)) < 0.75 * l1Length(diameter(whole));
  }
}
