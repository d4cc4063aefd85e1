package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.SamplingWindow;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The Steiner points that cut the edges between norms into intervals.
 *
 * @param points those of each edge in order, both ends included
 */
record EdgeSubdivision(Map<MapEdge, List<Waypoint>> points) {
  /** For a map with no edges between norms. */
  static final EdgeSubdivision NONE = new EdgeSubdivision(Map.of());

  /** A shorter interval is too near rounding error to be cut. */
  private static final double SHORTEST_IN_TOLERANCES = 1e3;

  /** The relaxed routes of a coarse graph are only roughly where the true ones are. */
  private static final int MOST_PIECES = 5;

  /** Beyond about so many, the other leg ends are far away and are joined in bundles. */
  private static final int MOST_NEIGHBOURS = 800;

  /** Returns a subdivision of about so many intervals, and at least one for each edge. */
  static EdgeSubdivision even(ZoneMap map, SamplingWindow window, int intervals) {
    double spacing = window.spacing(map, intervals);
    Map<MapEdge, List<Waypoint>> points = new LinkedHashMap<>();
    for (MapEdge edge : map.edges()) {
      if (!edge.isWall()) {
        points.put(edge, window.steinerPoints(edge, spacing));
      }
    }
    return new EdgeSubdivision(points);
  }

  /** Returns the number of pairs of leg ends in one terrain, which a graph's work grows with. */
  double pairs(ZoneMap map) {
    Map<Terrain, Integer> ends = new HashMap<>();
    for (MapEdge edge : map.edges()) {
      int count = points.getOrDefault(edge, List.of()).size();
      ends.merge(edge.left(), Math.max(1, count - 1), Integer::sum);
      ends.merge(edge.right(), Math.max(1, count - 1), Integer::sum);
    }
    return map.terrains().stream()
        .mapToDouble(it -> ends.getOrDefault(it, 0))
        .map(count -> count * Math.min(count, MOST_NEIGHBOURS) / 2)
        .sum();
  }

  int size() {
    return points.values().stream().mapToInt(onEdge -> onEdge.size() - 1).sum();
  }

  /**
   * Returns this subdivision with about so many more intervals, where routes fall short. Cutting an
   * interval into k pieces leaves about 1/k of its shortfall, so k goes with the square root of
   * that.
   */
  EdgeSubdivision refined(Map<Waypoint, Double> shortfalls, int more, double tolerance) {
    double[] needs =
        points.values().stream()
            .flatMapToDouble(
                onEdge ->
                    IntStream.range(1, onEdge.size()).mapToDouble(i -> need(onEdge, i, shortfalls)))
            .toArray();
    double total = Arrays.stream(needs).sum();
    long used = Arrays.stream(needs).filter(need -> need > total / (more + needs.length)).count();
    Map<MapEdge, List<Waypoint>> finer = new LinkedHashMap<>();
    points.forEach(
        (edge, onEdge) -> {
          List<Waypoint> cut = new ArrayList<>(List.of(onEdge.get(0)));
          for (int i = 1; i < onEdge.size(); i++) {
            Waypoint from = onEdge.get(i - 1);
            Waypoint to = onEdge.get(i);
            double most =
                Math.min(MOST_PIECES, from.distance(to) / (SHORTEST_IN_TOLERANCES * tolerance));
            long pieces =
                Math.round(Math.min(most, (more + used) * need(onEdge, i, shortfalls) / total));
            for (int piece = 1; piece < pieces; piece++) {
              cut.add(edge.nearest(from.toward(to, (double) piece / pieces), 0));
            }
            cut.add(to);
          }
          finer.put(edge, cut);
        });
    return new EdgeSubdivision(finer);
  }

  private static double need(List<Waypoint> onEdge, int end, Map<Waypoint, Double> shortfalls) {
    Waypoint a = onEdge.get(end - 1);
    Waypoint b = onEdge.get(end);
    return Math.sqrt(shortfalls.getOrDefault(a, 0.0) + shortfalls.getOrDefault(b, 0.0));
  }
}
