package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.general.branch.ConvexPolygons;
import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/**
 * The sites of one terrain within a convex polygon.
 *
 * @param polygon the outline
 * @param hull the outline's corners and centre
 * @param terrain the terrain of the sites
 * @param borders the terrain's edges that cross the polygon's inside
 */
record ZoneCell(ConvexPolygon polygon, ConvexSet hull, Terrain terrain, List<MapEdge> borders) {
  /** With more borders than this, halving separates them sooner than cutting along each. */
  private static final int MOST_BORDERS_TO_FOLLOW = 4;

  /**
   * Halving never separates borders that meet at a vertex. So once a border is this many times
   * longer than the cell, the cell is cut along it.
   */
  private static final int LONG_BORDER = 16;

  /** Returns the cell in a polygon, given edges among which are all that cross it. */
  static ZoneCell of(
      ConvexPolygon polygon, Terrain terrain, List<MapEdge> edges, double tolerance) {
    ConvexSet hull = ConvexSet.of(polygon);
    List<MapEdge> borders =
        edges.stream().filter(e -> e.borders(terrain) && crosses(e, hull, tolerance)).toList();
    return new ZoneCell(polygon, hull, terrain, borders);
  }

  /** Returns the cell that holds all of a terrain's sites in a polygon, if there are any. */
  static Optional<ZoneCell> first(ConvexPolygon domain, Terrain terrain, ZoneMap sites) {
    ConvexPolygon polygon = domain;
    if (!terrain.equals(sites.outside())) {
      Envelope box = new Envelope();
      for (MapEdge edge : sites.edges()) {
        if (edge.borders(terrain)) {
          box.expandToInclude(
              new Envelope(edge.from().x(), edge.to().x(), edge.from().y(), edge.to().y()));
        }
      }
      box.expandBy(4 * sites.tolerance());
      polygon =
          polygon
              .clip(1, 0, box.getMaxX())
              .clip(-1, 0, -box.getMinX())
              .clip(0, 1, box.getMaxY())
              .clip(0, -1, -box.getMinY());
    }
    return Optional.of(polygon)
        .filter(it -> !it.isEmpty())
        .map(it -> of(it, terrain, sites.edges(), sites.tolerance()))
        .filter(cell -> cell.hasSites(sites));
  }

  /** Whether an edge passes through the inside of a convex set. */
  private static boolean crosses(MapEdge edge, ConvexSet hull, double tolerance) {
    if (Math.min(hull.reach(edge, 1), hull.reach(edge, -1)) <= tolerance) {
      return false;
    }
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    for (Waypoint crossing : hull.crossings(edge::height)) {
      first = Math.min(first, edge.offset(crossing));
      last = Math.max(last, edge.offset(crossing));
    }
    return last > tolerance && first < edge.length() - tolerance;
  }

  /** Returns the cell that holds only this one's centre. */
  ZoneCell centre() {
    Waypoint centre = hull.centre();
    return new ZoneCell(
        ConvexPolygon.of(List.of(centre.point())), ConvexSet.of(centre), terrain, List.of());
  }

  /** Returns the distance that rounding may put between places in the cell. */
  double rounding() {
    return Areas.rounding(magnitude());
  }

  /** Returns the size of the cell's coordinates. */
  double magnitude() {
    return Math.abs(hull.centre().x()) + Math.abs(hull.centre().y());
  }

  /** Returns whether any site is in the cell. */
  boolean hasSites(ZoneMap sites) {
    return !borders.isEmpty() || sites.terrainsAt(hull.centre()).contains(terrain);
  }

  /** Returns the direction and length of the longest diagonal. */
  Point diameter() {
    Point longest = new Point(0, 0);
    double most = 0;
    for (Waypoint a : hull.corners) {
      for (Waypoint b : hull.corners) {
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
      MapEdge longest = Collections.max(borders, Comparator.comparingDouble(MapEdge::length));
      if (borders.size() <= MOST_BORDERS_TO_FOLLOW || longest.length() > LONG_BORDER * size()) {
        return List.of(longest.clip(polygon, true), longest.clip(polygon, false));
      }
    }
    return ConvexPolygons.cut(polygon, hull.centre().point(), diameter());
  }

  /**
   * Returns the width of the thinner part that the line with this normal through a place would cut
   * off. It is negative if the line misses the cell.
   */
  double depth(Waypoint through, Point normal) {
    double ahead = Double.NEGATIVE_INFINITY;
    double behind = Double.NEGATIVE_INFINITY;
    for (Waypoint corner : hull.corners) {
      double level =
          normal.x() * (corner.x() - through.x()) + normal.y() * (corner.y() - through.y());
      ahead = Math.max(ahead, level);
      behind = Math.max(behind, -level);
    }
    return Math.min(ahead, behind) / Math.hypot(normal.x(), normal.y());
  }
}
