package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.MapVertex;
import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneLeg;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import io.gatepoint.solvers.polygon.route.VertexBypass.IncidentEdge;
import java.util.ArrayList;
import java.util.List;

/** One inner waypoint of a path, and the changes of shape there that may shorten the path. */
final class WaypointMoves {
  /** How far a new gate starts from the old waypoint, as a share of the shorter leg. */
  private static final double NUDGE = 1e-4;

  /** A new gate must be clearly apart from the old waypoint. */
  private static final int LEAST_NUDGE_IN_TOLERANCES = 64;

  /** The rate for a leg that cannot move onto an edge. */
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final ZoneMap map;
  private final ZoneLeg in;
  private final ZoneLeg out;
  private final Subgradient slopeIn;
  private final Subgradient slopeOut;
  private final Waypoint here;
  private final double nudge;

  WaypointMoves(ZoneMap map, ZonePath path, int index) {
    this.map = map;
    in = path.legs().get(index - 1);
    out = path.legs().get(index);
    slopeIn = path.slope(index - 1);
    slopeOut = path.slope(index);
    here = in.to();
    double shorter = Math.min(here.distance(in.from()), here.distance(out.to()));
    nudge = Math.max(NUDGE * shorter, LEAST_NUDGE_IN_TOLERANCES * map.tolerance());
  }

  /** Returns the sequences of waypoints that are worth trying in place of this one. */
  List<List<Waypoint>> alternatives() {
    List<List<Waypoint>> alternatives = new ArrayList<>();
    boolean keepsTerrain = in.terrain().equals(out.terrain());
    MapEdge edge = here.edge();
    MapVertex vertex = here.vertex();
    if (edge != null && keepsTerrain && !edge.along().equals(in.terrain())) {
      // The path only touches a faster edge; it may do better to run along it.
      double offset = edge.offset(here);
      alternatives.add(List.of(edge.at(offset - nudge, 0), edge.at(offset + nudge, 0)));
    }
    if (keepsTerrain && (vertex == null || canStraighten(vertex))) {
      alternatives.add(ConvexChain.around(map, in.from(), here, here, out.to()));
    }
    if (vertex != null && map.hasSeveralNorms()) {
      alternatives.addAll(
          new VertexBypass(incidentEdges(vertex), here).bypasses(in.terrain(), out.terrain()));
    }
    return alternatives;
  }

  /** Whether nothing at the vertex keeps the path from straightening. */
  private boolean canStraighten(MapVertex vertex) {
    Waypoint before = in.from();
    Waypoint after = out.to();
    double turn = here.turn(before, after);
    if (Math.abs(turn) <= 2 * map.tolerance() * before.distance(after)) {
      boolean doublesBack =
          before.distance(after) < here.distance(before) + here.distance(after) - nudge;
      return doublesBack || before.isGate() || after.isGate();
    }
    for (MapEdge edge : vertex.edges()) {
      Waypoint end = Waypoint.at(edge.otherEnd(vertex));
      boolean obstructs;
      if (runsAlong(edge, end, before)) {
        obstructs = !leadsTo(edge, after, in.terrain());
      } else if (runsAlong(edge, end, after)) {
        obstructs = !leadsTo(edge, before, in.terrain());
      } else {
        obstructs = liesBetween(end, before, after);
      }
      if (obstructs) {
        return false;
      }
    }
    return true;
  }

  /** Whether the direction to a place is strictly within the angle between those to two others. */
  private boolean liesBetween(Waypoint place, Waypoint first, Waypoint second) {
    double sign = Math.signum(here.turn(first, second));
    return sign * here.turn(first, place) > 0 && sign * here.turn(place, second) > 0;
  }

  private List<IncidentEdge> incidentEdges(MapVertex vertex) {
    List<IncidentEdge> incidentEdges = new ArrayList<>();
    for (MapEdge edge : vertex.edges()) {
      double sign = edge.from().equals(vertex) ? 1 : -1;
      double x = sign * edge.unitX();
      double y = sign * edge.unitY();
      double distance = Math.min(nudge, edge.length() / 2);
      Waypoint gate = edge.at(sign > 0 ? distance : edge.length() - distance, 0);
      double rateIn =
          canSlideOnto(edge, vertex, in.from(), in.terrain()) ? slopeIn.dot(x, y) : NEVER;
      double rateOut =
          canSlideOnto(edge, vertex, out.to(), out.terrain()) ? -slopeOut.dot(x, y) : NEVER;
      incidentEdges.add(new IncidentEdge(edge, new Point(x, y), gate, rateIn, rateOut));
    }
    return incidentEdges;
  }

  /** Whether a leg from a place could slide off the vertex onto an edge, and keep its terrain. */
  private boolean canSlideOnto(MapEdge edge, MapVertex vertex, Waypoint place, Terrain terrain) {
    Waypoint end = Waypoint.at(edge.otherEnd(vertex));
    for (MapEdge other : vertex.edges()) {
      Waypoint otherEnd = Waypoint.at(other.otherEnd(vertex));
      if (!runsAlong(other, otherEnd, place) && liesBetween(otherEnd, end, place)) {
        return false;
      }
    }
    return !edge.isWall() && leadsTo(edge, place, terrain);
  }

  private boolean runsAlong(MapEdge edge, Waypoint end, Waypoint place) {
    return Math.abs(edge.height(place)) <= 2 * map.tolerance()
        && (end.x() - here.x()) * (place.x() - here.x())
                + (end.y() - here.y()) * (place.y() - here.y())
            > 0;
  }

  private boolean leadsTo(MapEdge edge, Waypoint place, Terrain terrain) {
    return edge.toward(place, 2 * map.tolerance()).equals(terrain);
  }
}
