package io.gatepoint.solvers.polygon.search;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.ground.Areas;
import io.gatepoint.solvers.polygon.map.Edge;
import io.gatepoint.solvers.polygon.map.Frame;
import io.gatepoint.solvers.polygon.map.Graph.Tree;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import io.gatepoint.solvers.polygon.route.RouteGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;

/**
 * Looks over all the ground for the basins of the cost. It estimates sites on grids, at demand and
 * along edges, from the route graph alone and from thinned demand.
 */
final class Survey {
  private static final int MOST_POINTS = 256;
  private static final int FINE_GRID = 14;
  private static final int COARSE_GRID = 7;
  private static final int SITES_AT_DEMAND = 40;
  private static final int SITES_ON_EDGES = 100;
  private static final int MOST_BASINS = 6;
  private static final int HALVINGS = 4;

  /** A basin whose estimate is worse than the best by this share is not worth a descent. */
  private static final double HOPELESS = 0.02;

  /** The lowest place found in a basin, and the distance within which its bottom should be. */
  record Basin(Point site, double estimate, double radius) {}

  private final ZoneMap map;
  private final RouteGraph graph;
  private final SiteGround ground;
  private final Runnable checkpoint;
  private final Demand demand;
  private final List<Tree> trees = new ArrayList<>();

  Survey(Demand all, ZoneMap map, RouteGraph graph, SiteGround ground, Runnable checkpoint) {
    this.map = map;
    this.graph = graph;
    this.ground = ground;
    this.checkpoint = checkpoint;
    this.demand = Clusters.thin(all, MOST_POINTS);
    for (int i = 0; i < demand.size(); i++) {
      checkpoint.run();
      trees.add(graph.treeFrom(Waypoint.at(demand.point(i))));
    }
  }

  /** Returns the promising basins, best first, given a box that holds the best site. */
  List<Basin> basins(Envelope domain) {
    Envelope core = Areas.extent(demand);
    double step = (core.maxExtent() > 0 ? core : domain).maxExtent() / FINE_GRID;
    List<Basin> samples = new ArrayList<>();
    for (Point site : sites(core, domain)) {
      samples.add(new Basin(site, estimate(site), step));
    }
    List<Basin> basins = lowest(lowest(samples).stream().map(this::sink).toList());
    double limit = basins.get(0).estimate() * (1 + HOPELESS);
    return basins.stream().filter(basin -> basin.estimate() <= limit).toList();
  }

  private Set<Point> sites(Envelope core, Envelope domain) {
    List<Point> places = new ArrayList<>(grid(core, FINE_GRID));
    places.addAll(grid(domain, COARSE_GRID));
    Demand centres = Clusters.thin(demand, SITES_AT_DEMAND);
    for (int i = 0; i < centres.size(); i++) {
      places.add(centres.point(i));
    }
    Frame frame = new Frame(domain.centre().x, domain.centre().y, domain.maxExtent() / 2);
    List<Waypoint> stations = new ArrayList<>();
    for (Edge edge : ground.map().edges()) {
      stations.addAll(frame.stations(edge, frame.radius() / FINE_GRID));
    }
    stations.removeIf(station -> !domain.contains(station.x(), station.y()));
    for (int i = 0; i < stations.size(); i += 1 + stations.size() / SITES_ON_EDGES) {
      places.add(stations.get(i).point());
    }
    Set<Point> sites = new LinkedHashSet<>();
    for (Point place : places) {
      checkpoint.run();
      sites.add(ground.nearest(place));
    }
    return sites;
  }

  private static List<Point> grid(Envelope box, int size) {
    List<Point> grid = new ArrayList<>();
    for (int row = 0; row <= size; row++) {
      for (int column = 0; column <= size; column++) {
        grid.add(
            new Point(
                box.getMinX() + box.getWidth() * column / size,
                box.getMinY() + box.getHeight() * row / size));
      }
    }
    return grid;
  }

  /** The best few samples that are not close to one another. */
  private static List<Basin> lowest(List<Basin> samples) {
    List<Basin> lowest = new ArrayList<>();
    for (Basin sample :
        samples.stream().sorted(Comparator.comparingDouble(Basin::estimate)).toList()) {
      Waypoint place = Waypoint.at(sample.site());
      if (lowest.size() < MOST_BASINS
          && lowest.stream()
              .allMatch(b -> Waypoint.at(b.site()).distance(place) > 1.5 * b.radius())) {
        lowest.add(sample);
      }
    }
    return lowest;
  }

  /** A pattern search with ever shorter steps. */
  private Basin sink(Basin start) {
    Point best = start.site();
    double least = start.estimate();
    double step = start.radius();
    for (int i = 0; i < HALVINGS; i++) {
      step /= 2;
      Point centre = best;
      for (int turn = 0; turn < 6; turn++) {
        double angle = (turn + i / 2.0) * Math.PI / 3;
        Point site =
            ground.nearest(
                new Point(
                    centre.x() + step * Math.cos(angle), centre.y() + step * Math.sin(angle)));
        double estimate = estimate(site);
        best = estimate < least ? site : best;
        least = Math.min(least, estimate);
      }
    }
    return new Basin(best, least, 4 * step);
  }

  private double estimate(Point site) {
    checkpoint.run();
    Waypoint end = Waypoint.at(site);
    double[] lastLegs = graph.legsFrom(end);
    double cost = 0;
    for (int i = 0; i < demand.size(); i++) {
      Tree tree = trees.get(i);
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
