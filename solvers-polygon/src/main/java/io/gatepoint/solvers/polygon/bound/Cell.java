package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.polygon.ground.Areas;
import io.gatepoint.solvers.polygon.map.Edge;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * The sites of one medium within a convex polygon.
 *
 * @param polygon the outline
 * @param patch the outline's corners and centre
 * @param medium the medium of the sites
 * @param borders the medium's edges that cross the polygon's inside
 */
record Cell(ConvexPolygon polygon, Patch patch, Medium medium, List<Edge> borders) {
  /** With more borders than this, halving parts them sooner than cutting along each. */
  private static final int MOST_BORDERS_TO_FOLLOW = 4;

  /** Halving never parts borders that meet, so one this much longer than its cell is cut along. */
  private static final int LONG_BORDER = 16;

  /** Returns the cell in a polygon, given edges among which are all that cross it. */
  static Cell of(ConvexPolygon polygon, Medium medium, List<Edge> edges, double tolerance) {
    Patch patch = Patch.of(polygon);
    return new Cell(
        polygon,
        patch,
        medium,
        edges.stream().filter(e -> e.borders(medium) && crosses(e, patch, tolerance)).toList());
  }

  static ConvexPolygon polygon(Envelope box) {
    return ConvexPolygon.box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  /** Whether an edge meets the line's chord through the patch. */
  private static boolean crosses(Edge edge, Patch patch, double tolerance) {
    if (Math.min(patch.reach(edge, 1), patch.reach(edge, -1)) <= tolerance) {
      return false;
    }
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    Waypoint a = patch.corners().get(patch.corners().size() - 1);
    for (Waypoint b : patch.corners()) {
      double before = edge.height(a.x(), a.y());
      double after = edge.height(b.x(), b.y());
      if ((before > 0) != (after > 0)) {
        Waypoint crossing = a.toward(b, before / (before - after));
        first = Math.min(first, edge.offset(crossing.x(), crossing.y()));
        last = Math.max(last, edge.offset(crossing.x(), crossing.y()));
      }
      a = b;
    }
    return last > tolerance && first < edge.length() - tolerance;
  }

  /** Returns the cell that holds only this one's centre. */
  Cell centre() {
    Waypoint centre = patch.centre();
    return new Cell(ConvexPolygon.of(List.of(centre.point())), Patch.of(centre), medium, List.of());
  }

  /** Returns the distance that rounding may put between places in the cell. */
  double rounding() {
    return Areas.rounding(magnitude());
  }

  /** Returns the size of the cell's coordinates. */
  double magnitude() {
    return Math.abs(patch.centre().x()) + Math.abs(patch.centre().y());
  }

  /** Returns whether any site is in the cell. */
  boolean isInhabited(ZoneMap sites) {
    return !borders.isEmpty() || sites.mediaAt(patch.centre()).contains(medium);
  }

  /** Returns the direction and length of the longest diagonal. */
  Point diameter() {
    Point longest = new Point(0, 0);
    double most = 0;
    for (Waypoint a : patch.corners()) {
      for (Waypoint b : patch.corners()) {
        if (a.distance(b) > most) {
          most = a.distance(b);
          longest = new Point(b.x() - a.x(), b.y() - a.y());
        }
      }
    }
    return longest;
  }

  double size() {
    Point diameter = diameter();
    return Math.hypot(diameter.x(), diameter.y());
  }

  /** Returns the parts on each side of a border if there are few or it is long, or two halves. */
  List<ConvexPolygon> split() {
    if (!borders.isEmpty()) {
      Edge longest = Collections.max(borders, Comparator.comparingDouble(Edge::length));
      if (borders.size() <= MOST_BORDERS_TO_FOLLOW || longest.length() > LONG_BORDER * size()) {
        return List.of(longest.clip(polygon, true), longest.clip(polygon, false));
      }
    }
    return split(patch.centre(), diameter());
  }

  /** Returns the parts on each side of the line with this normal through a place. */
  List<ConvexPolygon> split(Waypoint through, Point normal) {
    double level = normal.x() * through.x() + normal.y() * through.y();
    return List.of(
        polygon.clip(normal.x(), normal.y(), level),
        polygon.clip(-normal.x(), -normal.y(), -level));
  }

  /** Returns the width of the thinner part that such a line would cut off, or less than 0. */
  double depth(Waypoint through, Point normal) {
    double ahead = Double.NEGATIVE_INFINITY;
    double behind = Double.NEGATIVE_INFINITY;
    for (Waypoint corner : patch.corners()) {
      double level =
          normal.x() * (corner.x() - through.x()) + normal.y() * (corner.y() - through.y());
      ahead = Math.max(ahead, level);
      behind = Math.max(behind, -level);
    }
    return Math.min(ahead, behind) / Math.hypot(normal.x(), normal.y());
  }
}
