package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.MapVertex;
import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneLeg;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place where a leg in one terrain may start or end: a vertex, or an interval of an edge.
 *
 * @param hull the place
 * @param nodes the node at each corner of the set
 * @param terrain the terrain of the legs
 * @param edge the edge of an interval
 */
record LegEnd(ConvexSet hull, List<Integer> nodes, Terrain terrain, @Nullable MapEdge edge) {
  /** Returns whether a shortest route may have a leg between here and a set. */
  boolean mayReach(ConvexSet other, ZoneMap map) {
    return faces(other, -map.tolerance(), map) && !hull.isHiddenFrom(other, terrain, map);
  }

  /**
   * Returns whether a leg could set out from here for a convex set. From a vertex it must be
   * tangent to the obstacle. From an interval, the set must reach farther than a clearance to this
   * terrain's side of the edge.
   */
  boolean faces(ConvexSet other, double clearance, ZoneMap map) {
    if (edge != null) {
      return other.reach(edge, edge.left().equals(terrain) ? 1 : -1) > clearance;
    }
    MapVertex vertex = hull.centre().vertex();
    return vertex == null || other.mayTurnAt(vertex, map.tolerance());
  }

  /**
   * Returns a subgradient that underestimates every leg to a convex set: the norm's own in that
   * direction. For a set right beside an interval some estimates are negative, and in a slow
   * terrain they could outweigh the cost of the whole interval along its edge. The subgradient is
   * then scaled down.
   */
  Subgradient subgradientToward(ConvexSet other) {
    Subgradient subgradient = Subgradient.of(terrain, hull.centre(), other.centre());
    double deficit = edge == null ? 0 : -hull.least(subgradient, other);
    if (edge == null || deficit <= 0) {
      return subgradient;
    }
    Waypoint from = hull.corners().get(0);
    Waypoint to = hull.corners().get(1);
    double along = new ZoneLeg(from, to, edge.along()).cost();
    return subgradient.times(
        Math.min(1, along / Math.min(2 * deficit, new ZoneLeg(from, to, terrain).cost())));
  }
}
