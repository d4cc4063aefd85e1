package io.gatepoint.solvers.polygon.map;

import io.gatepoint.solvers.polygon.ground.Areas;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One straight walk across a map, cut into legs that each lie in one medium. */
final class Walk {
  private record Cut(double distance, Waypoint place) {}

  private static final Comparator<Cut> IN_ORDER = Comparator.comparingDouble(Cut::distance);

  private final ZoneMap map;
  private final Waypoint from;
  private final Waypoint to;
  private final double length;
  private final double unitX;
  private final double unitY;
  private final double tolerance;
  private final List<Cut> cuts = new ArrayList<>();

  Walk(ZoneMap map, Waypoint from, Waypoint to) {
    this.map = map;
    this.from = from;
    this.to = to;
    this.length = from.distance(to);
    this.unitX = (to.x() - from.x()) / length;
    this.unitY = (to.y() - from.y()) / length;
    this.tolerance = map.tolerance();
  }

  List<Leg> legs() {
    if (length > tolerance) {
      for (Edge edge : map.edgesNear(from, to, 2 * tolerance + Areas.rounding(length))) {
        cut(edge);
      }
      cuts.sort(IN_ORDER);
    }
    List<Leg> legs = new ArrayList<>(cuts.size() + 1);
    Waypoint start = from;
    for (Cut cut : cuts) {
      if (cut.place().distance(start) > tolerance) {
        legs.add(leg(start, cut.place()));
        start = cut.place();
      }
    }
    legs.add(leg(start, to));
    return legs;
  }

  private void cut(Edge edge) {
    double first = aside(edge.from());
    double second = aside(edge.to());
    // Twice the tolerance, so that no leg has its middle at a vertex that it only passes.
    boolean touchesFirst = Math.abs(first) <= 2 * tolerance;
    boolean touchesSecond = Math.abs(second) <= 2 * tolerance;
    if (touchesFirst) {
      add(Waypoint.at(edge.from()));
    }
    if (touchesSecond) {
      add(Waypoint.at(edge.to()));
    }
    if (!touchesFirst && !touchesSecond && (first > 0) != (second > 0)) {
      double before = edge.height(from.x(), from.y());
      double after = edge.height(to.x(), to.y());
      if (Math.min(before, after) < -tolerance && Math.max(before, after) > tolerance) {
        add(edge.at(edge.length() * (first / (first - second)), 0));
      }
    }
  }

  private double aside(Vertex vertex) {
    return unitX * (vertex.y() - from.y()) - unitY * (vertex.x() - from.x());
  }

  private void add(Waypoint place) {
    double distance = unitX * (place.x() - from.x()) + unitY * (place.y() - from.y());
    if (place.isGate() || (distance > tolerance && distance < length - tolerance)) {
      cuts.add(new Cut(distance, place));
    }
  }

  private Leg leg(Waypoint start, Waypoint end) {
    Medium medium = leaving(start, end);
    if (medium == null) {
      medium = leaving(end, start);
    }
    return new Leg(start, end, medium == null ? cheapestAtTheMiddle(start, end) : medium);
  }

  /** The medium of a leg that clearly leaves a gate's edge, which saves locating it. */
  private @Nullable Medium leaving(Waypoint gate, Waypoint other) {
    Edge edge = gate.edge();
    return edge != null && Math.abs(edge.height(other.x(), other.y())) > 4 * tolerance
        ? edge.toward(other.x(), other.y(), 0)
        : null;
  }

  private Medium cheapestAtTheMiddle(Waypoint start, Waypoint end) {
    double dx = end.x() - start.x();
    double dy = end.y() - start.y();
    Medium cheapest = Medium.BLOCKED;
    for (Medium medium : map.mediaAt(start.toward(end, 0.5))) {
      if (!cheapest.isOpen() || medium.length(dx, dy) < cheapest.length(dx, dy)) {
        cheapest = medium;
      }
    }
    return cheapest;
  }
}
