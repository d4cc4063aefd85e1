package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.MapVertex;
import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneLeg;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import org.jspecify.annotations.Nullable;

/**
 * A place where a leg in one terrain may start or end: a vertex, or an interval of an edge.
 *
 * @param hull the place
 * @param start its first end
 * @param end its other end, which for a vertex is the same
 * @param first the node at the start
 * @param second the node at the end
 * @param terrain the terrain of the legs
 * @param edge the edge of an interval
 */
record LegEnd(
    ConvexSet hull,
    Waypoint start,
    Waypoint end,
    int first,
    int second,
    Terrain terrain,
    @Nullable MapEdge edge) {
  /** Returns the least value of a subgradient on any leg to another leg end. */
  double least(Subgradient slope, LegEnd to) {
    return Math.min(
        Math.min(slope.underestimate(start, to.start), slope.underestimate(start, to.end)),
        Math.min(slope.underestimate(end, to.start), slope.underestimate(end, to.end)));
  }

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

    double along = new ZoneLeg(start, end, edge.along()).cost();
    return subgradient.times(
        Math.min(1, along / Math.min(2 * deficit, new ZoneLeg(start, end, terrain).cost())));
  }
}
