package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.solvers.polygon.map.Edge;
import io.gatepoint.solvers.polygon.map.Frame;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The stations that cut the edges between norms into stretches.
 *
 * @param stations those of each edge in order, both ends included
 */
record Mesh(Map<Edge, List<Waypoint>> stations) {
  /** Returns a mesh of about so many stretches, and at least one for each edge. */
  static Mesh even(ZoneMap map, Frame frame, int stretches) {
    double spacing = frame.spacing(map, stretches);
    Map<Edge, List<Waypoint>> stations = new LinkedHashMap<>();
    for (Edge edge : map.edges()) {
      if (!edge.isWall()) {
        stations.put(edge, frame.stations(edge, spacing));
      }
    }
    return new Mesh(stations);
  }

  int size() {
    return stations.values().stream().mapToInt(row -> row.size() - 1).sum();
  }

  /**
   * Returns this mesh with so many stretches halved: those whose length, times the weight that
   * passes their ends, is the greatest.
   */
  Mesh refined(Map<Waypoint, Double> traffic, int count, double tolerance) {
    double threshold =
        stations.values().stream()
            .flatMap(row -> IntStream.range(1, row.size()).mapToObj(i -> loss(row, i, traffic)))
            .sorted(Comparator.reverseOrder())
            .skip(count)
            .findFirst()
            .orElse(0.0);
    Map<Edge, List<Waypoint>> finer = new LinkedHashMap<>();
    stations.forEach(
        (edge, row) -> {
          List<Waypoint> halved = new ArrayList<>(List.of(row.get(0)));
          for (int i = 1; i < row.size(); i++) {
            if (loss(row, i, traffic) > threshold
                && row.get(i).distance(row.get(i - 1)) > 1e3 * tolerance) {
              Waypoint middle = row.get(i - 1).toward(row.get(i), 0.5);
              halved.add(edge.at(edge.offset(middle.x(), middle.y()), 0));
            }
            halved.add(row.get(i));
          }
          finer.put(edge, halved);
        });
    return new Mesh(finer);
  }

  private static double loss(List<Waypoint> row, int end, Map<Waypoint, Double> traffic) {
    Waypoint a = row.get(end - 1);
    Waypoint b = row.get(end);
    return a.distance(b) * (traffic.getOrDefault(a, 0.0) + traffic.getOrDefault(b, 0.0));
  }
}
