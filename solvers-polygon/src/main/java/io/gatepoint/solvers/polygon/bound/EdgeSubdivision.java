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
 * @param steinerPoints those of each edge in order, both ends included
 */
record EdgeSubdivision(Map<MapEdge, List<Waypoint>> steinerPoints) {

  /** A shorter interval is too near rounding error to be halved. */
  private static final double SHORTEST_IN_TOLERANCES = 1e3;

  /** Returns a subdivision of about so many intervals, and at least one for each edge. */
  static EdgeSubdivision even(ZoneMap map, SamplingWindow window, int intervals) {
    double spacing = window.spacing(map, intervals);
    Map<MapEdge, List<Waypoint>> steinerPoints = new LinkedHashMap<>();
    for (MapEdge edge : map.edges()) {
      if (!edge.isWall()) {
        steinerPoints.put(edge, window.steinerPoints(edge, spacing));
      }
    }
    return new EdgeSubdivision(steinerPoints);
  }

  int size() {
    return steinerPoints.values().stream().mapToInt(points -> points.size() - 1).sum();
  }

  /**
   * Returns this subdivision with so many intervals halved: those whose length, times the weight
   * that passes their ends, is the greatest.
   */
  EdgeSubdivision refined(Map<Waypoint, Double> traffic, int count, double tolerance) {
    double threshold =
        steinerPoints.values().stream()
            .flatMap(
                points ->
                    IntStream.range(1, points.size()).mapToObj(i -> error(points, i, traffic)))
            .sorted(Comparator.reverseOrder())
            .skip(count)
            .findFirst()
            .orElse(0.0);
    Map<MapEdge, List<Waypoint>> finer = new LinkedHashMap<>();
    steinerPoints.forEach(
        (edge, points) -> {
          List<Waypoint> halved = new ArrayList<>(List.of(points.get(0)));
          for (int i = 1; i < points.size(); i++) {
            if (error(points, i, traffic) > threshold
                && points.get(i).distance(points.get(i - 1)) > SHORTEST_IN_TOLERANCES * tolerance) {
              Waypoint middle = points.get(i - 1).toward(points.get(i), 0.5);
              halved.add(edge.nearest(middle, 0));
            }
            halved.add(points.get(i));
          }
          finer.put(edge, halved);
        });
    return new EdgeSubdivision(finer);
  }

  private static double error(List<Waypoint> points, int end, Map<Waypoint, Double> traffic) {
    Waypoint a = points.get(end - 1);
    Waypoint b = points.get(end);
    return a.distance(b) * (traffic.getOrDefault(a, 0.0) + traffic.getOrDefault(b, 0.0));
  }
}
