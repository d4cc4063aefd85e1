package io.gatepoint.solvers.polygon.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  /** Adds the arcs of a row. */
  public void connect(Row row) {
    for (int arc = 0; arc < row.ends.length; arc++) {
      connect(row.node, row.ends[arc], row.costs[arc]);
    }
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

  /** Returns the shortest paths to all nodes, given the cost of starting at each. */
  public ShortestPathTree shortestPaths(double[] start) {
    return shortestPaths(start, node -> Double.POSITIVE_INFINITY);
  }

  /** Returns the shortest paths that reach each of their nodes at no more than its ceiling. */
  public ShortestPathTree shortestPaths(double[] start, IntToDoubleFunction ceiling) {
    ShortestPathTree tree = new ShortestPathTree(start.length);
    // A node's entry is its ceiling until it is reached, and then what a new path has to beat.
    double[] toBeat = new double[start.length];
    NodeQueue queue = new NodeQueue(tree.costs);
    for (int node = 0; node < start.length; node++) {
      toBeat[node] = Math.nextUp(ceiling.applyAsDouble(node));
      if (start[node] < toBeat[node]) {
        toBeat[node] = tree.reach(node, -1, start[node]);
        queue.offer(node);
      }
    }
    while (!queue.isEmpty()) {
      int node = queue.poll();
      int[] next = neighbours[node];
      double[] arcs = costs[node];
      double here = tree.costs[node];
      for (int arc = 0, degree = degrees[node]; arc < degree; arc++) {
        double cost = here + arcs[arc];
        if (cost < toBeat[next[arc]]) {
          toBeat[next[arc]] = tree.reach(next[arc], node, cost);
          queue.offer(next[arc]);
        }
      }
    }
    return tree;
  }

  /** Some arcs from one node. Rows can be worked out on several threads, and added later. */
  public static final class Row {
    private final int node;
    private final int[] ends;
    private final double[] costs;

    /** Keeps those of the costs to each node that are finite. */
    public Row(int node, double[] toEach) {
      this.node = node;
      int[] found = new int[toEach.length];
      int count = 0;
      for (int end = 0; end < toEach.length; end++) {
        found[count] = end;
        count += toEach[end] < Double.POSITIVE_INFINITY ? 1 : 0;
      }
      ends = Arrays.copyOf(found, count);
      costs = new double[count];
      Arrays.setAll(costs, arc -> toEach[ends[arc]]);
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
