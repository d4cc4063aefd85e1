package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.solvers.polygon.map.Edge;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Vertex;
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
   * Returns the plane through the origin that touches the norm in the direction of a patch. It lies
   * under the cost of every leg.
   */
  Slope slopeToward(Patch other) {
    return Slope.of(medium, patch.centre(), other.centre());
  }
}
