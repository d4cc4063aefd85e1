package io.gatepoint.integration.random;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Zone;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.integration.random.PolygonCover.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Distances among zones, by the textbook: every vertex is joined to every other. With obstacles
 * alone they are the shortest. With several norms they are those of real routes, so never too
 * short.
 */
final class PolygonVisibilityGraph {
  private final ZonedTerritory territory;
  private final PolygonCover cover;
  private final double rounding;
  private final List<Point> nodes;
  private final double[][] arcs;

  /** Puts so many nodes on each edge, the first at its start, but no more than the most in all. */
  PolygonVisibilityGraph(ZonedTerritory territory, int nodesPerEdge, int mostNodes) {
    this.territory = territory;
    cover = new PolygonCover(territory.zones().stream().map(Zone::area).toList());
    rounding = cover.rounding();
    List<Point> all = new ArrayList<>();
    for (Segment edge : cover.edges()) {
      for (int i = 0; i < nodesPerEdge; i++) {
        all.add(PolygonCover.between(edge.from(), edge.to(), (double) i / nodesPerEdge));
      }
    }
    int stride = 1 + (all.size() - 1) / mostNodes;
    nodes = IntStream.range(0, all.size()).filter(i -> i % stride == 0).mapToObj(all::get).toList();
    arcs = nodes.stream().map(this::legsFrom).toArray(double[][]::new);
  }

  /** Returns the cost of going straight. Along an edge the cheaper side holds. */
  double straight(Point from, Point to) {
    Segment leg = new Segment(from, to);
    double length = leg.length();
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    if (length <= 8 * rounding) {
      return territory.background().length(dx, dy);
    }
    double asideX = -dy / length * rounding;
    double asideY = dx / length * rounding;
    double cost = 0;
    double start = 0;
    for (double end : cuts(leg)) {
      // A piece no longer than rounding is costed with the next, or as the last was.
      if ((end - start) * length > 4 * rounding
          && (end == 1 || (1 - end) * length > 4 * rounding)) {
        Point middle = PolygonCover.between(from, to, (start + end) / 2);
        double left = rate(new Point(middle.x() + asideX, middle.y() + asideY), dx, dy);
        double right = rate(new Point(middle.x() - asideX, middle.y() - asideY), dx, dy);
        cost += (end - start) * Math.min(left, right);
        start = end;
      }
      if (Double.isInfinite(cost)) {
        break;
      }
    }
    return cost;
  }

  /** The shares of a leg at which it meets an edge or a vertex, in order, and last 1. */
  private double[] cuts(Segment leg) {
    // More than twice the probes' distance, so that a piece is beside an edge all along or nowhere.
    double near = 4 * rounding * leg.length();
    double[] cuts = new double[cover.edges().size() + 1];
    int count = 0;
    for (Segment edge : cover.edges()) {
      double first = leg.cross(edge.from());
      double second = leg.cross(edge.to());
      double share = 0;
      if (Math.abs(first) <= near) {
        share = leg.share(edge.from());
      } else if (Math.abs(second) > near && (first > 0) != (second > 0)) {
        share = leg.share(PolygonCover.between(edge.from(), edge.to(), first / (first - second)));
      }
      if (share > 0 && share < 1) {
        cuts[count++] = share;
      }
    }
    Arrays.sort(cuts, 0, count);
    cuts[count] = 1;
    return Arrays.copyOf(cuts, count + 1);
  }

  private double rate(Point place, double dx, double dy) {
    int top = cover.topmost(place);
    Norm norm = top < 0 ? territory.background() : territory.zones().get(top).norm().orElse(null);
    return norm == null ? Double.POSITIVE_INFINITY : norm.length(dx, dy);
  }

  private double[] legsFrom(Point place) {
    return nodes.stream().mapToDouble(node -> straight(place, node)).toArray();
  }

  /** Returns the function from a site to its distance from each of these places. */
  Function<Point, double[]> distancesFrom(List<Point> places) {
    List<double[]> toNodes = places.stream().map(this::dijkstra).toList();
    return site -> {
      double[] lastLegs = legsFrom(site);
      double[] distances = new double[places.size()];
      for (int i = 0; i < distances.length; i++) {
        distances[i] = straight(places.get(i), site);
        for (int node = 0; node < lastLegs.length; node++) {
          distances[i] = Math.min(distances[i], toNodes.get(i)[node] + lastLegs[node]);
        }
      }
      return distances;
    };
  }

  private double[] dijkstra(Point start) {
    double[] costs = legsFrom(start);
    boolean[] done = new boolean[costs.length];
    for (int round = 0; round < costs.length; round++) {
      int next = -1;
      for (int node = 0; node < costs.length; node++) {
        next = !done[node] && (next < 0 || costs[node] < costs[next]) ? node : next;
      }
      done[next] = true;
      for (int node = 0; node < costs.length; node++) {
        costs[node] = Math.min(costs[node], costs[next] + arcs[next][node]);
      }
    }
    return costs;
  }
}
