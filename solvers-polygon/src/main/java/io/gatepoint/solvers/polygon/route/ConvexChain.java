package io.gatepoint.solvers.polygon.route;

import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.LineSegment;

/**
 * Finds the vertices that a leg must go round as it moves to a new place. They are the convex hull
 * of the vertices in the area that it passes over.
 */
final class ConvexChain {
  private ConvexChain() {}

  /**
   * Returns the vertices, in order, at which the path from → firstVia → secondVia → to still turns
   * after it is straightened without crossing any vertex. The two middle places may be the same.
   */
  static List<Waypoint> around(
      ZoneMap map, Waypoint from, Waypoint firstVia, Waypoint secondVia, Waypoint to) {
    List<Waypoint> swept = List.of(from, firstVia, secondVia, to);
    LineSegment chord = new LineSegment(from.x(), from.y(), to.x(), to.y());
    double reach =
        Math.max(
            chord.distance(Areas.coordinate(firstVia.point())),
            chord.distance(Areas.coordinate(secondVia.point())));
    List<Waypoint> vertices = new ArrayList<>();
    for (MapEdge edge : map.edgesNear(from, to, reach)) {
      for (Waypoint vertex : List.of(Waypoint.at(edge.from()), Waypoint.at(edge.to()))) {
        if (encloses(swept, vertex) && swept.stream().allMatch(w -> w.distance(vertex) > 0)) {
          vertices.add(vertex);
        }
      }
    }
    List<Waypoint> hull = new ArrayList<>();
    quickhull(from, to, vertices, hull);
    return hull;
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

  /** Quickhull: the vertex farthest from the chord is on the hull, and splits the rest. */
  private static void quickhull(
      Waypoint from, Waypoint to, List<Waypoint> vertices, List<Waypoint> hull) {
    Waypoint farthest = from;
    double side = 0;
    for (Waypoint vertex : vertices) {
      if (Math.abs(from.turn(to, vertex)) > Math.abs(side)) {
        farthest = vertex;
        side = from.turn(to, vertex);
      }
    }
    if (side != 0) {
      quickhull(from, farthest, beyond(from, farthest, side, vertices), hull);
      hull.add(farthest);
      quickhull(farthest, to, beyond(farthest, to, side, vertices), hull);
    }
  }

  private static List<Waypoint> beyond(
      Waypoint a, Waypoint b, double side, List<Waypoint> vertices) {
    return vertices.stream().filter(vertex -> a.turn(b, vertex) * Math.signum(side) > 0).toList();
  }
}
