package io.gatepoint.testkit;

import io.gatepoint.api.Area;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import java.util.List;

/** A rectangle with its sides along the axes. */
record Rectangle(double minX, double minY, double maxX, double maxY) {
  Area area() {
    return Area.of(
        "rectangle",
        List.of(
            new Point(minX, minY),
            new Point(maxX, minY),
            new Point(maxX, maxY),
            new Point(minX, maxY)));
  }

  /** Returns whether a point is in the rectangle grown by a margin, which may be negative. */
  boolean holds(Point point, double margin) {
    return point.x() >= minX - margin
        && point.x() <= maxX + margin
        && point.y() >= minY - margin
        && point.y() <= maxY + margin;
  }

  /** Returns the part in a region of a territory whose line is the x axis. */
  Rectangle in(Region region) {
    boolean below = region == Region.RIGHT || region == Region.PLANE;
    boolean above = region == Region.LEFT || region == Region.PLANE;
    return new Rectangle(minX, below ? minY : 0, maxX, above ? maxY : 0);
  }
}
