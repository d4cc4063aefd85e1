package io.gatepoint.solvers.polygon.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;

/**
 * A bounding-box tree that finds the edges near a segment. JTS's trees are queried by envelope, and
 * the envelope of a long slanted leg holds most of a map.
 */
final class EdgeIndex {
  private static final int EDGES_PER_LEAF = 8;

  private final MapEdge[] edges;

  /** The centre and the half-sizes of each box. The children of box b are 2b and 2b + 1. */
  private final double[] boxes;

  /**
   * The two ends of each edge, side by side so that a leaf is tested without following pointers.
   */
  private final double[] ends;

  EdgeIndex(List<MapEdge> edges) {
    this.edges = edges.toArray(MapEdge[]::new);
    this.boxes = new double[4 * (edges.size() + 2)];
    build(1, 0, edges.size());
    this.ends =
        Arrays.stream(this.edges)
            .flatMapToDouble(
                it -> DoubleStream.of(it.from().x(), it.from().y(), it.to().x(), it.to().y()))
            .toArray();
  }

  private void build(int box, int start, int end) {
    Envelope extent = extent(Arrays.asList(edges).subList(start, end));
    boxes[4 * box] = (extent.getMinX() + extent.getMaxX()) / 2;
    boxes[4 * box + 1] = (extent.getMinY() + extent.getMaxY()) / 2;
    boxes[4 * box + 2] = extent.getWidth() / 2;
    boxes[4 * box + 3] = extent.getHeight() / 2;
    if (end - start > EDGES_PER_LEAF) {
      Comparator<MapEdge> order =
          extent.getWidth() > extent.getHeight()
              ? Comparator.comparingDouble(edge -> edge.from().x() + edge.to().x())
              : Comparator.comparingDouble(edge -> edge.from().y() + edge.to().y());
      Arrays.sort(edges, start, end, order);
      build(2 * box, start, (start + end) / 2);
      build(2 * box + 1, (start + end) / 2, end);
    }
  }

  static Envelope extent(List<MapEdge> edges) {
    Envelope extent = new Envelope();
    for (MapEdge edge : edges) {
      extent.expandToInclude(edge.from().x(), edge.from().y());
      extent.expandToInclude(edge.to().x(), edge.to().y());
    }
    return extent;
  }

  /** Returns every edge within a margin of a segment, and some more. */
  List<MapEdge> near(Waypoint a, Waypoint b, double margin) {
    Strip strip =
        new Strip(
            (a.x() + b.x()) / 2,
            (a.y() + b.y()) / 2,
            (b.x() - a.x()) / 2,
            (b.y() - a.y()) / 2,
            margin);
    List<MapEdge> found = new ArrayList<>();
    collect(1, 0, edges.length, strip, found);
    return found;
  }

  private void collect(int box, int start, int end, Strip strip, List<MapEdge> found) {
    if (!strip.meets(boxes[4 * box], boxes[4 * box + 1], boxes[4 * box + 2], boxes[4 * box + 3])) {
      return;
    }
    if (end - start <= EDGES_PER_LEAF) {
      for (int i = start; i < end; i++) {
        if (strip.mayMeet(ends[4 * i], ends[4 * i + 1], ends[4 * i + 2], ends[4 * i + 3])) {
          found.add(edges[i]);
        }
      }
    } else {
      collect(2 * box, start, (start + end) / 2, strip, found);
      collect(2 * box + 1, (start + end) / 2, end, strip, found);
    }
  }

  /** A segment from (x, y) − (dx, dy) to (x, y) + (dx, dy), with a margin round it. */
  private record Strip(double x, double y, double dx, double dy, double margin) {
    /** Returns false if both ends of an edge are clearly on one side of the strip. */
    boolean mayMeet(double fromX, double fromY, double toX, double toY) {
      double reach = margin * (Math.abs(dx) + Math.abs(dy));
      double first = dx * (fromY - y) - dy * (fromX - x);
      double second = dx * (toY - y) - dy * (toX - x);
      return (first <= reach || second <= reach) && (first >= -reach || second >= -reach);
    }

    boolean meets(double centreX, double centreY, double halfWidth, double halfHeight) {
      double width = halfWidth + margin;
      double height = halfHeight + margin;
      return Math.abs(centreX - x) <= width + Math.abs(dx)
          && Math.abs(centreY - y) <= height + Math.abs(dy)
          && Math.abs(dx * (centreY - y) - dy * (centreX - x))
              <= width * Math.abs(dy) + height * Math.abs(dx);
    }
  }
}
