package io.gatepoint.solvers.polygon.route;

import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Shortens a path until no gate can move, and no change of shape at one waypoint helps. */
final class Tightener {
  /** Only a guard against changes that undo each other within rounding. */
  private static final int MOST_CHANGES = 2000;

  private static final int EDGES_NEAR_AN_END = 3;

  private final ZoneMap map;
  private final GatePlacer placer;

  Tightener(ZoneMap map) {
    this.map = map;
    this.placer = new GatePlacer(map);
  }

  /** Returns the locally shortest path that an open one leads to. */
  Path tighten(Path start) {
    Path path = placer.place(start);
    int changes = 0;
    for (int index = 1; index < path.size() && changes < MOST_CHANGES; ) {
      // Vertices are fixed, so a change reaches no farther than the nearest one each way.
      int first = path.fixedWaypoint(index, -1);
      int last = path.fixedWaypoint(index, 1);
      Optional<Path> better = change(path, first, index, last);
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

  private Optional<Path> change(Path path, int first, int index, int last) {
    for (List<Waypoint> alternative : new Turn(map, path, index).alternatives()) {
      List<Waypoint> waypoints = path.waypoints(first, index - 1);
      waypoints.addAll(alternative);
      waypoints.addAll(path.waypoints(index + 1, last));
      Path trial = Path.through(waypoints, map);
      if (Double.isFinite(trial.cost())) {
        trial = placer.place(trial);
        double gain = path.cost(first, last) - trial.cost();
        double noise = placer.noise(trial);
        if (gain > 16 * noise || (gain >= -noise && trial.size() < last - first)) {
          return Optional.of(trial);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns a tight path, or a shorter one by way of an edge within reach of one of its ends. Such
   * a detour can be too small for the graph to see.
   */
  Path tryEdgesNearEnds(Path tight, double reach) {
    Path best = tight;
    for (boolean atStart : List.of(true, false)) {
      for (Waypoint gate : nearestGates(tight.waypoint(atStart ? 0 : tight.size()), reach)) {
        List<Waypoint> waypoints = best.waypoints(0, best.size());
        int index = atStart ? 1 : best.size();
        if (!waypoints.get(atStart ? 1 : index - 1).anchor().equals(gate.anchor())) {
          waypoints.add(index, gate);
          Path trial = Path.through(waypoints, map);
          trial = Double.isFinite(trial.cost()) ? tighten(trial) : best;
          best = trial.cost() < best.cost() - placer.noise(best) ? trial : best;
        }
      }
    }
    return best;
  }

  private List<Waypoint> nearestGates(Waypoint end, double reach) {
    return map.edgesNear(end, end, reach).stream()
        .filter(edge -> !edge.isWall() && edge.distance(end.x(), end.y()) <= reach)
        .sorted(Comparator.comparingDouble(edge -> edge.distance(end.x(), end.y())))
        .limit(EDGES_NEAR_AN_END)
        .map(
            edge -> {
              double inset = Math.min(reach, edge.length()) / 100;
              double offset = Math.max(0, edge.offset(end.x(), end.y())) + inset;
              return edge.at(Math.min(offset, edge.length() - 2 * inset), 0);
            })
        .toList();
  }

  /** Returns the locally shortest path with its end dragged to a place nearby, if it can follow. */
  Optional<Path> drag(Path path, Waypoint end) {
    List<Waypoint> waypoints = path.waypoints(0, path.size() - 1);
    waypoints.add(end);
    Path dragged = Path.through(waypoints, map);
    if (dragged.size() != path.size() || Double.isInfinite(dragged.cost())) {
      dragged = GatePlacer.cheaper(dragged, placer.round(path, waypoints));
    }
    return Double.isFinite(dragged.cost()) ? Optional.of(tighten(dragged)) : Optional.empty();
  }
}
