package io.gatepoint.solvers.polygon.restricted;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.general.branch.ConvexPolygons;
import java.util.List;

/** An edge of the allowed ground, relative to the search's origin. */
record BoundarySegment(Point from, Point to) {

  /** The relative error of a dot product. */
  private static final double ROUNDING = 1e-15;

  double length() {
    return ConvexPolygons.l1Length(normal());
  }

  private Point normal() {
    return new Point(from.y() - to.y(), to.x() - from.x());
  }

  /** Returns the parts of an outline on either side of this edge's line. */
  List<ConvexPolygon> cut(ConvexPolygon outline) {
    return ConvexPolygons.cut(outline, from, normal());
  }

  /** Returns false only if an axis, or this edge's line, clearly separates it from an outline. */
  boolean mayMeet(ConvexPolygon outline) {
    Point normal = normal();
    return overlapsAlong(1, 0, outline)
        && overlapsAlong(0, 1, outline)
        && overlapsAlong(normal.x(), normal.y(), outline);
  }

  private boolean overlapsAlong(double ax, double ay, ConvexPolygon outline) {
    double start = ax * from.x() + ay * from.y();
    double end = ax * to.x() + ay * to.y();
    double rounding =
        ROUNDING
            * (Math.abs(ax) + Math.abs(ay))
            * (ConvexPolygons.l1Length(from) + ConvexPolygons.l1Length(to));
    double low = (start < end ? start : end) - rounding;
    double high = (start < end ? end : start) + rounding;
    boolean reachesUp = false;
    boolean reachesDown = false;
    for (int i = 0; i < outline.size(); i++) {
      double at = ax * outline.x(i) + ay * outline.y(i);
      reachesUp |= at >= low;
      reachesDown |= at <= high;
    }
    return reachesUp && reachesDown;
  }
}
