package io.gatepoint.solvers.polygon.route;

import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.WeightedGraph.ShortestPathTree;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The shortest paths to one site.
 *
 * <p>A path's shape is the sequence of edges and vertices that it passes. The graph's shortest path
 * need not have the best shape, because its Steiner points are only near the true gates. So every
 * node within the graph's margin of error gives candidates: the shortest path through it, and the
 * shortest that has it as its first or last node. The best few candidates of different shapes are
 * shortened, and the shortest result is kept.
 */
final class PathsToSite {
  private static final int MOST_SHAPES = 12;
  private static final int MOST_SHAPES_ON_COARSE_GRAPH = 6;
  private static final int MOST_CANDIDATES_PER_SHAPE = 4;

  /**
   * Candidates within so many Steiner point spacings of a cheaper one are probably the same path.
   */
  private static final double NEIGHBOURHOOD = 2.5;

  /** The relative error of a path's summed cost. */
  private static final double ROUNDING = 1e-13;

  /** Where a candidate's node is on its path. */
  private enum NodePosition {
    ANY,
    FIRST,
    LAST
  }

  private record CandidatePath(int node, NodePosition position, double cost) {}

  private final ZoneMap map;
  private final RouteGraph graph;
  private final PathShortener shortener;
  private final Waypoint site;
  private final double[] lastLegs;
  private final ShortestPathTree toSite;

  PathsToSite(ZoneMap map, RouteGraph graph, PathShortener shortener, Waypoint site) {
    this.map = map;
    this.graph = graph;
    this.shortener = shortener;
    this.site = site;
    this.lastLegs = graph.legsFrom(site);
    this.toSite = graph.arcs().shortestPaths(lastLegs);
  }

  /** Returns the shortest path from a place that can reach the site. */
  ZonePath from(Waypoint start) {
    ZonePath straight = ZonePath.through(List.of(start, site), map);
    double[] firstLegs = new double[graph.nodes().size()];
    double cheapest = findFirstLegs(start, straight.cost(), firstLegs);
    if (Double.isInfinite(cheapest)) {
      throw new IllegalStateException(
          "No route leads from " + start.point() + " to " + site.point());
    }
    double margin = graph.margin(cheapest) + ROUNDING * cheapest;
    ShortestPathTree fromStart =
        graph.arcs().shortestPaths(firstLegs, node -> cheapest + margin - toSite.cost(node));
    int mostShapes =
        !map.hasSeveralNorms()
            ? 1
            : graph.skipsVertices() ? MOST_SHAPES_ON_COARSE_GRAPH : MOST_SHAPES;
    Set<List<Object>> seen = new HashSet<>();
    ZonePath best = straight;
    int shapes = 0;
    if (straight.cost() <= cheapest + margin) {
      seen.add(straight.shape());
      best = shortener.shorten(straight);
      seen.add(best.shape());
      shapes++;
    }
    Set<Integer> passed = new HashSet<>();
    int candidates = 0;
    for (CandidatePath candidate : candidates(firstLegs, fromStart, cheapest + margin)) {
      if (shapes == mostShapes || candidates == MOST_CANDIDATES_PER_SHAPE * mostShapes) {
        break;
      }
      boolean isNew =
          candidate.position() != NodePosition.ANY || !passed.contains(candidate.node());
      if (isNew && candidate.cost() - margin <= best.cost()) {
        candidates++;
        ZonePath path = through(start, fromStart, candidate, passed);
        if (Double.isFinite(path.cost()) && seen.add(path.shape())) {
          ZonePath shortened = shortener.shorten(path);
          seen.add(shortened.shape());
          best = shapes++ == 0 ? shortened : best.orCheaper(shortened);
        }
      }
    }
    return map.hasSeveralNorms() ? shortener.tryEdgesNearEnds(best, graph.spacing()) : best;
  }

  /**
   * Fills in the costs of the legs from the start to those nodes that may be on a good path, and
   * returns the cost of the graph's shortest path. Tracing a leg is slow, so it is first estimated
   * in the start's own terrain. That loses nothing: a leg that gains by leaving the terrain has a
   * Steiner point near the place where it does.
   */
  private double findFirstLegs(Waypoint start, double straight, double[] legs) {
    List<Terrain> terrains = map.terrainsAt(start);
    double[] estimates = new double[legs.length];
    int likeliest = 0;
    for (int node = 0; node < legs.length; node++) {
      Waypoint end = graph.nodes().get(node);
      estimates[node] = Double.POSITIVE_INFINITY;
      if (end.mayTurnToward(start, map.tolerance())) {
        for (Terrain terrain : terrains) {
          double leg = terrain.length(end.x() - start.x(), end.y() - start.y());
          estimates[node] = Math.min(estimates[node], leg + toSite.cost(node));
        }
      }
      likeliest = estimates[node] < estimates[likeliest] ? node : likeliest;
    }
    Arrays.fill(legs, Double.POSITIVE_INFINITY);
    double cheapest = straight;
    for (int i = 0; i < legs.length; i++) {
      int node = (likeliest + i) % legs.length;
      if (Double.isFinite(estimates[node])
          && !(estimates[node] > cheapest + graph.margin(cheapest))) {
        legs[node] = graph.leg(start, node);
        cheapest = Math.min(cheapest, legs[node] + toSite.cost(node));
      }
    }
    return cheapest;
  }

  /**
   * Returns the candidates up to a cost. Those that are the cheapest in their neighbourhood come
   * first.
   */
  private List<CandidatePath> candidates(
      double[] firstLegs, ShortestPathTree fromStart, double limit) {
    List<CandidatePath> all = new ArrayList<>();
    for (int node = 0; node < firstLegs.length; node++) {
      double before = fromStart.cost(node);
      double after = toSite.cost(node);
      if (Double.isFinite(before + after)) {
        all.add(new CandidatePath(node, NodePosition.ANY, before + after));
        if (firstLegs[node] > before && firstLegs[node] + after <= limit) {
          all.add(new CandidatePath(node, NodePosition.FIRST, firstLegs[node] + after));
        }
        if (lastLegs[node] > after && before + lastLegs[node] <= limit) {
          all.add(new CandidatePath(node, NodePosition.LAST, before + lastLegs[node]));
        }
      }
    }
    all.sort(Comparator.comparingDouble(CandidatePath::cost));
    return map.hasSeveralNorms() ? localMinimaFirst(all) : all;
  }

  private List<CandidatePath> localMinimaFirst(List<CandidatePath> cheapestFirst) {
    List<CandidatePath> localMinima = new ArrayList<>();
    List<CandidatePath> others = new ArrayList<>();
    Map<NodePosition, List<Waypoint>> cheaperByPosition = new EnumMap<>(NodePosition.class);
    Set<List<Object>> seen = new HashSet<>();
    for (CandidatePath candidate : cheapestFirst) {
      Waypoint place = graph.nodes().get(candidate.node());
      List<Waypoint> cheaper =
          cheaperByPosition.computeIfAbsent(candidate.position(), r -> new ArrayList<>());
      boolean isOnNewEdge = seen.add(List.of(place.edgeOrVertex(), candidate.position()));
      if (isApart(place, cheaper)) {
        localMinima.add(candidate);
      } else if (isOnNewEdge) {
        others.add(candidate);
      }
      cheaper.add(place);
    }
    localMinima.addAll(others);
    return localMinima;
  }

  private boolean isApart(Waypoint place, List<Waypoint> others) {
    for (int i = others.size() - 1; i >= 0; i--) {
      if (others.get(i).distance(place) < NEIGHBOURHOOD * graph.spacing()) {
        return false;
      }
    }
    return true;
  }

  private ZonePath through(
      Waypoint start, ShortestPathTree fromStart, CandidatePath candidate, Set<Integer> passed) {
    int node = candidate.node();
    List<Integer> nodes = new ArrayList<>();
    if (candidate.position() != NodePosition.FIRST) {
      nodes.addAll(fromStart.pathBackFrom(node));
      nodes.remove(0);
      Collections.reverse(nodes);
    }
    nodes.addAll(
        candidate.position() == NodePosition.LAST ? List.of(node) : toSite.pathBackFrom(node));
    passed.addAll(nodes);
    List<Waypoint> waypoints = new ArrayList<>(List.of(start));
    nodes.forEach(index -> waypoints.add(graph.nodes().get(index)));
    waypoints.add(site);
    return ZonePath.through(waypoints, map);
  }
}
