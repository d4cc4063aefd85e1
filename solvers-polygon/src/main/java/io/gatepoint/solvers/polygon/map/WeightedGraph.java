package io.gatepoint.solvers.polygon.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;

/** An undirected graph with costs of zero or more, and Dijkstra's method on it. */
public final class WeightedGraph {
  /** A path must be cheaper by this share to replace another, so that ties keep fewer arcs. */
  private static final double TIE = 1e-14;

  private final int[][] neighbours;
  private final double[][] costs;
  private final int[] degrees;

  /** Creates a graph without arcs. */
  public WeightedGraph(int size) {
    neighbours = new int[size][2];
    costs = new double[size][2];
    degrees = new int[size];
  }

  /** Adds an arc, unless its cost is infinite. */
  public void connect(int a, int b, double cost) {
    if (a != b && cost < Double.POSITIVE_INFINITY) {
      add(a, b, cost);
      add(b, a, cost);
    }
  }

  private void add(int from, int to, double cost) {
    int slot = degrees[from]++;
    if (slot == neighbours[from].length) {
      neighbours[from] = Arrays.copyOf(neighbours[from], 2 * slot);
      costs[from] = Arrays.copyOf(costs[from], 2 * slot);
    }
    neighbours[from][slot] = to;
    costs[from][slot] = cost;
  }

  /** Keeps only the cheapest arc between any two nodes. */
  public void dropParallelArcs() {
    int[] slots = new int[degrees.length];
    for (int node = 0; node < degrees.length; node++) {
      int degree = degrees[node];
      degrees[node] = 0;
      for (int arc = 0; arc < degree; arc++) {
        int to = neighbours[node][arc];
        int slot = slots[to];
        if (slot < degrees[node] && neighbours[node][slot] == to) {
          costs[node][slot] = Math.min(costs[node][slot], costs[node][arc]);
        } else {
          slots[to] = degrees[node];
          add(node, to, costs[node][arc]);
        }
      }
    }
  }

  /** Returns the shortest paths to all nodes, given the cost of starting at each. */
  public ShortestPathTree shortestPaths(double[] start) {
    return shortestPaths(start, node -> Double.POSITIVE_INFINITY);
  }

  /** Returns the shortest paths that reach each of their nodes at no more than its ceiling. */
  public ShortestPathTree shortestPaths(double[] start, IntToDoubleFunction ceiling) {
    ShortestPathTree tree = new ShortestPathTree(start.length);
    // A node's entry is its ceiling until it is reached, and then what a new path has to beat.
    double[] toBeat = new double[start.length];
    PriorityQueue<QueuedNode> queue = new PriorityQueue<>();
    for (int node = 0; node < start.length; node++) {
      toBeat[node] = Math.nextUp(ceiling.applyAsDouble(node));
      if (start[node] < toBeat[node]) {
        toBeat[node] = tree.reach(node, -1, start[node]);
        queue.add(new QueuedNode(start[node], node));
      }
    }
    while (!queue.isEmpty()) {
      QueuedNode entry = queue.remove();
      int node = entry.node();
      if (entry.cost() == tree.costs[node]) {
        int[] next = neighbours[node];
        double[] arcs = costs[node];
        for (int arc = 0, degree = degrees[node]; arc < degree; arc++) {
          double cost = entry.cost() + arcs[arc];
          if (cost < toBeat[next[arc]]) {
            toBeat[next[arc]] = tree.reach(next[arc], node, cost);
            queue.add(new QueuedNode(cost, next[arc]));
          }
        }
      }
    }
    return tree;
  }

  private record QueuedNode(double cost, int node) implements Comparable<QueuedNode> {
    @Override
    public int compareTo(QueuedNode other) {
      return Double.compare(cost, other.cost);
    }
  }

  /** The shortest paths from one place to the nodes. */
  public static final class ShortestPathTree {
    private final double[] costs;
    private final int[] parents;

    private ShortestPathTree(int size) {
      costs = new double[size];
      parents = new int[size];
      Arrays.fill(costs, Double.POSITIVE_INFINITY);
    }

    private double reach(int node, int parent, double cost) {
      costs[node] = cost;
      parents[node] = parent;
      return cost - TIE * Math.abs(cost);
    }

    /** Returns the cost of reaching a node, which is infinite if nothing does. */
    public double cost(int node) {
      return costs[node];
    }

    /** Returns the nodes from a reached one back to the first. */
    public List<Integer> pathBackFrom(int node) {
      List<Integer> path = new ArrayList<>();
      for (int at = node; at >= 0; at = parents[at]) {
        path.add(at);
      }
      return path;
    }
  }
}
