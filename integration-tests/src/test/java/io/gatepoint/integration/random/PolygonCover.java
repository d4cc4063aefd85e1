package io.gatepoint.integration.random;

import io.gatepoint.api.Area;
import io.gatepoint.api.Point;
import java.util.ArrayList;
import java.util.List;

/** The edges of some areas, and which area covers a place, by counting crossings of a ray. */
final class PolygonCover {
  record Segment(Point from, Point to) {
    double length() {
      return from.distanceTo(to);
    }

    /** The distance of a place from the segment's line, positive on the left. */
    double height(Point place) {
      return cross(place) / length();
    }

    double cross(Point place) {
      return (to.x() - from.x()) * (place.y() - from.y())
          - (to.y() - from.y()) * (place.x() - from.x());
    }

    /** How far along a place lies: 0 at the start, and 1 at the end. */
    double share(Point place) {
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      return (dx * (place.x() - from.x()) + dy * (place.y() - from.y())) / (dx * dx + dy * dy);
    }

    double distance(Point place) {
      return place.distanceTo(between(from, to, Math.max(0, Math.min(1, share(place)))));
    }
  }

  private final List<List<Segment>> outlines = new ArrayList<>();
  private final List<Segment> edges = new ArrayList<>();

  /** Takes areas of one polygon each. */
  PolygonCover(List<Area> areas) {
    for (Area area : areas) {
      List<Segment> outline = new ArrayList<>();
      for (List<Point> ring : area.polygons().get(0)) {
        for (int i = 0; i < ring.size(); i++) {
          outline.add(new Segment(ring.get(i), ring.get((i + 1) % ring.size())));
        }
      }
      outline.removeIf(edge -> edge.length() == 0);
      outlines.add(outline);
      edges.addAll(outline);
    }
  }

  static Point between(Point a, Point b, double share) {
    return new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
  }

  static Point step(Point from, double angle, double length) {
    return new Point(from.x() + length * Math.cos(angle), from.y() + length * Math.sin(angle));
  }

  List<Segment> edges() {
    return edges;
  }

  /** Returns a distance that is well above the rounding of these areas' coordinates. */
  double rounding() {
    double largest = 0;
    for (Segment edge : edges) {
      largest = Math.max(largest, Math.abs(edge.from().x()) + Math.abs(edge.from().y()));
    }
    return 64 * Math.ulp(largest);
  }

  /**
   * Returns the index of the last area that covers a place, or −1. On an edge, it may say either.
   */
  int topmost(Point place) {
    for (int area = outlines.size() - 1; area >= 0; area--) {
      boolean inside = false;
      for (Segment edge : outlines.get(area)) {
        boolean rises = edge.to().y() > place.y();
        inside ^= rises != (edge.from().y() > place.y()) && rises == (edge.cross(place) > 0);
      }
      if (inside) {
        return area;
      }
    }
    return -1;
  }
}
