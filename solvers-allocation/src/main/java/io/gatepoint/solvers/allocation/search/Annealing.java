package io.gatepoint.solvers.allocation.search;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Simulated annealing on one layout. A move puts a site on a point that is drawn in proportion to
 * its cost, and alternates from there.
 */
final class Annealing {
  /** During a move, a site is settled once a step gains less than this share of its cost. */
  private static final double MOVE_PRECISION = 1e-3;

  /** A move that is kept is settled further, so that later moves are not credited with that. */
  private static final double KEPT_PRECISION = 1e-5;

  private static final int MOST_ROUNDS = 30;

  /** The share of moves that take one of the few sites nearest to the point. */
  private static final double LOCAL_SHARE = 0.5;

  private static final int NEARBY_SITES = 5;

  private final Layout layout;
  private final SplittableRandom random;
  private final int[] movable;
  private double leastCost;
  private List<Point> bestSites;

  Annealing(Layout layout, SplittableRandom random) {
    this.layout = layout;
    this.random = random;
    movable =
        IntStream.range(0, layout.size()).filter(site -> !layout.cluster(site).isFixed).toArray();
    leastCost = layout.cost();
    bestSites = layout.newSites();
  }

  /** Makes so many moves. The temperature is a share of the mean cost of a site. */
  void run(int moves, double temperature, BooleanSupplier stop) {
    double cost = layout.cost();
    for (int move = 0;
        move < moves && cost > 0 && movable.length > 0 && layout.size() > 1 && !stop.getAsBoolean();
        move++) {
      double limit = cost * (1 - temperature / layout.size() * Math.log(1 - random.nextDouble()));
      Point place = drawPoint();
      layout.beginTrial();
      layout.relocate(drawSite(place), place);
      layout.alternate(MOVE_PRECISION, MOST_ROUNDS, limit);
      boolean isKept = layout.cost() < limit;
      if (isKept) {
        layout.disturbChanged();
      }
      layout.endTrial(isKept);
      if (isKept) {
        layout.alternate(KEPT_PRECISION, MOST_ROUNDS, Double.POSITIVE_INFINITY);
        cost = layout.cost();
        bestSites = cost < leastCost ? layout.newSites() : bestSites;
        leastCost = Math.min(leastCost, cost);
      }
    }
  }

  /** Draws a point in proportion to its weight × distance. Some point must have a cost. */
  private Point drawPoint() {
    Demand demand = layout.space().demand();
    double rest = random.nextDouble() * layout.cost();
    int drawn = 0;
    for (int site = 0; site < layout.size(); site++) {
      Cluster cluster = layout.cluster(site);
      if (rest >= cluster.cost) {
        rest -= cluster.cost;
        continue;
      }
      for (int k = 0; k < cluster.size && rest >= 0; k++) {
        drawn = cluster.points[k];
        rest -= demand.weight(drawn) * cluster.distances[k];
      }
      break;
    }
    return demand.point(drawn);
  }

  private int drawSite(Point place) {
    if (random.nextDouble() >= LOCAL_SHARE) {
      // Of two sites, the one that costs less is likelier to be spared.
      int first = movable[random.nextInt(movable.length)];
      int second = movable[random.nextInt(movable.length)];
      return layout.cluster(first).cost < layout.cluster(second).cost ? first : second;
    }
    int chosen = movable[0];
    double passed = -1;
    for (int rank = random.nextInt(NEARBY_SITES); rank >= 0; rank--) {
      double least = Double.POSITIVE_INFINITY;
      for (int site : movable) {
        double squared = layout.cluster(site).squaredDistanceTo(place.x(), place.y());
        if (squared > passed && squared < least) {
          least = squared;
          chosen = site;
        }
      }
      passed = least;
    }
    return chosen;
  }

  Layout layout() {
    return layout;
  }

  double leastCost() {
    return leastCost;
  }

  List<Point> bestSites() {
    return bestSites;
  }
}
