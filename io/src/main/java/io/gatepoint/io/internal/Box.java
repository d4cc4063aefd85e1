package io.gatepoint.io.internal;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import java.util.List;

/** A bounding box that grows. */
public final class Box {
  private double minX = Double.POSITIVE_INFINITY;
  private double minY = Double.POSITIVE_INFINITY;
  private double maxX = Double.NEGATIVE_INFINITY;
  private double maxY = Double.NEGATIVE_INFINITY;

  /** Returns the box of the points that have weight. */
  public static Box of(Demand demand) {
    Box box = new Box();
    for (int i = 0; i < demand.size(); i++) {
      if (demand.weight(i) > 0) {
        box.add(demand.x(i), demand.y(i));
      }
    }
    return box;
  }

  /** Returns the box of some areas. */
  public static Box of(List<Area> areas) {
    Box box = new Box();
    areas.forEach(area -> area.polygons().forEach(rings -> rings.get(0).forEach(box::add)));
    return box;
  }

  /** Grows to hold a point. */
  public void add(double x, double y) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }

  /** Grows to hold a point. */
  public void add(Point point) {
    add(point.x(), point.y());
  }

  /** Returns the extent along x. */
  public double width() {
    return maxX - minX;
  }

  /** Returns the extent along y. */
  public double height() {
    return maxY - minY;
  }

  /** Returns the length of the diagonal. */
  public double diagonal() {
    return Math.hypot(width(), height());
  }

  /** Returns the middle. */
  public Point centre() {
    return new Point((minX + maxX) / 2, (minY + maxY) / 2);
  }

  /** Returns whether every point in the box can be a longitude and a latitude. */
  public boolean fitsDegrees() {
    return Degrees.fit(minX, minY) && Degrees.fit(maxX, maxY);
  }

  /** Returns the distance from the box to a point, which is 0 inside it. */
  public double distanceTo(Point point) {
    return Math.hypot(
        Math.max(0, Math.max(minX - point.x(), point.x() - maxX)),
        Math.max(0, Math.max(minY - point.y(), point.y() - maxY)));
  }
}
