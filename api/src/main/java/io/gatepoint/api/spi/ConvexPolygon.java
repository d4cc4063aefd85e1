package io.gatepoint.api.spi;

import io.gatepoint.api.Point;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** An immutable convex polygon, which may have shrunk to a segment, a point or nothing. */
public final class ConvexPolygon {
  private static final ConvexPolygon EMPTY = new ConvexPolygon(new double[0], 0);

  /** The vertices in order round the edge: x, y, x, y and so on. */
  private final double[] coordinates;

  private final int size;

  private ConvexPolygon(double[] coordinates, int size) {
    this.coordinates = coordinates;
    this.size = size;
  }

  /** Returns the polygon with these vertices, which go round a convex outline in order. */
  public static ConvexPolygon of(List<Point> vertices) {
    double[] coordinates = new double[2 * vertices.size()];
    for (int i = 0; i < vertices.size(); i++) {
      coordinates[2 * i] = vertices.get(i).x();
      coordinates[2 * i + 1] = vertices.get(i).y();
    }
    return new ConvexPolygon(coordinates, vertices.size());
  }

  /** Returns a rectangle with its sides along the axes. */
  public static ConvexPolygon box(double minX, double minY, double maxX, double maxY) {
    return new ConvexPolygon(new double[] {minX, minY, maxX, minY, maxX, maxY, minX, maxY}, 4);
  }

  /** Returns the number of vertices. */
  public int size() {
    return size;
  }

  /** Returns whether nothing is left. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Returns a vertex's x coordinate. */
  public double x(int vertex) {
    return coordinates[2 * Objects.checkIndex(vertex, size)];
  }

  /** Returns a vertex's y coordinate. */
  public double y(int vertex) {
    return coordinates[2 * Objects.checkIndex(vertex, size) + 1];
  }

  /** Returns the part where a·x + b·y ≤ c. */
  public ConvexPolygon clip(double a, double b, double c) {
    int outside = 0;
    for (int i = 0; i < size; i++) {
      outside += excess(i, a, b, c) > 0 ? 1 : 0;
    }
    if (outside == 0 || outside == size) {
      return outside == 0 ? this : EMPTY;
    }
    double[] kept = new double[2 * (size + Math.min(outside, size - outside))];
    int count = 0;
    // A segment has one edge, not two.
    for (int i = 0, previous = size == 2 ? 0 : size - 1; i < size; previous = i++) {
      double before = excess(previous, a, b, c);
      double here = excess(i, a, b, c);
      if ((before < 0 && here > 0) || (before > 0 && here < 0)) {
        // Starting from the nearer end keeps the digits of a cut close to it.
        int near = Math.abs(before) < Math.abs(here) ? previous : i;
        int far = previous + i - near;
        double share = Math.min(Math.abs(before), Math.abs(here)) / Math.abs(before - here);
        kept[count++] = x(near) + share * (x(far) - x(near));
        kept[count++] = y(near) + share * (y(far) - y(near));
      }
      if (!(here > 0)) {
        kept[count++] = x(i);
        kept[count++] = y(i);
      }
    }
    return new ConvexPolygon(kept, count / 2);
  }

  private double excess(int vertex, double a, double b, double c) {
    return a * coordinates[2 * vertex] + b * coordinates[2 * vertex + 1] - c;
  }

  /** Returns the area: 0 for a segment or less. */
  public double area() {
    double twice = 0;
    for (int i = 2; i < size; i++) {
      twice += twiceFanArea(i);
    }
    return twice / 2;
  }

  /**
   * Returns the centre of gravity, or the middle of a segment.
   *
   * @throws IndexOutOfBoundsException if the polygon is empty
   */
  public Point centroid() {
    double total = 2 * area();
    double dx = 0;
    double dy = 0;
    for (int i = 1; i < size; i++) {
      if (total > 0) {
        double share = twiceFanArea(i) / total / 3;
        dx += share * (x(i - 1) - x(0) + (x(i) - x(0)));
        dy += share * (y(i - 1) - y(0) + (y(i) - y(0)));
      } else {
        dx += (x(i) - x(0)) / size;
        dy += (y(i) - y(0)) / size;
      }
    }
    return new Point(x(0) + dx, y(0) + dy);
  }

  /** Twice the area of the triangle of vertices 0, i − 1 and i. */
  private double twiceFanArea(int i) {
    return Math.abs((x(i - 1) - x(0)) * (y(i) - y(0)) - (y(i - 1) - y(0)) * (x(i) - x(0)));
  }

  @Override
  public String toString() {
    return IntStream.range(0, size).mapToObj(i -> new Point(x(i), y(i))).toList().toString();
  }
}
