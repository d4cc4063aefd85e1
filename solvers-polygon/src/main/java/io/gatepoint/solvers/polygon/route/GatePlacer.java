package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.map.Edge;
import io.gatepoint.solvers.polygon.map.Leg;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Moves a path's gates to their best places, as far as the map lets its legs follow. */
final class GatePlacer {
  private static final int MOST_ROUNDS = 30;
  private static final int MOST_HALVINGS = 12;

  /** The share of a cost that is put down to rounding. */
  private static final double NOISE = 1e-12;

  /** A gate this near a vertex or the next waypoint, as a share of the path's span, is at it. */
  private static final double SNAP = 1e-9;

  private final ZoneMap map;
  private final Map<Medium, SmoothNorm> smoothNorms = new HashMap<>();

  GatePlacer(ZoneMap map) {
    this.map = map;
  }

  /** Returns the least change in a path's cost that means anything. */
  double noise(Path path) {
    double span = span(path);
    return span == 0 ? 0 : path.cost() * (NOISE + map.tolerance() / span / 4);
  }

  static double span(Path path) {
    double span = 0;
    for (Leg leg : path.legs()) {
      span += leg.from().distance(leg.to());
    }
    return span;
  }

  /** Returns a path that costs no more than an open one, with its slopes. */
  Path place(Path start) {
    Path path = start;
    for (int round = 0; ; round++) {
      double snap = SNAP * span(path) + 2 * map.tolerance();
      List<Point> slopes = new ArrayList<>();
      List<Waypoint> targets = targets(path, snap, slopes);
      double promised = 0;
      for (int i = 0; i < path.size(); i++) {
        promised += new Leg(targets.get(i), targets.get(i + 1), path.legs().get(i).medium()).cost();
      }
      double noise = noise(path);
      if (round == MOST_ROUNDS || !(promised < path.cost() - noise)) {
        return path.withSlopes(slopes);
      }
      Path moved = Path.through(withoutRepeats(targets, snap), map);
      if (moved.shape().equals(path.shape())) {
        return moved.withSlopes(slopes);
      }
      if (!(moved.cost() <= promised + noise)) {
        moved = partWay(path, targets, moved);
      }
      if (!(moved.cost() < path.cost())) {
        return path.withSlopes(slopes);
      }
      path = moved;
    }
  }

  /** Where the waypoints would be best if each leg could keep its medium. */
  private List<Waypoint> targets(Path path, double snap, List<Point> slopes) {
    List<Waypoint> targets = path.waypoints(0, path.size());
    for (int first = 0, last; first < path.size(); first = last) {
      last = path.fixedWaypoint(first, 1);
      if (last == first + 1) {
        slopes.add(gradient(path.legs().get(first)));
        continue;
      }
      GateChain chain = new GateChain(path.legs().subList(first, last), this::smooth);
      chain.solve();
      slopes.add(chain.slope(0));
      for (int gate = 1; gate < last - first; gate++) {
        targets.set(first + gate, chain.gate(gate, snap));
        slopes.add(chain.slope(gate));
      }
    }
    return targets;
  }

  private SmoothNorm smooth(Medium medium) {
    return smoothNorms.computeIfAbsent(medium, key -> SmoothNorm.of(key.norm()));
  }

  private static Point gradient(Leg leg) {
    double[] gradient = new double[2];
    leg.medium()
        .norm()
        .lengthAndGradient(leg.to().x() - leg.from().x(), leg.to().y() - leg.from().y(), gradient);
    return new Point(gradient[0], gradient[1]);
  }

  /** Two gates that have met on one edge become one. */
  private static List<Waypoint> withoutRepeats(List<Waypoint> waypoints, double snap) {
    List<Waypoint> kept = new ArrayList<>();
    for (Waypoint next : waypoints) {
      Waypoint last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (last == null || !last.anchor().equals(next.anchor()) || last.distance(next) > snap) {
        kept.add(next);
      }
    }
    if (kept.size() == 1) {
      kept.add(waypoints.get(waypoints.size() - 1));
    }
    return kept;
  }

  /** Something is in the way: goes round it, or through it, or less far. */
  private Path partWay(Path path, List<Waypoint> targets, Path straight) {
    Path best = cheaper(straight, round(path, targets));
    List<Waypoint> nearer = new ArrayList<>(targets);
    for (int i = 0; i < MOST_HALVINGS && !(best.cost() < path.cost()); i++) {
      for (int index = 1; index < path.size(); index++) {
        Edge edge = path.waypoint(index).edge();
        if (edge != null) {
          Waypoint middle = path.waypoint(index).toward(nearer.get(index), 0.5);
          nearer.set(index, edge.at(edge.offset(middle.x(), middle.y()), 2 * map.tolerance()));
        }
      }
      best = cheaper(Path.through(nearer, map), round(path, nearer));
    }
    return best;
  }

  /** The path through new waypoints, bent round the vertices that its legs pass on the way. */
  Path round(Path path, List<Waypoint> targets) {
    List<Waypoint> bent = new ArrayList<>(List.of(targets.get(0)));
    for (int i = 0; i < path.size(); i++) {
      Leg old = path.legs().get(i);
      if (!old.from().equals(targets.get(i)) || !old.to().equals(targets.get(i + 1))) {
        bent.addAll(Sweep.caught(map, targets.get(i), old.from(), old.to(), targets.get(i + 1)));
      }
      bent.add(targets.get(i + 1));
    }
    return Path.through(bent, map);
  }

  static Path cheaper(Path first, Path second) {
    return second.cost() < first.cost() ? second : first;
  }
}
