package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.solvers.polygon.map.Edge;
import io.gatepoint.solvers.polygon.map.Leg;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Vertex;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place where a leg in one medium may start or end: a vertex, or a stretch of an edge.
 *
 * @param patch the place
 * @param nodes the node at each corner of the patch
 * @param medium the medium of the legs
 * @param edge the edge of a stretch
 */
record Portal(Patch patch, List<Integer> nodes, Medium medium, @Nullable Edge edge) {
  /** Returns whether a shortest route may have a leg between here and a patch. */
  boolean mayReach(Patch other, ZoneMap map) {
    return faces(other, -map.tolerance(), map) && !patch.isHiddenFrom(other, medium, map);
  }

  /** Returns whether a patch is tangent to this vertex, or so far in front of this stretch. */
  boolean faces(Patch other, double clearance, ZoneMap map) {
    if (edge != null) {
      return other.reach(edge, edge.left().equals(medium) ? 1 : -1) > clearance;
    }
    Vertex vertex = patch.centre().vertex();
    return vertex == null || other.mayTurnAt(vertex, map.tolerance());
  }

  /**
   * Returns a slope that lies under the cost of every leg to a patch: the norm's own in that
   * direction. Right beside a stretch it is flattened, or in a slow medium it would pay a route to
   * go backwards by more than the whole stretch costs along its edge.
   */
  Slope slopeToward(Patch other) {
    Slope slope = Slope.of(medium, patch.centre(), other.centre());
    double refund = edge == null ? 0 : -slope.leastPrice(patch, other);
    if (edge == null || refund <= 0) {
      return slope;
    }
    Waypoint from = patch.corners().get(0);
    Waypoint to = patch.corners().get(1);
    double along = new Leg(from, to, edge.along()).cost();
    return slope.times(Math.min(1, along / Math.min(2 * refund, new Leg(from, to, medium).cost())));
  }
}
