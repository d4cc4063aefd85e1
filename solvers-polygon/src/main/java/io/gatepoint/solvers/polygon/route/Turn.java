package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.map.Edge;
import io.gatepoint.solvers.polygon.map.Leg;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Vertex;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** One inner waypoint of a path, and the changes of shape there that may shorten the path. */
final class Turn {
  /** How far a new gate starts from the old waypoint, as a share of the shorter leg. */
  private static final double NUDGE = 1e-4;

  /** The least gain for a unit of cost moved that is worth a trial. */
  private static final double LEAST_SLOPE = 1e-7;

  private static final int TRISECTIONS = 24;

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
      leave(vertex, alternatives);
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
        holds =
            (here.turn(before, end) > 0) == (bend > 0) && (here.turn(end, after) > 0) == (bend > 0);
      }
      if (holds) {
        return false;
      }
    }
    return true;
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

  /** An edge as it leaves the vertex, with what a unit along it adds to the leg in and out. */
  private record Spoke(Edge edge, double x, double y, Waypoint gate, double in, double out) {}

  private Spoke spoke(Edge edge, Vertex vertex) {
    double sign = edge.from().equals(vertex) ? 1 : -1;
    double x = sign * edge.unitX();
    double y = sign * edge.unitY();
    double distance = Math.min(nudge, edge.length() / 2);
    return new Spoke(
        edge,
        x,
        y,
        edge.at(sign > 0 ? distance : edge.length() - distance, 0),
        leadsTo(edge, in.from(), in.medium())
            ? slopeIn.x() * x + slopeIn.y() * y
            : Double.POSITIVE_INFINITY,
        leadsTo(edge, out.to(), out.medium())
            ? -slopeOut.x() * x - slopeOut.y() * y
            : Double.POSITIVE_INFINITY);
  }

  /**
   * Adds the ways off a vertex: by a gate on one edge, by running along one, or by cutting the
   * corner between two. The legs' slopes bound each gain, so few need a trial. Where three edges
   * meet, a new leg may cross one of them, and every way is tried.
   */
  private void leave(Vertex vertex, List<List<Waypoint>> alternatives) {
    List<Spoke> spokes = new ArrayList<>();
    for (Edge edge : vertex.edges()) {
      if (!edge.isWall()) {
        spokes.add(spoke(edge, vertex));
      }
    }
    boolean junction = spokes.size() > 2;
    double worthwhile = -LEAST_SLOPE * in.medium().length(1, 0);
    for (Spoke first : spokes) {
      double along = first.edge().along().length(first.x(), first.y());
      if (junction
          || (!in.medium().equals(out.medium()) && first.in() + first.out() < worthwhile)) {
        alternatives.add(List.of(first.gate()));
      }
      if (along + first.out() < worthwhile) {
        alternatives.add(List.of(here, first.gate()));
      }
      if (first.in() + along < worthwhile) {
        alternatives.add(List.of(first.gate(), here));
      }
      for (Spoke second : spokes) {
        if (!second.edge().equals(first.edge()) && (junction || cut(first, second) < worthwhile)) {
          alternatives.add(List.of(first.gate(), second.gate()));
        }
      }
    }
  }

  /** The least change in cost from gates at s along one spoke and 1 − s along another. */
  private double cut(Spoke first, Spoke second) {
    Medium between = first.edge().toward(second.gate().x(), second.gate().y(), 0);
    if (Double.isInfinite(first.in() + second.out()) || !between.isOpen()) {
      return Double.POSITIVE_INFINITY;
    }
    DoubleUnaryOperator change =
        s ->
            s * first.in()
                + (1 - s) * second.out()
                + between.length(
                    (1 - s) * second.x() - s * first.x(), (1 - s) * second.y() - s * first.y());
    double low = 0;
    double high = 1;
    for (int i = 0; i < TRISECTIONS; i++) {
      double third = (high - low) / 3;
      if (change.applyAsDouble(low + third) < change.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return change.applyAsDouble((low + high) / 2);
  }
}
