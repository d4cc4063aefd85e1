package io.gatepoint.solvers.polygon.map;

import io.gatepoint.solvers.polygon.areas.Areas;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a straight segment across a map, and cuts it into legs that each lie in one terrain. */
final class SegmentTracer {
  private record Intersection(double distance, Waypoint place) {}

  private static final Comparator<Intersection> IN_ORDER =
      Comparator.comparingDouble(Intersection::distance);

  private final ZoneMap map;
  private final Waypoint from;
  private final Waypoint to;
  private final double length;
  private final double unitX;
  private final double unitY;
  private final double tolerance;
  private final List<Intersection> intersections = new ArrayList<>();

  SegmentTracer(ZoneMap map, Waypoint from, Waypoint to) {
    this.map = map;
    this.from = from;
    this.to = to;
    this.length = from.distance(to);
    this.unitX = (to.x() - from.x()) / length;
    this.unitY = (to.y() - from.y()) / length;
    this.tolerance = map.tolerance();
  }

  List<ZoneLeg> legs() {
    if (length > tolerance) {
      for (MapEdge edge : map.edgesNear(from, to, 2 * tolerance + Areas.rounding(length))) {
        intersect(edge);
      }
      intersections.sort(IN_ORDER);
    }
    List<ZoneLeg> legs = new ArrayList<>(intersections.size() + 1);
    Waypoint start = from;
    for (Intersection intersection : intersections) {
      if (intersection.place().distance(start) > tolerance) {
        legs.add(leg(start, intersection.place()));
        start = intersection.place();
      }
    }
    legs.add(leg(start, to));
    return legs;
  }

  private void intersect(MapEdge edge) {
    double first = heightOf(edge.from());
    double second = heightOf(edge.to());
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
      double before = edge.height(from);
      double after = edge.height(to);
      if (Math.min(before, after) < -tolerance && Math.max(before, after) > tolerance) {
        add(edge.at(edge.length() * (first / (first - second)), 0));
      }
    }
  }

  private double heightOf(MapVertex vertex) {
    return unitX * (vertex.y() - from.y()) - unitY * (vertex.x() - from.x());
  }

  private void add(Waypoint place) {
    double distance = unitX * (place.x() - from.x()) + unitY * (place.y() - from.y());
    if (place.isGate() || (distance > tolerance && distance < length - tolerance)) {
      intersections.add(new Intersection(distance, place));
    }
  }

  private ZoneLeg leg(Waypoint start, Waypoint end) {
    Terrain terrain = leaving(start, end);
    if (terrain == null) {
      terrain = leaving(end, start);
    }
    return new ZoneLeg(start, end, terrain == null ? cheapestAtTheMiddle(start, end) : terrain);
  }

  /** The terrain of a leg that clearly leaves a gate's edge, which saves locating it. */
  private @Nullable Terrain leaving(Waypoint gate, Waypoint other) {
    MapEdge edge = gate.edge();
    return edge != null && Math.abs(edge.height(other)) > 4 * tolerance
        ? edge.toward(other, 0)
        : null;
  }

  private Terrain cheapestAtTheMiddle(Waypoint start, Waypoint end) {
    double dx = end.x() - start.x();
    double dy = end.y() - start.y();
    Terrain cheapest = Terrain.BLOCKED;
    for (Terrain terrain : map.terrainsAt(start.toward(end, 0.5))) {
      if (!cheapest.isOpen() || terrain.length(dx, dy) < cheapest.length(dx, dy)) {
        cheapest = terrain;
      }
    }
    return cheapest;
  }
}
