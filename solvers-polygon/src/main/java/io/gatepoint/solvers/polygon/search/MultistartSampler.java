package io.gatepoint.solvers.polygon.search;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.map.DemandGroups;
import io.gatepoint.solvers.polygon.map.Loops;
import io.gatepoint.solvers.polygon.map.MapEdge;
import io.gatepoint.solvers.polygon.map.SamplingWindow;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.WeightedGraph.ShortestPathTree;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import io.gatepoint.solvers.polygon.route.RouteGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;

/**
 * Chooses the starts of the local search, one in each promising basin of the cost. It estimates the
 * cost of sites on grids, at demand points and along edges, using only the route graph.
 */
final class MultistartSampler {
  private static final double NANOS_PER_NODE = 300;
  private static final int FINE_GRID = 14;
  private static final int COARSE_GRID = 7;
  private static final int SITES_AT_DEMAND = 40;
  private static final int SITES_ON_EDGES = 100;
  private static final int MOST_BASINS = 6;
  private static final int HALVINGS = 4;

  /** A basin whose estimate is worse than the best by this share is not worth a descent. */
  private static final double MOST_EXCESS = 0.02;

  /** Samples within this many grid steps, which includes diagonal neighbours, share a basin. */
  private static final double SAME_BASIN = 1.5;

  /** The pattern search tries the corners of a hexagon. */
  private static final int DIRECTIONS = 6;

  /** The true minimum should be within this many of the pattern search's last steps. */
  private static final int RADIUS_IN_STEPS = 4;

  /** The lowest place found in a basin, and the distance within which its bottom should be. */
  record Basin(Point site, double estimate, double radius) {}

  private final ZoneMap map;
  private final RouteGraph graph;
  private final FeasibleSites feasible;
  private final Loops loops;
  private final Demand demand;
  private final List<ShortestPathTree> trees;

  MultistartSampler(
      Demand merged, ZoneMap map, RouteGraph graph, FeasibleSites feasible, Loops loops) {
    this.map = map;
    this.graph = graph;
    this.feasible = feasible;
    this.loops = loops;
    this.demand = merged;
    trees =
        loops.map(demand.size(), nanosEach(), i -> graph.treeFrom(Waypoint.at(demand.point(i))));
  }

  private double nanosEach() {
    return NANOS_PER_NODE * graph.nodes().size();
  }

  /** Returns the promising basins, best first, given a box that holds the best site. */
  List<Basin> basins(Envelope domain) {
    Envelope demandBox = Areas.extent(demand);
    double step = (demandBox.maxExtent() > 0 ? demandBox : domain).maxExtent() / FINE_GRID;
    List<Point> sites = List.copyOf(sites(demandBox, domain));
    List<Basin> starts =
        lowest(
            loops.map(
                sites.size(),
                nanosEach(),
                i -> new Basin(sites.get(i), estimate(sites.get(i)), step)));
    List<Basin> basins =
        lowest(
            loops.map(
                starts.size(),
                HALVINGS * DIRECTIONS * nanosEach(),
                i -> patternSearch(starts.get(i))));
    double limit = basins.get(0).estimate() * (1 + MOST_EXCESS);
    return basins.stream().filter(basin -> basin.estimate() <= limit).toList();
  }

  private Set<Point> sites(Envelope demandBox, Envelope domain) {
    List<Point> places = new ArrayList<>(Areas.grid(demandBox, FINE_GRID));
    places.addAll(Areas.grid(domain, COARSE_GRID));
    Demand centres = new DemandGroups(demand, map).merged(SITES_AT_DEMAND, any -> false);
    for (int i = 0; i < centres.size(); i++) {
      places.add(centres.point(i));
    }
    SamplingWindow window =
        new SamplingWindow(domain.centre().x, domain.centre().y, domain.maxExtent() / 2);
    List<Waypoint> steinerPoints = new ArrayList<>();
    for (MapEdge edge : feasible.map().edges()) {
      steinerPoints.addAll(window.steinerPoints(edge, window.radius() / FINE_GRID));
    }
    steinerPoints.removeIf(steinerPoint -> !domain.contains(steinerPoint.x(), steinerPoint.y()));
    for (int i = 0; i < steinerPoints.size(); i += 1 + steinerPoints.size() / SITES_ON_EDGES) {
      places.add(steinerPoints.get(i).point());
    }
    Set<Point> sites = new LinkedHashSet<>();
    for (Point place : places) {
      loops.checkpoint().run();
      sites.add(feasible.nearest(place));
    }
    return sites;
  }

  /** The best few samples that are not close to one another. */
  private static List<Basin> lowest(List<Basin> samples) {
    List<Basin> lowest = new ArrayList<>();
    for (Basin sample :
        samples.stream().sorted(Comparator.comparingDouble(Basin::estimate)).toList()) {
      Waypoint place = Waypoint.at(sample.site());
      if (lowest.size() < MOST_BASINS
          && lowest.stream()
              .allMatch(b -> Waypoint.at(b.site()).distance(place) > SAME_BASIN * b.radius())) {
        lowest.add(sample);
      }
    }
    return lowest;
  }

  /** A pattern search with ever shorter steps. */
  private Basin patternSearch(Basin start) {
    Point best = start.site();
    double least = start.estimate();
    double step = start.radius();
    for (int i = 0; i < HALVINGS; i++) {
      step /= 2;
      Point centre = best;
      for (int turn = 0; turn < DIRECTIONS; turn++) {
        double angle = (turn + i / 2.0) * 2 * Math.PI / DIRECTIONS;
        Point site = feasible.nearest(Areas.onCircle(centre, step, angle));
        double estimate = estimate(site);
        best = estimate < least ? site : best;
        least = Math.min(least, estimate);
      }
    }
    return new Basin(best, least, RADIUS_IN_STEPS * step);
  }

  private double estimate(Point site) {
    loops.checkpoint().run();
    Waypoint end = Waypoint.at(site);
    double[] lastLegs = graph.legsFrom(end);
    double cost = 0;
    for (int i = 0; i < demand.size(); i++) {
      ShortestPathTree tree = trees.get(i);
      double least = map.cost(Waypoint.at(demand.point(i)), end);
      for (int node = 0; node < lastLegs.length; node++) {
        double via = tree.cost(node) + lastLegs[node];
        least = via < least ? via : least;
      }
      cost += demand.weight(i) * least;
    }
    return cost;
  }
}
