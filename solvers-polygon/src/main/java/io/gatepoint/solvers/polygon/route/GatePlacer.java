package io.gatepoint.solvers.polygon.route;

import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneLeg;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Moves a path's gates to their best places, as far as the map lets its legs follow. */
final class GatePlacer {
  private static final int MOST_ROUNDS = 30;
  private static final int MOST_HALVINGS = 12;

  /** The share of a cost that is put down to rounding. */
  private static final double ROUNDING = 1e-12;

  /** A gate this near a vertex or the next waypoint, as a share of the path's span, is at it. */
  private static final double SNAP = 1e-9;

  private final ZoneMap map;
  private final Map<Terrain, SmoothNorm> smoothNorms = new ConcurrentHashMap<>();

  GatePlacer(ZoneMap map) {
    this.map = map;
  }

  /** Returns the least change in a path's cost that means anything. */
  double roundingError(ZonePath path) {
    double span = span(path);
    return span == 0 ? 0 : path.cost() * (ROUNDING + map.tolerance() / span / 4);
  }

  static double span(ZonePath path) {
    double span = 0;
    for (ZoneLeg leg : path.legs()) {
      span += leg.from().distance(leg.to());
    }
    return span;
  }

  /**
   * Returns a path with slopes that costs no more than the given one, which must be clear of
   * obstacles.
   */
  ZonePath place(ZonePath start) {
    return place(start, Double.POSITIVE_INFINITY);
  }

  /** Does the same, and sooner, for gates that are about so far from their places. */
  ZonePath place(ZonePath start, double distance) {
    ZonePath path = start;
    for (int round = 0; ; round++) {
      double snap = SNAP * span(path) + 2 * map.tolerance();
      List<Subgradient> slopes = new ArrayList<>();
      List<Waypoint> targets =
          targets(path, round == 0 ? distance : Double.POSITIVE_INFINITY, snap, slopes);
      double predicted = 0;
      for (int i = 0; i < path.size(); i++) {
        predicted +=
            new ZoneLeg(targets.get(i), targets.get(i + 1), path.legs().get(i).terrain()).cost();
      }
      double roundingError = roundingError(path);
      if (round == MOST_ROUNDS || !(predicted < path.cost() - roundingError)) {
        return path.withSlopes(slopes);
      }
      ZonePath moved = ZonePath.through(withoutRepeats(targets, snap), map);
      if (moved.shape().equals(path.shape())) {
        return moved.withSlopes(slopes);
      }
      if (!(moved.cost() <= predicted + roundingError)) {
        moved = partWay(path, targets, moved);
      }
      if (!(moved.cost() < path.cost())) {
        return path.withSlopes(slopes);
      }
      path = moved;
    }
  }

  /** Where the waypoints would be best if each leg could keep its terrain. */
  private List<Waypoint> targets(
      ZonePath path, double distance, double snap, List<Subgradient> slopes) {
    List<Waypoint> targets = path.waypoints(0, path.size());
    for (int first = 0, last; first < path.size(); first = last) {
      last = path.fixedWaypoint(first, 1);
      if (last == first + 1) {
        ZoneLeg leg = path.legs().get(first);
        slopes.add(Subgradient.of(leg.terrain(), leg.from(), leg.to()));
        continue;
      }
      GateChain chain = new GateChain(path.legs().subList(first, last), this::smooth);
      chain.solve(distance);
      slopes.add(chain.slope(0));
      for (int gate = 1; gate < last - first; gate++) {
        targets.set(first + gate, chain.gate(gate, snap));
        slopes.add(chain.slope(gate));
      }
    }
    return targets;
  }

  private SmoothNorm smooth(Terrain terrain) {
    SmoothNorm known = smoothNorms.get(terrain);
    return known != null
        ? known
        : smoothNorms.computeIfAbsent(terrain, key -> SmoothNorm.of(key.norm()));
  }

  /** Two gates that have met on one edge become one. */
  private static List<Waypoint> withoutRepeats(List<Waypoint> waypoints, double snap) {
    List<Waypoint> kept = new ArrayList<>();
    for (Waypoint next : waypoints) {
      Waypoint last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (last == null
          || !last.edgeOrVertex().equals(next.edgeOrVertex())
          || last.distance(next) > snap) {
        kept.add(next);
      }
    }
    if (kept.size() == 1) {
      kept.add(waypoints.get(waypoints.size() - 1));
    }
    return kept;
  }

  /**
   * Handles a move whose legs run into other terrain. It takes the cheaper of going through and
   * going round, and halves the move until that gains.
   */
  private ZonePath partWay(ZonePath path, List<Waypoint> targets, ZonePath straight) {
    ZonePath best = straight.orCheaper(aroundVertices(path, targets));
    List<Waypoint> nearer = new ArrayList<>(targets);
    for (int i = 0; i < MOST_HALVINGS && !(best.cost() < path.cost()); i++) {
      for (int index = 1; index < path.size(); index++) {
        MapEdge edge = path.waypoint(index).edge();
        if (edge != null) {
          Waypoint middle = path.waypoint(index).toward(nearer.get(index), 0.5);
          nearer.set(index, edge.nearest(middle, 2 * map.tolerance()));
        }
      }
      best = ZonePath.through(nearer, map).orCheaper(aroundVertices(path, nearer));
    }
    return best;
  }

  /** The path through new waypoints, bent round the vertices that its legs pass on the way. */
  ZonePath aroundVertices(ZonePath path, List<Waypoint> targets) {
    List<Waypoint> waypoints = new ArrayList<>(List.of(targets.get(0)));
    for (int i = 0; i < path.size(); i++) {
      ZoneLeg old = path.legs().get(i);
      if (!old.from().equals(targets.get(i)) || !old.to().equals(targets.get(i + 1))) {
        waypoints.addAll(
            ConvexChain.around(map, targets.get(i), old.from(), old.to(), targets.get(i + 1)));
      }
      waypoints.add(targets.get(i + 1));
    }
    return ZonePath.through(waypoints, map);
  }
}
