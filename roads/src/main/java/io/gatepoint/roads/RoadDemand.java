package io.gatepoint.roads;

import com.carrotsearch.hppc.IntHashSet;
import io.gatepoint.api.Demand;
import io.gatepoint.api.JoinedDemand;
import io.gatepoint.api.Point;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Demand points at their positions on the roads. */
final class RoadDemand implements JoinedDemand {
  private final RoadRouter router;
  private final double maxOffRoad;
  private final Demand demand;
  private final RoadPosition[] positions;
  private final List<String> warnings;
  private final int[] places;

  /** The different positions that are no junction. They are the places after the junctions. */
  private final RoadPosition[] insideLinks;

  RoadDemand(
      RoadRouter router,
      double maxOffRoad,
      Demand demand,
      RoadPosition[] positions,
      List<String> warnings) {
    this.router = router;
    this.maxOffRoad = maxOffRoad;
    this.demand = demand;
    this.positions = positions;
    this.warnings = warnings;
    Map<RoadPosition, Integer> inside = new LinkedHashMap<>();
    places = new int[positions.length];
    for (int point = 0; point < places.length; point++) {
      RoadPosition position = positions[point];
      places[point] =
          position.isJunction()
              ? router.junctions.siteAt(position.junction())
              : inside.computeIfAbsent(position, it -> router.junctions.sites() + inside.size());
    }
    insideLinks = inside.keySet().toArray(RoadPosition[]::new);
  }

  @Override
  public int places() {
    return router.junctions.sites() + insideLinks.length;
  }

  @Override
  public Point place(int index) {
    int junctions = router.junctions.sites();
    return index < junctions
        ? router.junctions.place(index)
        : insideLinks[index - junctions].place();
  }

  @Override
  public int placeOf(int point) {
    return places[point];
  }

  @Override
  public double distanceToNetwork(int point) {
    return Snapper.km(demand.point(point), positions[point].place());
  }

  @Override
  public int distancesFrom(Point site, double[] distances) {
    RoadPosition root = router.snapper.snap(site);
    if (Snapper.km(site, root.place()) > maxOffRoad) {
      Arrays.fill(distances, 0, positions.length, Double.POSITIVE_INFINITY);
      return 0;
    }
    return router.from(
        root,
        positions,
        tree -> {
          for (int point = 0; point < positions.length; point++) {
            distances[point] = router.cost(tree, root, positions[point]) / router.scale();
          }
          return tree.scanned();
        });
  }

  @Override
  public int distancesTo(int[] points, double[] offsets, double limit, PlaceVisitor visitor) {
    double scale = router.scale();
    long[] starts = Arrays.stream(offsets).mapToLong(it -> (long) Math.floor(it * scale)).toArray();
    long end = Math.min(ShortestPathTree.UNREACHED, (long) Math.ceil(limit * scale));
    return router.lend(
        false,
        tree -> {
          for (int k = 0; k < points.length; k++) {
            router.addRoots(tree, positions[points[k]], starts[k], false);
          }
          while (tree.radius() < end) {
            tree.grow();
          }
          int junctions = router.junctions.sites();
          for (int place = 0; place < junctions; place++) {
            long cost = tree.distance(router.junctions.junctionOf(place));
            if (cost < end) {
              visitor.visit(place, cost / scale);
            }
          }
          long[] inside = costsInsideLinks(tree, points, starts);
          for (int k = 0; k < inside.length; k++) {
            if (inside[k] < end) {
              visitor.visit(junctions + k, inside[k] / scale);
            }
          }
          return tree.scanned();
        });
  }

  private long[] costsInsideLinks(ShortestPathTree tree, int[] points, long[] starts) {
    IntHashSet links = new IntHashSet();
    Arrays.stream(points).forEach(point -> links.add(positions[point].link()));
    long[] costs = new long[insideLinks.length];
    for (int place = 0; place < costs.length; place++) {
      RoadPosition from = insideLinks[place];
      costs[place] = router.byJunctions(tree, from, false);
      if (links.contains(from.link())) {
        for (int k = 0; k < points.length; k++) {
          costs[place] =
              Math.min(costs[place], starts[k] + router.direct(from, positions[points[k]]));
        }
      }
    }
    return costs;
  }

  @Override
  public IntFunction<List<Point>> pathsFrom(Point site) {
    RoadPosition root = router.snapper.snap(site);
    return router.from(root, positions, tree -> new RoadPaths(router, tree, root, positions))::path;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }
}
