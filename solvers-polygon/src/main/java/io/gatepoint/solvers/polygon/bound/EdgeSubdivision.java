package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.SamplingWindow;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.Comparator;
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

  /** A shorter interval is too near rounding error to be halved. */
  private static final double SHORTEST_IN_TOLERANCES = 1e3;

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

  int size() {
    return points.values().stream().mapToInt(onEdge -> onEdge.size() - 1).sum();
  }

  /**
   * Returns this subdivision with so many intervals halved: those whose length, times the weight
   * that passes their ends, is the greatest.
   */
  EdgeSubdivision refined(Map<Waypoint, Double> traffic, int count, double tolerance) {
    double threshold =
        points.values().stream()
            .flatMap(
                onEdge ->
                    IntStream.range(1, onEdge.size()).mapToObj(i -> error(onEdge, i, traffic)))
            .sorted(Comparator.reverseOrder())
            .skip(count)
            .findFirst()
            .orElse(0.0);
    Map<MapEdge, List<Waypoint>> finer = new LinkedHashMap<>();
    points.forEach(
        (edge, onEdge) -> {
          List<Waypoint> halved = new ArrayList<>(List.of(onEdge.get(0)));
          for (int i = 1; i < onEdge.size(); i++) {
            if (error(onEdge, i, traffic) > threshold
                && onEdge.get(i).distance(onEdge.get(i - 1)) > SHORTEST_IN_TOLERANCES * tolerance) {
              Waypoint middle = onEdge.get(i - 1).toward(onEdge.get(i), 0.5);
              halved.add(edge.nearest(middle, 0));
            }
            halved.add(onEdge.get(i));
          }
          finer.put(edge, halved);
        });
    return new EdgeSubdivision(finer);
  }

  private static double error(List<Waypoint> onEdge, int end, Map<Waypoint, Double> traffic) {
    Waypoint a = onEdge.get(end - 1);
    Waypoint b = onEdge.get(end);
    return a.distance(b) * (traffic.getOrDefault(a, 0.0) + traffic.getOrDefault(b, 0.0));
  }
}
