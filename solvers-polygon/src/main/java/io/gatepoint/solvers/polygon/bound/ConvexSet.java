package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.MapVertex;
import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneLeg;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * A convex set in which a leg may start or end: a point, an interval of an edge, or a cell of
 * sites. Its tests err only one way: they may allow a leg that does not exist.
 */
final class ConvexSet {
  /** The points that span it. An array, since the tests below are the bound's inner loops. */
  final Waypoint[] corners;

  private final Waypoint centre;

  /** Takes the points that span it, and a point inside. */
  ConvexSet(List<Waypoint> corners, Waypoint centre) {
    this.corners = corners.toArray(new Waypoint[0]);
    this.centre = centre;
  }

  List<Waypoint> corners() {
    return List.of(corners);
  }

  Waypoint centre() {
    return centre;
  }

  static ConvexSet of(Waypoint place) {
    return new ConvexSet(List.of(place), place);
  }

  /** Returns a rectangle round some places that lies along the line from the first to the last. */
  static ConvexSet around(List<Waypoint> places, Waypoint centre) {
    Waypoint first = places.get(0);
    Waypoint last = places.get(places.size() - 1);
    double angle = Math.atan2(last.y() - first.y(), last.x() - first.x());
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    Envelope box = new Envelope(0, 0, 0, 0);
    for (Waypoint place : places) {
      double dx = place.x() - centre.x();
      double dy = place.y() - centre.y();
      box.expandToInclude(cos * dx + sin * dy, cos * dy - sin * dx);
    }
    return new ConvexSet(
        of(Areas.outline(box)).corners().stream()
            .map(
                it ->
                    Waypoint.at(
                        centre.x() + cos * it.x() - sin * it.y(),
                        centre.y() + sin * it.x() + cos * it.y()))
            .toList(),
        centre);
  }

  static ConvexSet of(ConvexPolygon cell) {
    return new ConvexSet(
        IntStream.range(0, cell.size()).mapToObj(i -> Waypoint.at(cell.x(i), cell.y(i))).toList(),
        Waypoint.at(cell.centroid()));
  }

  /** Returns the distance from the centre to the farthest corner. */
  double radius() {
    double radius = 0;
    for (Waypoint corner : corners) {
      radius = Math.max(radius, corner.distance(centre));
    }
    return radius;
  }

  /**
   * Returns how far the set reaches to the left of an edge's line (sign 1), or to the right (sign
   * −1).
   */
  double reach(MapEdge edge, int sign) {
    double reach = Double.NEGATIVE_INFINITY;
    for (Waypoint corner : corners) {
      reach = Math.max(reach, sign * edge.height(corner));
    }
    return reach;
  }

  /** Returns whether a shortest route may turn at a vertex on its way from this set. */
  boolean mayTurnAt(MapVertex vertex, double tolerance) {
    int sum = 0;
    for (Waypoint corner : corners) {
      sum += vertex.tangentSide(corner, tolerance);
    }
    return Math.abs(sum) < corners.length;
  }

  /** Returns whether it is certain that no leg within a terrain joins this set and another. */
  boolean isHiddenFrom(ConvexSet other, Terrain terrain, ZoneMap map) {
    return isHiddenAlong(map.trace(centre, other.centre), other, terrain, map);
  }

  /**
   * Returns whether obstacles hide a cell from this point. No wall may cross the cell, and in
   * return the test also sees what several walls hide only together.
   */
  boolean isOccludedFrom(ConvexSet cell, Terrain terrain, ZoneMap map) {
    List<ZoneLeg> legs = map.trace(centre, cell.centre);
    return legs.stream().anyMatch(leg -> !leg.terrain().isOpen())
        && (isHiddenAlong(legs, cell, terrain, map)
            || new Occlusion(centre, cell, map).hidesCell());
  }

  /** The same test, given the legs of the line between the centres. */
  boolean isHiddenAlong(List<ZoneLeg> legs, ConvexSet other, Terrain terrain, ZoneMap map) {
    if (legs.size() == 1 && legs.get(0).terrain().equals(terrain)) {
      return false;
    }
    double length = centre.distance(other.centre);
    for (ZoneLeg leg : legs) {
      MapEdge crossed = leg.to().edge();
      if (crossed != null && isSeparatedBy(crossed, other, map.tolerance())) {
        return true;
      }
      if (!leg.terrain().equals(terrain) && length > 0) {
        double share = centre.distance(leg.from().toward(leg.to(), 0.5)) / length;
        if (between(other, share).liesOutside(terrain, map)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether every leg to the other set crosses one edge. By convexity, the corners decide. */
  private boolean isSeparatedBy(MapEdge edge, ConvexSet other, double tolerance) {
    int sign = edge.height(centre) > 0 ? 1 : -1;
    if (reach(edge, -sign) >= -tolerance || other.reach(edge, sign) >= -tolerance) {
      return false;
    }
    for (Waypoint a : corners) {
      for (Waypoint b : other.corners) {
        double height = edge.height(a);
        Waypoint crossing = a.toward(b, height / (height - edge.height(b)));
        double offset = edge.offset(crossing);
        if (offset <= tolerance || offset >= edge.length() - tolerance) {
          return false;
        }
      }
    }
    return true;
  }

  /** The places that legs to another set have reached at a share of their way. */
  private ConvexSet between(ConvexSet other, double share) {
    List<Waypoint> reached = new ArrayList<>();
    for (Waypoint a : corners) {
      for (Waypoint b : other.corners) {
        reached.add(a.toward(b, share));
      }
    }
    return new ConvexSet(reached, centre.toward(other.centre, share));
  }

  /** Whether the set is clear of a terrain, given that its centre is not inside it. */
  private boolean liesOutside(Terrain terrain, ZoneMap map) {
    double tolerance = map.tolerance();
    double radius = radius();
    for (MapEdge edge : map.edgesNear(centre, centre, radius + 2 * tolerance)) {
      if (edge.borders(terrain)
          && edge.distance(centre) <= radius + tolerance
          && Math.min(reach(edge, 1), reach(edge, -1)) >= -tolerance) {
        return false;
      }
    }
    return true;
  }

  /** Returns where the outline crosses a line, given the signed distance from that line. */
  List<Waypoint> crossings(ToDoubleFunction<Waypoint> height) {
    List<Waypoint> crossings = new ArrayList<>(2);
    Waypoint a = corners[corners.length - 1];
    for (Waypoint b : corners) {
      double before = height.applyAsDouble(a);
      double after = height.applyAsDouble(b);
      if ((before > 0) != (after > 0)) {
        crossings.add(a.toward(b, before / (before - after)));
      }
      a = b;
    }
    return crossings;
  }

  /** Returns the least value of a subgradient on any leg from this set to another. */
  double least(Subgradient subgradient, ConvexSet other) {
    double least = Double.POSITIVE_INFINITY;
    for (Waypoint a : corners) {
      for (Waypoint b : other.corners) {
        least = Math.min(least, subgradient.underestimate(a, b));
      }
    }
    return least;
  }
}
