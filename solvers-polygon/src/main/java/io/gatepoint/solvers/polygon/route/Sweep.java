package io.gatepoint.solvers.polygon.route;

import io.gatepoint.solvers.polygon.map.Edge;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/** Finds the vertices on which a leg catches, like a thread on pins, as it moves to a new place. */
final class Sweep {
  private Sweep() {}

  /**
   * Returns the vertices that a thread from one place to another bends round, in order, if it is
   * pulled taut from a course by way of two other places. Those two may be the same.
   */
  static List<Waypoint> caught(
      ZoneMap map, Waypoint from, Waypoint firstVia, Waypoint secondVia, Waypoint to) {
    List<Waypoint> swept = List.of(from, firstVia, secondVia, to);
    double reach = Math.max(distance(firstVia, from, to), distance(secondVia, from, to));
    List<Waypoint> pins = new ArrayList<>();
    for (Edge edge : map.edgesNear(from, to, reach)) {
      for (Waypoint pin : List.of(Waypoint.at(edge.from()), Waypoint.at(edge.to()))) {
        if (encloses(swept, pin) && swept.stream().allMatch(w -> w.distance(pin) > 0)) {
          pins.add(pin);
        }
      }
    }
    List<Waypoint> hull = new ArrayList<>();
    wrap(from, to, pins, hull);
    return hull;
  }

  private static double distance(Waypoint place, Waypoint a, Waypoint b) {
    return Distance.pointToSegment(
        new Coordinate(place.x(), place.y()),
        new Coordinate(a.x(), a.y()),
        new Coordinate(b.x(), b.y()));
  }

  /** The even-odd rule, since the old course and the new may cross. */
  private static boolean encloses(List<Waypoint> outline, Waypoint place) {
    boolean inside = false;
    Waypoint a = outline.get(outline.size() - 1);
    for (Waypoint b : outline) {
      if ((a.y() > place.y()) != (b.y() > place.y()) && (a.turn(b, place) > 0) == (b.y() > a.y())) {
        inside = !inside;
      }
      a = b;
    }
    return inside;
  }

  /** Quickhull: the pin farthest from the chord is on the thread, and splits the rest. */
  private static void wrap(Waypoint from, Waypoint to, List<Waypoint> pins, List<Waypoint> hull) {
    Waypoint farthest = from;
    double side = 0;
    for (Waypoint pin : pins) {
      if (Math.abs(from.turn(to, pin)) > Math.abs(side)) {
        farthest = pin;
        side = from.turn(to, pin);
      }
    }
    if (side != 0) {
      wrap(from, farthest, beyond(from, farthest, side, pins), hull);
      hull.add(farthest);
      wrap(farthest, to, beyond(farthest, to, side, pins), hull);
    }
  }

  private static List<Waypoint> beyond(Waypoint a, Waypoint b, double side, List<Waypoint> pins) {
    return pins.stream().filter(pin -> a.turn(b, pin) * Math.signum(side) > 0).toList();
  }
}
