package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.spi.Parallel;
import io.gatepoint.solvers.polygon.map.Loops;
import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.MapVertex;
import io.gatepoint.solvers.polygon.map.SamplingWindow;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.WeightedGraph;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A graph on the corners of obstacles and on Steiner points: extra nodes spaced along the edges
 * between norms. An arc is a straight segment at its true cost, whatever it crosses, so every path
 * in the graph is a real one. With obstacles alone it is the reduced visibility graph, and holds
 * the shortest paths themselves.
 */
public final class RouteGraph {
  /** With more edges between norms than this, only some of their vertices are nodes. */
  private static final int MOST_EDGES = 600;

  private static final int FEWEST_STEINER_POINTS = 200;
  private static final int STEINER_POINTS_PER_EDGE = 6;
  private static final int MOST_STEINER_POINTS = 700;

  private static final double NANOS_PER_ARC = 150;

  private final ZoneMap map;
  private final boolean skipsVertices;
  private final double spacing;
  private final double maxUnitCost;

  /** How fast the spacing grows with the cost of a route that leaves the sampling window. */
  private final double spacingGrowth;

  private final List<Waypoint> nodes;
  private final WeightedGraph graph;

  RouteGraph(ZoneMap map, SamplingWindow window, Parallel threads) {
    this.map = map;
    List<MapEdge> borders = map.edges().stream().filter(edge -> !edge.isWall()).toList();
    skipsVertices = borders.size() > MOST_EDGES;
    spacing =
        window.spacing(
            map,
            Math.min(
                MOST_STEINER_POINTS,
                FEWEST_STEINER_POINTS + STEINER_POINTS_PER_EDGE * borders.size()));
    maxUnitCost = map.terrains().stream().mapToDouble(Terrain::maxUnitCost).max().orElse(0);
    spacingGrowth = window.holds(map) ? 0 : 1 / window.radius();
    nodes = chooseNodes(borders, window);
    graph = new WeightedGraph(nodes.size());
    Loops.unlimited(threads)
        .map(nodes.size(), NANOS_PER_ARC * nodes.size(), this::arcsToEarlier)
        .forEach(graph::connect);
  }

  private WeightedGraph.Row arcsToEarlier(int node) {
    Waypoint from = nodes.get(node);
    double[] costs = new double[node];
    Arrays.setAll(
        costs,
        to ->
            from.mayTurnToward(nodes.get(to), map.tolerance())
                ? leg(from, to)
                : Double.POSITIVE_INFINITY);
    return new WeightedGraph.Row(node, costs);
  }

  private List<Waypoint> chooseNodes(List<MapEdge> borders, SamplingWindow window) {
    Set<Waypoint> chosen = new LinkedHashSet<>();
    for (MapVertex vertex : map.vertices()) {
      if (vertex.isOnWall() && vertex.isTurningPoint()) {
        chosen.add(Waypoint.at(vertex));
      }
    }
    double sinceLast = 0;
    for (MapEdge edge : borders) {
      double length = window.weightedLength(edge);
      sinceLast += length;
      if (!skipsVertices || length >= spacing) {
        chosen.addAll(window.steinerPoints(edge, spacing));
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
  public boolean skipsVertices() {
    return skipsVertices;
  }

  /** Returns the distance between Steiner points near the demand. */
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

  /** Returns the shortest paths from a place to every node. */
  public WeightedGraph.ShortestPathTree treeFrom(Waypoint place) {
    return graph.shortestPaths(legsFrom(place));
  }

  double leg(Waypoint place, int node) {
    Waypoint end = nodes.get(node);
    return end.mayTurnToward(place, map.tolerance())
        ? map.cost(place, end)
        : Double.POSITIVE_INFINITY;
  }

  WeightedGraph arcs() {
    return graph;
  }

  /**
   * Returns how much a path of about this cost may lose by using Steiner points in place of its
   * true gates.
   */
  double margin(double cost) {
    return spacing * (maxUnitCost + (spacingGrowth == 0 ? 0 : spacingGrowth * cost)) / 2;
  }
}
