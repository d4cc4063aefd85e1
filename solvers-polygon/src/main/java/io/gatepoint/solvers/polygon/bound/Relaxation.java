package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.bound.Origin.Heading;
import io.gatepoint.solvers.polygon.map.Loops;
import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.WeightedGraph.ShortestPathTree;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds on the distances from some demand to the nodes of a graph.
 *
 * @param graph the graph
 * @param reaches those of each origin
 */
record Relaxation(RelaxedGraph graph, List<Reach> reaches) {
  private static final double NANOS_PER_NODE = 400;

  /**
   * One origin's bounds.
   *
   * @param likely its first leg on the way to the likely site, or null for a single point
   */
  record Reach(Origin origin, @Nullable Heading likely, ShortestPathTree values) {}

  /** The bounds hold for every site, and are tightest near the likely one. */
  static Relaxation of(RelaxedGraph graph, List<Origin> origins, Point likelySite, Loops loops) {
    Origin site = Origin.at(likelySite, 0, graph.map());
    Reach fromSite = reach(graph, site, null);
    return new Relaxation(
        graph,
        loops.map(
            origins.size(),
            NANOS_PER_NODE * (1 + graph.nodes().size()),
            i -> reach(graph, origins.get(i), fromSite)));
  }

  private record FirstLeg(LegEnd end, Subgradient slope) {
    double from(Waypoint node, Origin origin) {
      return slope.underestimate(node, origin.hull().centre());
    }
  }

  private static Reach reach(RelaxedGraph graph, Origin origin, @Nullable Reach site) {
    List<FirstLeg> legs = new ArrayList<>();
    for (Terrain terrain : origin.terrains()) {
      for (LegEnd end : graph.legEnds(terrain)) {
        if (end.mayReach(origin.hull(), graph.map())) {
          Refraction refraction = site == null ? null : Refraction.between(end, origin.hull());
          Subgradient mix =
              site == null || refraction == null
                  ? null
                  : refraction.forRise(
                      site.values().cost(end.second()) - site.values().cost(end.first()));
          legs.add(new FirstLeg(end, mix == null ? end.subgradientToward(origin.hull()) : mix));
        }
      }
    }
    Heading likely =
        site == null || origin.hull().corners.length == 1
            ? null
            : likelyHeading(origin, legs, site, graph.map());
    double[] starts = new double[graph.nodes().size()];
    Arrays.fill(starts, Double.POSITIVE_INFINITY);
    for (FirstLeg leg : legs) {
      LegEnd end = leg.end();
      Origin.Estimate estimate =
          origin.from(end.hull().centre(), end.terrain(), leg.slope(), likely);
      starts[end.first()] = Math.min(starts[end.first()], estimate.from(end.start()));
      starts[end.second()] = Math.min(starts[end.second()], estimate.from(end.end()));
    }
    return new Reach(origin, likely, graph.arcs().shortestPaths(starts));
  }

  private static Heading likelyHeading(
      Origin origin, List<FirstLeg> legs, Reach site, ZoneMap map) {
    Waypoint from = site.origin().hull().centre();
    Waypoint to = origin.hull().centre();
    Heading best = new Heading(new Subgradient(0, 0), Terrain.BLOCKED);
    double least = Double.POSITIVE_INFINITY;
    for (Terrain terrain : origin.terrains()) {
      if (site.origin().terrains().contains(terrain)
          && !origin.hull().isHiddenFrom(site.origin().hull(), terrain, map)) {
        best = new Heading(Subgradient.of(terrain, from, to), terrain);
        least = best.slope().underestimate(from, to);
      }
    }
    for (FirstLeg leg : legs) {
      LegEnd end = leg.end();
      // The mean of the two ends prefers the interval that holds the gate to its neighbours.
      double cost =
          (site.values().cost(end.first())
                  + leg.from(end.start(), origin)
                  + site.values().cost(end.second())
                  + leg.from(end.end(), origin))
              / 2;
      if (cost < least) {
        least = cost;
        best = new Heading(leg.slope(), end.terrain());
      }
    }
    return best;
  }

  double totalWeight() {
    return reaches.stream().mapToDouble(reach -> reach.origin().weight()).sum();
  }
}
