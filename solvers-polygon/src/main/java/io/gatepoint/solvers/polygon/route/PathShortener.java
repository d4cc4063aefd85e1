package io.gatepoint.solvers.polygon.route;

import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Shortens a path until no gate can move, and no change of shape at one waypoint helps. */
final class PathShortener {
  /** Only a guard against changes that undo each other within rounding. */
  private static final int MOST_CHANGES = 2000;

  private static final int EDGES_NEAR_AN_END = 3;

  /** A change that removes no waypoint must gain this many times the rounding error. */
  private static final int CLEAR_GAIN = 16;

  /** A trial gate starts a little inside its edge, since at a vertex it could not slide. */
  private static final int INSETS_PER_EDGE = 100;

  private final ZoneMap map;
  private final GatePlacer placer;

  PathShortener(ZoneMap map) {
    this.map = map;
    this.placer = new GatePlacer(map);
  }

  /** Returns the locally shortest path near one that is clear of obstacles. */
  ZonePath shorten(ZonePath start) {
    return reshape(placer.place(start));
  }

  private ZonePath reshape(ZonePath placed) {
    ZonePath path = placed;
    int changes = 0;
    for (int index = 1; index < path.size() && changes < MOST_CHANGES; ) {
      // Vertices are fixed, so a change reaches no farther than the nearest one each way.
      int first = path.fixedWaypoint(index, -1);
      int last = path.fixedWaypoint(index, 1);
      Optional<ZonePath> better = change(path, first, index, last);
      if (better.isPresent()) {
        path = path.spliced(first, last, better.get());
        index = Math.max(1, first);
        changes++;
      } else {
        index++;
      }
    }
    return path;
  }

  private Optional<ZonePath> change(ZonePath path, int first, int index, int last) {
    for (List<Waypoint> alternative : new WaypointMoves(map, path, index).alternatives()) {
      List<Waypoint> waypoints = path.waypoints(first, index - 1);
      waypoints.addAll(alternative);
      waypoints.addAll(path.waypoints(index + 1, last));
      ZonePath trial = ZonePath.through(waypoints, map);
      if (Double.isFinite(trial.cost())) {
        trial = placer.place(trial);
        double gain = path.cost(first, last) - trial.cost();
        double roundingError = placer.roundingError(trial);
        if (gain > CLEAR_GAIN * roundingError
            || (gain >= -roundingError && trial.size() < last - first)) {
          return Optional.of(trial);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns a locally shortest path, or a shorter one by way of an edge within reach of one of its
   * ends. Such a detour can be too small for the graph to see.
   */
  ZonePath tryEdgesNearEnds(ZonePath path, double reach) {
    ZonePath best = path;
    for (boolean atStart : List.of(true, false)) {
      for (Waypoint gate : nearestGates(path.waypoint(atStart ? 0 : path.size()), reach)) {
        List<Waypoint> waypoints = best.waypoints(0, best.size());
        int index = atStart ? 1 : best.size();
        if (!waypoints.get(atStart ? 1 : index - 1).edgeOrVertex().equals(gate.edgeOrVertex())) {
          waypoints.add(index, gate);
          ZonePath trial = ZonePath.through(waypoints, map);
          trial = Double.isFinite(trial.cost()) ? shorten(trial) : best;
          best = trial.cost() < best.cost() - placer.roundingError(best) ? trial : best;
        }
      }
    }
    return best;
  }

  private List<Waypoint> nearestGates(Waypoint end, double reach) {
    return map.edgesWithin(end, reach)
        .filter(edge -> !edge.isWall())
        .sorted(Comparator.comparingDouble(edge -> edge.distance(end)))
        .limit(EDGES_NEAR_AN_END)
        .map(edge -> gateNear(end, edge, reach))
        .toList();
  }

  private static Waypoint gateNear(Waypoint end, MapEdge edge, double reach) {
    double inset = Math.min(reach, edge.length()) / INSETS_PER_EDGE;
    double offset = Math.max(0, edge.offset(end)) + inset;
    return edge.at(Math.min(offset, edge.length() - 2 * inset), 0);
  }

  /** Returns the locally shortest path with its end moved to a place nearby, if it can follow. */
  Optional<ZonePath> moveEnd(ZonePath path, Waypoint end) {
    List<Waypoint> waypoints = path.waypoints(0, path.size() - 1);
    waypoints.add(end);
    ZonePath moved = ZonePath.through(waypoints, map);
    if (moved.size() != path.size() || Double.isInfinite(moved.cost())) {
      moved = moved.orCheaper(placer.aroundVertices(path, waypoints));
    }
    double distance =
        moved.size() == path.size()
            ? end.distance(path.waypoint(path.size()))
            : Double.POSITIVE_INFINITY;
    return Double.isFinite(moved.cost())
        ? Optional.of(reshape(placer.place(moved, distance)))
        : Optional.empty();
  }
}
