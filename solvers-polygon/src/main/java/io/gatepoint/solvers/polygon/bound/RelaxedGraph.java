package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.MapVertex;
import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.WeightedGraph;
import io.gatepoint.solvers.polygon.map.WeightedGraph.ShortestPathTree;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private final ZoneMap map;

  private final WeightedGraph graph;
  private final List<Waypoint> nodes = new ArrayList<>();
  private final Map<Waypoint, Integer> numbers = new HashMap<>();
  private final Map<Terrain, List<LegEnd>> legEnds = new LinkedHashMap<>();

  RelaxedGraph(ZoneMap map, EdgeSubdivision subdivision, Runnable checkpoint) {
    this.map = map;

    map.terrains().forEach(terrain -> legEnds.put(terrain, new ArrayList<>()));
    map.vertices().stream().filter(MapVertex::isTurningPoint).forEach(this::addVertex);
    subdivision.points().forEach(this::addIntervals);
    graph = new WeightedGraph(nodes.size());
    subdivision.points().forEach(this::connectAlong);
    for (List<LegEnd> ofTerrain : legEnds.values()) {
      for (int i = 0; i < ofTerrain.size(); i++) {
        checkpoint.run();
        for (int j = 0; j < i; j++) {
          connect(ofTerrain.get(i), ofTerrain.get(j));
        }
      }
    }
    graph.dropParallelArcs();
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
            m -> legEnds(m).add(new LegEnd(ConvexSet.of(place), List.of(number(place)), m, null)));
  }

  private void addIntervals(MapEdge edge, List<Waypoint> points) {
    for (int i = 1; i < points.size(); i++) {
      ConvexSet interval = ConvexSet.of(points.get(i - 1), points.get(i));
      List<Integer> ends = List.of(number(points.get(i - 1)), number(points.get(i)));
      legEnds(edge.left()).add(new LegEnd(interval, ends, edge.left(), edge));
      legEnds(edge.right()).add(new LegEnd(interval, ends, edge.right(), edge));
    }
  }

  private void connectAlong(MapEdge edge, List<Waypoint> points) {
    for (int i = 1; i < points.size(); i++) {
      Waypoint a = points.get(i - 1);
      Waypoint b = points.get(i);
      graph.connect(number(a), number(b), edge.along().length(b.x() - a.x(), b.y() - a.y()));
    }
  }

  /**
   * Legs are cut at vertices, so one that ends inside an interval leaves it or follows its edge.
   */
  private void connect(LegEnd a, LegEnd b) {
    double tolerance = map.tolerance();
    if (!a.faces(b.hull(), tolerance, map)
        || !b.faces(a.hull(), tolerance, map)
        || a.hull().isHiddenFrom(b.hull(), a.terrain(), map)) {
      return;
    }
    Subgradient subgradient = a.subgradientToward(b.hull());
    if (a.hull().least(subgradient, b.hull()) < 0) {
      // Intervals close together can have a negative estimate, which Dijkstra's method cannot take.
      subgradient = subgradient.times(0);
    }
    for (int from : a.nodes()) {
      for (int to : b.nodes()) {
        graph.connect(from, to, subgradient.underestimate(nodes.get(from), nodes.get(to)));
      }
    }
  }

  /** Returns the values of the nodes for a start that touches these terrains. */
  ShortestPathTree valuesFrom(Waypoint start, List<Terrain> terrains) {
    double[] legs = new double[nodes.size()];
    Arrays.fill(legs, Double.POSITIVE_INFINITY);
    ConvexSet source = ConvexSet.of(start);
    for (Terrain terrain : terrains) {
      for (LegEnd legEnd : legEnds(terrain)) {
        if (legEnd.mayReach(source, map)) {
          Subgradient subgradient = legEnd.subgradientToward(source);
          for (int node : legEnd.nodes()) {
            legs[node] = Math.min(legs[node], subgradient.underestimate(nodes.get(node), start));
          }
        }
      }
    }
    return graph.shortestPaths(legs);
  }

  /** Returns whether the values are true distances. */
  boolean isExact() {
    return !map.hasSeveralNorms() && !(map.terrains().get(0).norm() instanceof LowerBoundNorm);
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
