package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.MapVertex;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Decides whether obstacles hide a whole cell from a point, by joining the ranges of angles that
 * their walls cover. No wall may cross the cell, so each is either in front of it or behind it.
 *
 * <p>A line of sight that only grazes a corner counts as blocked. No route is lost by that: the
 * same line is also a route that turns at the corner.
 */
final class Occlusion {
  /** Angles, counter-clockwise from the direction of the cell's centre. */
  private record AngleRange(double from, double to) {}

  private final Waypoint source;
  private final ConvexSet cell;
  private final ZoneMap map;

  Occlusion(Waypoint source, ConvexSet cell, ZoneMap map) {
    this.source = source;
    this.cell = cell;
    this.map = map;
  }

  /**
   * Returns whether the cell is hidden. If it touches the source, or is seen edge on, it is not.
   */
  boolean hidesCell() {
    double tolerance = map.tolerance();
    double from = Double.POSITIVE_INFINITY;
    double to = Double.NEGATIVE_INFINITY;
    for (Waypoint corner : cell.corners()) {
      double angle = angle(corner.x(), corner.y());
      double rounding = tolerance / source.distance(corner);
      from = Math.min(from, angle + rounding);
      to = Math.max(to, angle - rounding);
    }
    if (!(from < to && to - from < Math.PI)) {
      return false;
    }
    double radius = cell.radius();
    double grazing = tolerance / (source.distance(cell.centre()) + radius);
    List<AngleRange> shadows = new ArrayList<>();
    for (MapEdge wall : map.edgesNear(source, cell.centre(), radius + 2 * tolerance)) {
      // A blocked line of sight has to leave the obstacle again, by a wall that faces away.
      if (wall.clearance(source) < -tolerance) {
        addShadow(wall, new AngleRange(from, to), shadows);
      }
    }
    shadows.sort(Comparator.comparingDouble(AngleRange::from));
    double covered = from;
    for (AngleRange shadow : shadows) {
      if (shadow.from() <= covered + grazing) {
        covered = Math.max(covered, shadow.to());
      }
    }
    return covered >= to;
  }

  private void addShadow(MapEdge wall, AngleRange view, List<AngleRange> shadows) {
    MapVertex first = wall.left().isOpen() ? wall.to() : wall.from();
    MapVertex last = wall.otherEnd(first);
    double from = angle(first.x(), first.y());
    double to = angle(last.x(), last.y());
    // Angles jump by a full turn behind the source, and a wall may pass there.
    List<AngleRange> ranges =
        from - to > Math.PI
            ? List.of(new AngleRange(from, Math.PI), new AngleRange(-Math.PI, to))
            : List.of(new AngleRange(from, to));
    for (AngleRange range : ranges) {
      AngleRange seen =
          new AngleRange(Math.max(range.from(), view.from()), Math.min(range.to(), view.to()));
      if (seen.from() < seen.to() && isInFront(wall, (seen.from() + seen.to()) / 2)) {
        shadows.add(seen);
      }
    }
  }

  /** Whether the ray at an angle has passed a wall by the middle of its way across the cell. */
  private boolean isInFront(MapEdge wall, double angle) {
    double dx = cell.centre().x() - source.x();
    double dy = cell.centre().y() - source.y();
    double rayX = dx * Math.cos(angle) - dy * Math.sin(angle);
    double rayY = dx * Math.sin(angle) + dy * Math.cos(angle);
    double clearances = 0;
    for (Waypoint crossing :
        cell.crossings(it -> rayX * (it.y() - source.y()) - rayY * (it.x() - source.x()))) {
      clearances += wall.clearance(crossing);
    }
    return clearances > 0;
  }

  private double angle(double x, double y) {
    double dx = cell.centre().x() - source.x();
    double dy = cell.centre().y() - source.y();
    return Math.atan2(
        dx * (y - source.y()) - dy * (x - source.x()),
        dx * (x - source.x()) + dy * (y - source.y()));
  }
}
