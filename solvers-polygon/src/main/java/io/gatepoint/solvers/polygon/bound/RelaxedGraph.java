package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.solvers.polygon.map.Loops;
import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.MapVertex;
import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.WeightedGraph;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A graph whose distances are lower bounds on the true ones, to every place on the edges. It does
 * not depend on the demand, and is immutable once built.
 *
 * <p>Steiner points cut the edges into intervals. Each node gets a value, and a place on an
 * interval gets the value interpolated between its ends. That is a lower bound if it rises along no
 * leg by more than the leg's cost. For two intervals it is enough that it rises by no more than one
 * linear {@link Subgradient} between their ends, so each pair that may see each other adds four
 * arcs at those estimates, and shortest paths give the highest such values. The loss is of second
 * order in the intervals' length, or first order at a norm's kink. With obstacles alone there are
 * no intervals, and the values are the distances.
 */
final class RelaxedGraph {
  /** A leg at a vertex is also one of an interval there, unless the border turns back on itself. */
  private static final double TURNS_BACK = -0.5;

  private static final int ENDS_PER_TASK = 16;
  private static final double NANOS_PER_PAIR = 100;

  private final ZoneMap map;
  private final boolean isExact;
  private final WeightedGraph graph;
  private final int firstHub;
  private final List<Waypoint> nodes = new ArrayList<>();
  private final Map<Waypoint, Integer> numbers = new HashMap<>();
  private final Map<Terrain, List<LegEnd>> legEnds = new LinkedHashMap<>();

  /** Takes whether the map is the true one and has only obstacles. */
  RelaxedGraph(ZoneMap map, boolean isExact, EdgeSubdivision subdivision, Loops loops) {
    this.map = map;
    this.isExact = isExact;
    map.terrains().forEach(terrain -> legEnds.put(terrain, new ArrayList<>()));
    map.vertices().stream().filter(RelaxedGraph::needsLegEnd).forEach(this::addVertex);
    subdivision.points().forEach(this::addIntervals);

    List<List<LegEnd>> byTerrain = List.copyOf(legEnds.values());
    List<SightLines> sights =
        loops.map(
            byTerrain.size(),
            NANOS_PER_PAIR * map.edges().size(),
            i -> new SightLines(byTerrain.get(i), map, isExact, loops.checkpoint()));
    List<SightLines.Bundle> bundles = sights.stream().flatMap(it -> it.bundles().stream()).toList();
    firstHub = nodes.size();
    bundles.forEach(bundle -> nodes.add(bundle.hub()));
    graph = new WeightedGraph(nodes.size());
    subdivision.points().forEach(this::connectAlong);
    for (int i = 0; i < bundles.size(); i++) {
      connectToHub(firstHub + i, bundles.get(i).to(), bundles.get(i).slope(), 1);
      connectToHub(firstHub + i, bundles.get(i).from(), bundles.get(i).slope(), -1);
    }
    for (SightLines sight : sights) {
      int count = sight.ends().size();
      loops
          .map(
              (count + ENDS_PER_TASK - 1) / ENDS_PER_TASK,
              NANOS_PER_PAIR * ENDS_PER_TASK * count / 2,
              task -> rows(sight, task * ENDS_PER_TASK))
          .forEach(rows -> rows.forEach(graph::connect));
    }
  }

  static boolean needsLegEnd(MapVertex vertex) {
    List<MapEdge> edges = vertex.edges();
    if (vertex.isOnWall() || edges.size() != 2) {
      return vertex.isTurningPoint();
    }
    MapEdge in = edges.get(0);
    MapEdge out = edges.get(1);
    double sign = in.to().equals(vertex) == out.from().equals(vertex) ? 1 : -1;
    return sign * (in.unitX() * out.unitX() + in.unitY() * out.unitY()) < TURNS_BACK;
  }

  private int number(Waypoint place) {
    return numbers.computeIfAbsent(
        place,
        key -> {
          nodes.add(key);
          return nodes.size() - 1;
        });
  }

  private void addVertex(MapVertex vertex) {
    Waypoint place = Waypoint.at(vertex);
    vertex.edges().stream()
        .flatMap(edge -> Stream.of(edge.left(), edge.right()))
        .filter(Terrain::isOpen)
        .distinct()
        .forEach(
            m ->
                legEnds(m)
                    .add(
                        new LegEnd(
                            ConvexSet.of(place),
                            place,
                            place,
                            number(place),
                            number(place),
                            m,
                            null)));
  }

  private void addIntervals(MapEdge edge, List<Waypoint> points) {
    for (int i = 1; i < points.size(); i++) {
      Waypoint from = points.get(i - 1);
      Waypoint to = points.get(i);
      ConvexSet interval = new ConvexSet(List.of(from, to), edge.nearest(from.toward(to, 0.5), 0));
      for (Terrain side : List.of(edge.left(), edge.right())) {
        legEnds(side).add(new LegEnd(interval, from, to, number(from), number(to), side, edge));
      }
    }
  }

  private void connectAlong(MapEdge edge, List<Waypoint> points) {
    for (int i = 1; i < points.size(); i++) {
      Waypoint a = points.get(i - 1);
      Waypoint b = points.get(i);
      graph.connect(number(a), number(b), edge.along().length(b.x() - a.x(), b.y() - a.y()));
    }
  }

  private void connectToHub(int hub, List<LegEnd> ends, Subgradient slope, int sign) {
    ends.stream()
        .flatMapToInt(end -> IntStream.of(end.first(), end.second()))
        .distinct()
        .forEach(
            node ->
                graph.connect(
                    hub, node, sign * slope.underestimate(nodes.get(hub), nodes.get(node))));
  }

  /** Returns the arcs from a run of leg ends to the earlier ones. Neighbours share their rows. */
  private List<WeightedGraph.Row> rows(SightLines sight, int from) {
    List<LegEnd> ends = sight.ends();
    Map<Integer, double[]> rows = new LinkedHashMap<>();
    for (int i = from; i < Math.min(ends.size(), from + ENDS_PER_TASK); i++) {
      LegEnd end = ends.get(i);
      double[] first = rows.computeIfAbsent(end.first(), node -> emptyRow());
      double[] second = rows.computeIfAbsent(end.second(), node -> emptyRow());
      for (int j = sight.next(i, 0); j >= 0; j = sight.next(i, j + 1)) {
        lower(end, ends.get(j), first, second);
      }
    }
    return rows.entrySet().stream()
        .map(row -> new WeightedGraph.Row(row.getKey(), row.getValue()))
        .toList();
  }

  private double[] emptyRow() {
    double[] row = new double[firstHub];
    Arrays.fill(row, Double.POSITIVE_INFINITY);
    return row;
  }

  private static void lower(LegEnd from, LegEnd to, double[] first, double[] second) {
    Subgradient slope = Subgradient.of(from.terrain(), from.hull().centre(), to.hull().centre());
    if (from.least(slope, to) < 0) {
      // Dijkstra's method cannot take the negative estimates that intervals close together may
      // have.
      slope = Directions.between(from.hull(), to.hull()).middle(from.terrain());
      slope = from.least(slope, to) < 0 ? slope.times(0) : slope;
    }
    first[to.first()] = Math.min(first[to.first()], slope.underestimate(from.start(), to.start()));
    first[to.second()] = Math.min(first[to.second()], slope.underestimate(from.start(), to.end()));
    second[to.first()] = Math.min(second[to.first()], slope.underestimate(from.end(), to.start()));
    second[to.second()] = Math.min(second[to.second()], slope.underestimate(from.end(), to.end()));
  }

  /** Returns whether the values are true distances. */
  boolean isExact() {
    return isExact;
  }

  WeightedGraph arcs() {
    return graph;
  }

  ZoneMap map() {
    return map;
  }

  List<Waypoint> nodes() {
    return nodes;
  }

  List<LegEnd> legEnds(Terrain terrain) {
    return legEnds.getOrDefault(terrain, List.of());
  }
}
