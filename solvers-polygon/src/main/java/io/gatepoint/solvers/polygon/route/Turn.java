package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.map.Edge;
import io.gatepoint.solvers.polygon.map.Leg;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Vertex;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import io.gatepoint.solvers.polygon.route.Fan.Spoke;
import java.util.ArrayList;
import java.util.List;

/** One inner waypoint of a path, and the changes of shape there that may shorten the path. */
final class Turn {
  /** How far a new gate starts from the old waypoint, as a share of the shorter leg. */
  private static final double NUDGE = 1e-4;

  private final ZoneMap map;
  private final Leg in;
  private final Leg out;
  private final Point slopeIn;
  private final Point slopeOut;
  private final Waypoint here;
  private final double nudge;

  Turn(ZoneMap map, Path path, int index) {
    this.map = map;
    in = path.legs().get(index - 1);
    out = path.legs().get(index);
    slopeIn = path.slope(index - 1);
    slopeOut = path.slope(index);
    here = in.to();
    double shorter = Math.min(here.distance(in.from()), here.distance(out.to()));
    nudge = Math.max(NUDGE * shorter, 64 * map.tolerance());
  }

  /** Returns the rows of waypoints that are worth trying in place of this one. */
  List<List<Waypoint>> alternatives() {
    List<List<Waypoint>> alternatives = new ArrayList<>();
    boolean keepsMedium = in.medium().equals(out.medium());
    Edge edge = here.edge();
    Vertex vertex = here.vertex();
    if (edge != null && keepsMedium && !edge.along().equals(in.medium())) {
      // The path only touches a faster edge; it may do better to run along it.
      double offset = edge.offset(here.x(), here.y());
      alternatives.add(List.of(edge.at(offset - nudge, 0), edge.at(offset + nudge, 0)));
    }
    if (keepsMedium && (vertex == null || isSlack(vertex))) {
      alternatives.add(Sweep.caught(map, in.from(), here, here, out.to()));
    }
    if (vertex != null && map.refracts()) {
      alternatives.addAll(new Fan(spokes(vertex), here).waysOff(in.medium(), out.medium()));
    }
    return alternatives;
  }

  /** Whether nothing at the vertex keeps the path from straightening. */
  private boolean isSlack(Vertex vertex) {
    Waypoint before = in.from();
    Waypoint after = out.to();
    double bend = here.turn(before, after);
    if (Math.abs(bend) <= 2 * map.tolerance() * before.distance(after)) {
      boolean doublesBack =
          before.distance(after) < here.distance(before) + here.distance(after) - nudge;
      return doublesBack || before.isGate() || after.isGate();
    }
    for (Edge edge : vertex.edges()) {
      Waypoint end = Waypoint.at(edge.otherEnd(vertex));
      boolean holds;
      if (runsAlong(edge, end, before)) {
        holds = !leadsTo(edge, after, in.medium());
      } else if (runsAlong(edge, end, after)) {
        holds = !leadsTo(edge, before, in.medium());
      } else {
        holds = liesBetween(end, before, after);
      }
      if (holds) {
        return false;
      }
    }
    return true;
  }

  /** Whether the direction to a place is strictly within the angle between those to two others. */
  private boolean liesBetween(Waypoint place, Waypoint first, Waypoint second) {
    double hand = Math.signum(here.turn(first, second));
    return hand * here.turn(first, place) > 0 && hand * here.turn(place, second) > 0;
  }

  private List<Spoke> spokes(Vertex vertex) {
    List<Spoke> spokes = new ArrayList<>();
    for (Edge edge : vertex.edges()) {
      double sign = edge.from().equals(vertex) ? 1 : -1;
      double x = sign * edge.unitX();
      double y = sign * edge.unitY();
      double distance = Math.min(nudge, edge.length() / 2);
      double never = Double.POSITIVE_INFINITY;
      spokes.add(
          new Spoke(
              edge,
              new Point(x, y),
              edge.at(sign > 0 ? distance : edge.length() - distance, 0),
              isInSight(edge, vertex, in.from(), in.medium())
                  ? slopeIn.x() * x + slopeIn.y() * y
                  : never,
              isInSight(edge, vertex, out.to(), out.medium())
                  ? -slopeOut.x() * x - slopeOut.y() * y
                  : never));
    }
    return spokes;
  }

  /** Whether a leg from a place could slide off the vertex onto an edge, and keep its medium. */
  private boolean isInSight(Edge edge, Vertex vertex, Waypoint place, Medium medium) {
    Waypoint end = Waypoint.at(edge.otherEnd(vertex));
    for (Edge other : vertex.edges()) {
      Waypoint otherEnd = Waypoint.at(other.otherEnd(vertex));
      if (!runsAlong(other, otherEnd, place) && liesBetween(otherEnd, end, place)) {
        return false;
      }
    }
    return !edge.isWall() && leadsTo(edge, place, medium);
  }

  private boolean runsAlong(Edge edge, Waypoint end, Waypoint place) {
    return Math.abs(edge.height(place.x(), place.y())) <= 2 * map.tolerance()
        && (end.x() - here.x()) * (place.x() - here.x())
                + (end.y() - here.y()) * (place.y() - here.y())
            > 0;
  }

  private boolean leadsTo(Edge edge, Waypoint place, Medium medium) {
    return edge.toward(place.x(), place.y(), 2 * map.tolerance()).equals(medium);
  }
}
