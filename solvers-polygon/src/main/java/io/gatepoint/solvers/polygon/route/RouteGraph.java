package io.gatepoint.solvers.polygon.route;

import io.gatepoint.solvers.polygon.map.Edge;
import io.gatepoint.solvers.polygon.map.Frame;
import io.gatepoint.solvers.polygon.map.Graph;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Vertex;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A graph on the corners of obstacles and on stations along the other edges. An arc is a straight
 * walk at its true cost, whatever it crosses, so every way through the graph is a real path. With
 * obstacles alone it is the visibility graph of tangents, and holds the shortest paths themselves.
 */
public final class RouteGraph {
  /** With more edges between norms than this, only some of their vertices are nodes. */
  private static final int MOST_EDGES = 600;

  private static final int FEWEST_STATIONS = 200;
  private static final int STATIONS_PER_EDGE = 6;
  private static final int MOST_STATIONS = 700;

  private final ZoneMap map;
  private final boolean thinned;
  private final double spacing;
  private final double steepness;

  /** How fast the spacing grows with the cost of a route that leaves the frame. */
  private final double thinning;

  private final List<Waypoint> nodes;
  private final Graph graph;

  RouteGraph(ZoneMap map, Frame frame) {
    this.map = map;
    List<Edge> borders = map.edges().stream().filter(edge -> !edge.isWall()).toList();
    thinned = borders.size() > MOST_EDGES;
    spacing =
        frame.spacing(
            map, Math.min(MOST_STATIONS, FEWEST_STATIONS + STATIONS_PER_EDGE * borders.size()));
    steepness = map.media().stream().mapToDouble(Medium::steepness).max().orElse(0);
    thinning = frame.holds(map) ? 0 : 1 / frame.radius();
    nodes = chooseNodes(borders, frame);
    graph = new Graph(nodes.size());
    double tolerance = map.tolerance();
    for (int i = 0; i < nodes.size(); i++) {
      Waypoint a = nodes.get(i);
      for (int j = 0; j < i; j++) {
        Waypoint b = nodes.get(j);
        if (a.admits(b, tolerance) && b.admits(a, tolerance)) {
          graph.connect(i, j, map.cost(a, b));
        }
      }
    }
  }

  private List<Waypoint> chooseNodes(List<Edge> borders, Frame frame) {
    Set<Waypoint> chosen = new LinkedHashSet<>();
    for (Vertex vertex : map.vertices()) {
      if (vertex.isOnWall() && vertex.isTurningPoint()) {
        chosen.add(Waypoint.at(vertex));
      }
    }
    double sinceLast = 0;
    for (Edge edge : borders) {
      double weight = frame.weight(edge);
      sinceLast += weight;
      if (!thinned || weight >= spacing) {
        chosen.addAll(frame.stations(edge, spacing));
        sinceLast = 0;
      } else if (sinceLast >= spacing) {
        chosen.add(Waypoint.at(edge.to()));
        sinceLast -= spacing;
      }
    }
    return List.copyOf(chosen);
  }

  /** Returns the nodes. */
  public List<Waypoint> nodes() {
    return nodes;
  }

  /** Returns whether the outlines have too many vertices for all of them to be nodes. */
  public boolean isThinned() {
    return thinned;
  }

  /** Returns the distance between stations near the demand. */
  public double spacing() {
    return spacing;
  }

  /** Returns the cost of going straight from a place to each node that a route may turn at. */
  public double[] legsFrom(Waypoint place) {
    double[] legs = new double[nodes.size()];
    for (int node = 0; node < legs.length; node++) {
      legs[node] = leg(place, node);
    }
    return legs;
  }

  /** Returns the cheapest ways from a place to every node. */
  public Graph.Tree treeFrom(Waypoint place) {
    return graph.spread(legsFrom(place));
  }

  double leg(Waypoint place, int node) {
    Waypoint end = nodes.get(node);
    return end.admits(place, map.tolerance()) ? map.cost(place, end) : Double.POSITIVE_INFINITY;
  }

  Graph arcs() {
    return graph;
  }

  /** How much a way of about this cost may lose by passing through stations, not its gates. */
  double margin(double cost) {
    return spacing * (steepness + (thinning == 0 ? 0 : thinning * cost)) / 2;
  }
}
