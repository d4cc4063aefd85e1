package io.gatepoint.solvers.polygon.route;

import io.gatepoint.solvers.polygon.map.Graph.Tree;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Waypoint;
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
 * <p>The graph's cheapest way need not have the best shape, since stations are not the exact gates.
 * So each edge and vertex within the graph's margin of error proposes the cheapest way through it,
 * and the cheapest that come straight from the start or go straight to the site. The best few
 * proposals of different shape are tightened, and the shortest result is kept.
 */
final class Approaches {
  private static final int MOST_SHAPES = 12;
  private static final int MOST_SHAPES_IF_THINNED = 6;
  private static final int MOST_PROPOSALS_PER_SHAPE = 4;

  /** Proposals within so many spacings of a cheaper one are probably the same path. */
  private static final double NEIGHBOURHOOD = 2.5;

  /** How a way passes its node: anyhow, as its first, or as its last. */
  private enum Role {
    ANY,
    FIRST,
    LAST
  }

  private record Proposal(int node, Role role, double cost) {}

  private final ZoneMap map;
  private final RouteGraph graph;
  private final Tightener tightener;
  private final Waypoint site;
  private final double[] lastLegs;
  private final Tree toSite;

  Approaches(ZoneMap map, RouteGraph graph, Tightener tightener, Waypoint site) {
    this.map = map;
    this.graph = graph;
    this.tightener = tightener;
    this.site = site;
    this.lastLegs = graph.legsFrom(site);
    this.toSite = graph.arcs().spread(lastLegs);
  }

  /** Returns the shortest path from a place that can reach the site. */
  Path from(Waypoint start) {
    Path straight = Path.through(List.of(start, site), map);
    double[] firstLegs = new double[graph.nodes().size()];
    double cheapest = findFirstLegs(start, straight.cost(), firstLegs);
    if (Double.isInfinite(cheapest)) {
      throw new IllegalStateException(
          "No route leads from " + start.point() + " to " + site.point());
    }
    double margin = graph.margin(cheapest) + 1e-13 * cheapest;
    Tree fromStart = graph.arcs().spread(firstLegs, node -> cheapest + margin - toSite.cost(node));
    int mostShapes = !map.refracts() ? 1 : graph.isThinned() ? MOST_SHAPES_IF_THINNED : MOST_SHAPES;
    Set<List<Object>> seen = new HashSet<>();
    Path best = straight;
    int shapes = 0;
    if (straight.cost() <= cheapest + margin) {
      seen.add(straight.shape());
      best = tightener.tighten(straight);
      seen.add(best.shape());
      shapes++;
    }
    Set<Integer> passed = new HashSet<>();
    int proposals = 0;
    for (Proposal proposal : proposals(firstLegs, fromStart, cheapest + margin)) {
      if (shapes == mostShapes || proposals == MOST_PROPOSALS_PER_SHAPE * mostShapes) {
        break;
      }
      boolean isNew = proposal.role() != Role.ANY || !passed.contains(proposal.node());
      if (isNew && proposal.cost() - margin <= best.cost()) {
        proposals++;
        Path path = through(start, fromStart, proposal, passed);
        if (Double.isFinite(path.cost()) && seen.add(path.shape())) {
          Path tight = tightener.tighten(path);
          seen.add(tight.shape());
          best = shapes++ == 0 ? tight : GatePlacer.cheaper(best, tight);
        }
      }
    }
    return map.refracts() ? tightener.tryEdgesNearEnds(best, graph.spacing()) : best;
  }

  /**
   * Fills in the legs to the nodes that may be on a good way, and returns the cheapest way's cost.
   * A leg is walked only if it would be good within the start's own medium: one that gains by
   * leaving the medium has a station near the place where it does.
   */
  private double findFirstLegs(Waypoint start, double straight, double[] legs) {
    List<Medium> media = map.mediaAt(start);
    double[] hopes = new double[legs.length];
    int likeliest = 0;
    for (int node = 0; node < legs.length; node++) {
      Waypoint end = graph.nodes().get(node);
      hopes[node] = Double.POSITIVE_INFINITY;
      if (end.admits(start, map.tolerance())) {
        for (Medium medium : media) {
          double leg = medium.length(end.x() - start.x(), end.y() - start.y());
          hopes[node] = Math.min(hopes[node], leg + toSite.cost(node));
        }
      }
      likeliest = hopes[node] < hopes[likeliest] ? node : likeliest;
    }
    Arrays.fill(legs, Double.POSITIVE_INFINITY);
    double cheapest = straight;
    for (int i = 0; i < legs.length; i++) {
      int node = (likeliest + i) % legs.length;
      if (Double.isFinite(hopes[node]) && !(hopes[node] > cheapest + graph.margin(cheapest))) {
        legs[node] = graph.leg(start, node);
        cheapest = Math.min(cheapest, legs[node] + toSite.cost(node));
      }
    }
    return cheapest;
  }

  /** The best ways by each edge and vertex; first those that lead their neighbourhood. */
  private List<Proposal> proposals(double[] firstLegs, Tree fromStart, double limit) {
    List<Proposal> all = new ArrayList<>();
    for (int node = 0; node < firstLegs.length; node++) {
      double before = fromStart.cost(node);
      double after = toSite.cost(node);
      if (Double.isFinite(before + after)) {
        all.add(new Proposal(node, Role.ANY, before + after));
        if (firstLegs[node] > before && firstLegs[node] + after <= limit) {
          all.add(new Proposal(node, Role.FIRST, firstLegs[node] + after));
        }
        if (lastLegs[node] > after && before + lastLegs[node] <= limit) {
          all.add(new Proposal(node, Role.LAST, before + lastLegs[node]));
        }
      }
    }
    all.sort(Comparator.comparingDouble(Proposal::cost));
    return map.refracts() ? leadersFirst(all) : all;
  }

  private List<Proposal> leadersFirst(List<Proposal> cheapestFirst) {
    List<Proposal> leading = new ArrayList<>();
    List<Proposal> following = new ArrayList<>();
    Map<Role, List<Waypoint>> cheaperByRole = new EnumMap<>(Role.class);
    Set<List<Object>> anchors = new HashSet<>();
    for (Proposal proposal : cheapestFirst) {
      Waypoint place = graph.nodes().get(proposal.node());
      List<Waypoint> cheaper =
          cheaperByRole.computeIfAbsent(proposal.role(), r -> new ArrayList<>());
      boolean newAnchor = anchors.add(List.of(place.anchor(), proposal.role()));
      if (isApart(place, cheaper)) {
        leading.add(proposal);
      } else if (newAnchor) {
        following.add(proposal);
      }
      cheaper.add(place);
    }
    leading.addAll(following);
    return leading;
  }

  private boolean isApart(Waypoint place, List<Waypoint> others) {
    for (int i = others.size() - 1; i >= 0; i--) {
      if (others.get(i).distance(place) < NEIGHBOURHOOD * graph.spacing()) {
        return false;
      }
    }
    return true;
  }

  private Path through(Waypoint start, Tree fromStart, Proposal proposal, Set<Integer> passed) {
    int node = proposal.node();
    List<Integer> way = new ArrayList<>();
    if (proposal.role() != Role.FIRST) {
      way.addAll(fromStart.wayBack(node));
      way.remove(0);
      Collections.reverse(way);
    }
    way.addAll(proposal.role() == Role.LAST ? List.of(node) : toSite.wayBack(node));
    passed.addAll(way);
    List<Waypoint> waypoints = new ArrayList<>(List.of(start));
    way.forEach(index -> waypoints.add(graph.nodes().get(index)));
    waypoints.add(site);
    return Path.through(waypoints, map);
  }
}
