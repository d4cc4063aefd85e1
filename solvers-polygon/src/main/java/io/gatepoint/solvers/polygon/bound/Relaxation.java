package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Demand;
import io.gatepoint.solvers.polygon.map.Edge;
import io.gatepoint.solvers.polygon.map.Graph;
import io.gatepoint.solvers.polygon.map.Graph.Tree;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Vertex;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Lower bounds on each demand point's distance to every place on the edges.
 *
 * <p>Stations cut the edges into stretches. Each node gets a value, and a place on a stretch gets
 * the value interpolated between its ends. That is a lower bound if it rises along no leg by more
 * than the leg's cost. For two stretches it is enough that it rises by no more than one linear
 * {@link Slope} between their ends, so each pair that may see each other adds four arcs at those
 * prices, and shortest paths give the highest such values. The loss is of second order in the
 * stretches' length, or first order at a norm's kink. With obstacles alone there are no stretches,
 * and the values are the distances.
 */
final class Relaxation {
  private final ZoneMap map;
  private final Demand demand;
  private final List<Waypoint> nodes = new ArrayList<>();
  private final Map<Waypoint, Integer> numbers = new HashMap<>();
  private final Map<Medium, List<Portal>> portals = new LinkedHashMap<>();
  private final List<Tree> trees = new ArrayList<>();
  private final List<List<Medium>> mediaOfDemand = new ArrayList<>();

  /** Takes the stations, ends included, of each edge between norms. */
  Relaxation(ZoneMap map, Demand demand, Map<Edge, List<Waypoint>> stations, Runnable checkpoint) {
    this.map = map;
    this.demand = demand;
    map.media().forEach(medium -> portals.put(medium, new ArrayList<>()));
    map.vertices().stream().filter(Vertex::isTurningPoint).forEach(this::addVertex);
    stations.forEach(this::addStretches);
    Graph graph = new Graph(nodes.size());
    stations.forEach((edge, row) -> connectAlong(edge, row, graph));
    for (List<Portal> ofMedium : portals.values()) {
      for (int i = 0; i < ofMedium.size(); i++) {
        checkpoint.run();
        for (int j = 0; j < i; j++) {
          connect(ofMedium.get(i), ofMedium.get(j), graph);
        }
      }
    }
    graph.dropParallelArcs();
    for (int i = 0; i < demand.size(); i++) {
      checkpoint.run();
      Waypoint start = Waypoint.at(demand.point(i));
      mediaOfDemand.add(map.mediaAt(start));
      trees.add(graph.spread(firstLegs(start, mediaOfDemand.get(i))));
    }
  }

  private int number(Waypoint place) {
    return numbers.computeIfAbsent(
        place,
        key -> {
          nodes.add(key);
          return nodes.size() - 1;
        });
  }

  private void addVertex(Vertex vertex) {
    Waypoint place = Waypoint.at(vertex);
    vertex.edges().stream()
        .flatMap(edge -> Stream.of(edge.left(), edge.right()))
        .filter(Medium::isOpen)
        .distinct()
        .forEach(m -> portals(m).add(new Portal(Patch.of(place), List.of(number(place)), m, null)));
  }

  private void addStretches(Edge edge, List<Waypoint> row) {
    for (int i = 1; i < row.size(); i++) {
      Patch stretch = Patch.of(row.get(i - 1), row.get(i));
      List<Integer> ends = List.of(number(row.get(i - 1)), number(row.get(i)));
      portals(edge.left()).add(new Portal(stretch, ends, edge.left(), edge));
      portals(edge.right()).add(new Portal(stretch, ends, edge.right(), edge));
    }
  }

  private void connectAlong(Edge edge, List<Waypoint> row, Graph graph) {
    for (int i = 1; i < row.size(); i++) {
      Waypoint a = row.get(i - 1);
      Waypoint b = row.get(i);
      graph.connect(number(a), number(b), edge.along().length(b.x() - a.x(), b.y() - a.y()));
    }
  }

  /** Legs are cut at vertices, so one that ends inside a stretch leaves it or follows its edge. */
  private void connect(Portal a, Portal b, Graph graph) {
    double tolerance = map.tolerance();
    if (!a.faces(b.patch(), tolerance, map)
        || !b.faces(a.patch(), tolerance, map)
        || a.patch().isHiddenFrom(b.patch(), a.medium(), map)) {
      return;
    }
    Slope slope = a.slopeToward(b.patch());
    if (slope.leastPrice(a.patch(), b.patch()) < 0) {
      // Stretches close together can have a negative price, which shortest paths cannot take.
      slope = slope.times(0);
    }
    for (int from : a.nodes()) {
      for (int to : b.nodes()) {
        graph.connect(from, to, slope.price(nodes.get(from), nodes.get(to)));
      }
    }
  }

  private double[] firstLegs(Waypoint start, List<Medium> media) {
    double[] legs = new double[nodes.size()];
    Arrays.fill(legs, Double.POSITIVE_INFINITY);
    Patch source = Patch.of(start);
    for (Medium medium : media) {
      for (Portal portal : portals(medium)) {
        if (portal.mayReach(source, map)) {
          Slope slope = portal.slopeToward(source);
          for (int node : portal.nodes()) {
            legs[node] = Math.min(legs[node], slope.price(nodes.get(node), start));
          }
        }
      }
    }
    return legs;
  }

  /** Returns whether the values are true distances. */
  boolean isExact() {
    return !map.refracts() && !(map.media().get(0).norm() instanceof FloorNorm);
  }

  ZoneMap map() {
    return map;
  }

  Demand demand() {
    return demand;
  }

  List<Waypoint> nodes() {
    return nodes;
  }

  List<Portal> portals(Medium medium) {
    return portals.computeIfAbsent(medium, key -> new ArrayList<>());
  }

  /** Returns whether a demand point's first leg may be in a medium. */
  boolean startsIn(int point, Medium medium) {
    return mediaOfDemand.get(point).contains(medium);
  }

  /** Returns the values of the nodes for a demand point. */
  Tree values(int point) {
    return trees.get(point);
  }
}
