package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.spi.ConvexPolygon;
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

/**
 * A convex set in which a leg may start or end: a point, an interval of an edge, or a cell of
 * sites. Its tests err only one way: they may allow a leg that does not exist.
 *
 * @param corners the points that span it
 * @param centre a point inside
 */
record ConvexSet(List<Waypoint> corners, Waypoint centre) {
  static ConvexSet of(Waypoint place) {
    return new ConvexSet(List.of(place), place);
  }

  static ConvexSet of(Waypoint from, Waypoint to) {
    return new ConvexSet(List.of(from, to), from.toward(to, 0.5));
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
    return Math.abs(sum) < corners.size();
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

  private boolean isHiddenAlong(List<ZoneLeg> legs, ConvexSet other, Terrain terrain, ZoneMap map) {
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
    Waypoint a = corners.get(corners.size() - 1);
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
