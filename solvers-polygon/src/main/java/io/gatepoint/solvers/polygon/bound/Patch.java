package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.polygon.map.Edge;
import io.gatepoint.solvers.polygon.map.Leg;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Vertex;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A convex set in which a leg may start or end: a point, a stretch of an edge, or a cell of sites.
 * Its tests err only one way: they may allow a leg that does not exist.
 *
 * @param corners the points that span it
 * @param centre a point inside
 */
record Patch(List<Waypoint> corners, Waypoint centre) {
  static Patch of(Waypoint place) {
    return new Patch(List.of(place), place);
  }

  static Patch of(Waypoint from, Waypoint to) {
    return new Patch(List.of(from, to), from.toward(to, 0.5));
  }

  static Patch of(ConvexPolygon cell) {
    return new Patch(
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

  /** Returns how far the patch reaches to the left of an edge's line (hand 1), or to the right. */
  double reach(Edge edge, int hand) {
    double reach = Double.NEGATIVE_INFINITY;
    for (Waypoint corner : corners) {
      reach = Math.max(reach, hand * edge.height(corner.x(), corner.y()));
    }
    return reach;
  }

  /** Returns whether a shortest route may turn at a vertex on its way from this patch. */
  boolean mayTurnAt(Vertex vertex, double tolerance) {
    int sum = 0;
    for (Waypoint corner : corners) {
      sum += vertex.cone(corner.x(), corner.y(), tolerance);
    }
    return Math.abs(sum) < corners.size();
  }

  /** Returns whether it is certain that no leg within a medium joins this patch and another. */
  boolean isHiddenFrom(Patch other, Medium medium, ZoneMap map) {
    return isHiddenAlong(map.walk(centre, other.centre), other, medium, map);
  }

  /**
   * Returns whether obstacles hide a cell from this point. No wall may cross the cell, and in
   * return the test also sees what several walls hide only together.
   */
  boolean isShadedFrom(Patch cell, Medium medium, ZoneMap map) {
    List<Leg> walk = map.walk(centre, cell.centre);
    return walk.stream().anyMatch(leg -> !leg.medium().isOpen())
        && (isHiddenAlong(walk, cell, medium, map) || new Shadows(centre, cell, map).coverCell());
  }

  private boolean isHiddenAlong(List<Leg> walk, Patch other, Medium medium, ZoneMap map) {
    double length = centre.distance(other.centre);
    for (Leg leg : walk) {
      Edge crossed = leg.to().edge();
      if (crossed != null && isScreenedBy(crossed, other, map.tolerance())) {
        return true;
      }
      if (!leg.medium().equals(medium) && length > 0) {
        double share = centre.distance(leg.from().toward(leg.to(), 0.5)) / length;
        if (between(other, share).liesOutside(medium, map)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether every leg to the other patch crosses one edge. By convexity, the corners decide. */
  private boolean isScreenedBy(Edge edge, Patch other, double tolerance) {
    int hand = edge.height(centre.x(), centre.y()) > 0 ? 1 : -1;
    if (reach(edge, -hand) >= -tolerance || other.reach(edge, hand) >= -tolerance) {
      return false;
    }
    for (Waypoint a : corners) {
      for (Waypoint b : other.corners) {
        double height = edge.height(a.x(), a.y());
        Waypoint crossing = a.toward(b, height / (height - edge.height(b.x(), b.y())));
        double offset = edge.offset(crossing.x(), crossing.y());
        if (offset <= tolerance || offset >= edge.length() - tolerance) {
          return false;
        }
      }
    }
    return true;
  }

  /** The places that legs to another patch have reached at a share of their way. */
  private Patch between(Patch other, double share) {
    List<Waypoint> reached = new ArrayList<>();
    for (Waypoint a : corners) {
      for (Waypoint b : other.corners) {
        reached.add(a.toward(b, share));
      }
    }
    return new Patch(reached, centre.toward(other.centre, share));
  }

  /** Whether the patch is clear of a medium, given that its centre is not inside it. */
  private boolean liesOutside(Medium medium, ZoneMap map) {
    double tolerance = map.tolerance();
    double radius = radius();
    for (Edge edge : map.edgesNear(centre, centre, radius + 2 * tolerance)) {
      if (edge.borders(medium)
          && edge.distance(centre.x(), centre.y()) <= radius + tolerance
          && Math.min(reach(edge, 1), reach(edge, -1)) >= -tolerance) {
        return false;
      }
    }
    return true;
  }
}
