package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.WeightedGraph.ShortestPathTree;
import io.gatepoint.solvers.polygon.map.ZoneLeg;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A cost that no site in a cell can beat.
 *
 * <p>A route's last leg comes straight from the demand point or from a {@link LegEnd}. Replacing
 * that leg's cost by a {@link Subgradient} makes each such choice linear in the site. A point's
 * distance is the least of its choices, and so is concave. The weighted sum is then concave too,
 * and is least at a corner of the cell.
 */
final class ZoneCellBound {

  /** The rough relative times of the steps. Budgets count these, so that answers are repeatable. */
  private static final int WORK_PER_CELL = 50;

  private static final long WORK_PER_LAST_LEG = 3;
  private static final int WORK_PER_SIGHT_LINE = 4;
  private static final int WORK_PER_INDEX_LEVEL = 2;
  private static final int COMPARISONS_PER_WORK = 16;

  private final Relaxation relaxation;
  private final RelaxedGraph graph;
  private final ConvexSet hull;
  private final Terrain terrain;

  /** Whether the only edges are walls, and none crosses the set. */
  private final boolean isBetweenObstacles;

  /** The terrain's leg ends, and then the demand points, that are known not to reach the set. */
  private final BitSet hidden;

  /** The set's corners, and last its centre. */
  private final Waypoint[] places;

  private final BitSet checked = new BitSet();
  private final Subgradient[] subgradients;
  private final double[] sums;
  private final List<LastLeg> lastLegs = new ArrayList<>();
  private final int[] lastNodes;

  private long work;

  /**
   * The underestimated cost from one node to each of the places, by the cheapest leg end that has
   * this node. Visibility is slow to check, so it is assumed until the node could affect the bound.
   */
  private final class LastLeg {
    final int node;
    final List<Integer> legEnds = new ArrayList<>(3);
    final double[] estimates = new double[places.length];
    double least;
    double most;
    boolean checked;

    LastLeg(int node) {
      this.node = node;
    }

    void estimate() {
      Arrays.fill(estimates, Double.POSITIVE_INFINITY);
      Waypoint from = graph.nodes().get(node);
      for (int legEnd : legEnds) {
        for (int i = 0; i < places.length; i++) {
          estimates[i] =
              Math.min(estimates[i], subgradients[legEnd].underestimate(from, places[i]));
        }
      }
      least = least(estimates, places.length);
      most = most(estimates);
    }

    void check() {
      if (!checked && legEnds.removeIf(ZoneCellBound.this::isHidden)) {
        estimate();
      }
      checked = true;
    }
  }

  /** Bounds a cell. Whatever is hidden from its parent is hidden from it too. */
  ZoneCellBound(Relaxation relaxation, ZoneCell cell, BitSet hiddenFromParent) {
    this.relaxation = relaxation;
    this.graph = relaxation.graph();
    hull = cell.hull();
    terrain = cell.terrain();
    isBetweenObstacles = graph.isExact() && cell.borders().isEmpty();
    hidden = (BitSet) hiddenFromParent.clone();
    places = hull.corners().toArray(new Waypoint[hull.corners().size() + 1]);
    places[places.length - 1] = hull.centre();
    sums = new double[places.length];
    subgradients = new Subgradient[graph.legEnds(terrain).size()];
    Demand demand = relaxation.demand();
    lastNodes = new int[demand.size()];
    estimateLastLegs();
    double[] distances = new double[places.length];
    for (int point = 0; point < demand.size(); point++) {
      lastNodes[point] = -1;
      if (demand.weight(point) > 0) {
        goStraight(point, distances);
        lastNodes[point] = goByLegEnds(point, distances, places.length - 1);
        for (int i = 0; i < places.length; i++) {
          sums[i] += demand.weight(point) * distances[i];
        }
      }
    }
  }

  private void estimateLastLegs() {
    List<LegEnd> legEnds = graph.legEnds(terrain);
    ZoneMap map = graph.map();
    LastLeg[] byNode = new LastLeg[graph.nodes().size()];
    for (int p = hidden.nextClearBit(0); p < legEnds.size(); p = hidden.nextClearBit(p + 1)) {
      LegEnd legEnd = legEnds.get(p);
      if (!legEnd.faces(hull, -map.tolerance(), map)) {
        hidden.set(p);
        continue;
      }
      subgradients[p] = legEnd.subgradientToward(hull);
      for (int node : legEnd.nodes()) {
        if (byNode[node] == null) {
          byNode[node] = new LastLeg(node);
          lastLegs.add(byNode[node]);
        }
        byNode[node].legEnds.add(p);
      }
    }
    lastLegs.forEach(LastLeg::estimate);
    work += WORK_PER_CELL + WORK_PER_LAST_LEG * lastLegs.size();
  }

  private boolean isHidden(int legEnd) {
    if (!checked.get(legEnd)) {
      checked.set(legEnd);
      hidden.set(legEnd, isHidden(graph.legEnds(terrain).get(legEnd).hull()));
    }
    return hidden.get(legEnd);
  }

  private boolean isHidden(ConvexSet source) {
    ZoneMap map = graph.map();
    work += WORK_PER_SIGHT_LINE + WORK_PER_INDEX_LEVEL * (long) Math.log(1 + map.edges().size());
    if (map.edges().isEmpty()) {
      return false;
    }
    return isBetweenObstacles
        ? source.isOccludedFrom(hull, terrain, map)
        : source.isHiddenFrom(hull, terrain, map);
  }

  private void goStraight(int point, double[] distances) {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    int bit = graph.legEnds(terrain).size() + point;
    if (hidden.get(bit) || !relaxation.terrains().get(point).contains(terrain)) {
      return;
    }
    Waypoint start = Waypoint.at(relaxation.demand().point(point));
    if (isHidden(ConvexSet.of(start))) {
      hidden.set(bit);
      return;
    }
    Subgradient subgradient = Subgradient.of(terrain, start, hull.centre());
    for (int i = 0; i < places.length; i++) {
      distances[i] = subgradient.underestimate(start, places[i]);
    }
  }

  /** Lowers the distances, and returns the last node on the way to one of the places, or −1. */
  private int goByLegEnds(int point, double[] distances, int place) {
    ShortestPathTree values = relaxation.values().get(point);
    int lastNode = -1;
    double ceiling = most(distances);
    LastLeg best = lowest(values, ceiling);
    if (best != null) {
      best.check();
      ceiling = Math.min(ceiling, values.cost(best.node) + best.most);
    }
    work += lastLegs.size() / COMPARISONS_PER_WORK;
    for (LastLeg leg : lastLegs) {
      double value = values.cost(leg.node);
      if (value + leg.least <= ceiling) {
        leg.check();
        ceiling = Math.min(ceiling, value + leg.most);
        lastNode = value + leg.estimates[place] < distances[place] ? leg.node : lastNode;
        for (int i = 0; i < places.length; i++) {
          distances[i] = Math.min(distances[i], value + leg.estimates[i]);
        }
      }
    }
    return lastNode;
  }

  private @Nullable LastLeg lowest(ShortestPathTree values, double ceiling) {
    LastLeg lowest = null;
    double least = ceiling;
    for (LastLeg leg : lastLegs) {
      if (values.cost(leg.node) + leg.most < least) {
        least = values.cost(leg.node) + leg.most;
        lowest = leg;
      }
    }
    return lowest;
  }

  private static double least(double[] values, int count) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, values[i]);
    }
    return least;
  }

  private static double most(double[] values) {
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      most = Math.max(most, value);
    }
    return most;
  }

  /** Returns the bound, which is infinite if some demand cannot reach the set. */
  double bound() {
    return least(sums, places.length - 1);
  }

  /**
   * Returns a convex polygon that holds all of the set where the bound is below a level. What is
   * cut off has no corner below the level, and so, by concavity, no other place either.
   */
  ConvexPolygon below(double level) {
    List<Point> kept = new ArrayList<>();
    int corners = places.length - 1;
    for (int i = 0, previous = corners - 1; i < corners; previous = i++) {
      if ((sums[previous] < level) != (sums[i] < level)) {
        double share = (level - sums[previous]) / (sums[i] - sums[previous]);
        kept.add(places[previous].toward(places[i], share).point());
      }
      if (sums[i] < level) {
        kept.add(places[i].point());
      }
    }
    return ConvexPolygon.of(kept);
  }

  /**
   * Returns the start of the last leg whose cost is most underestimated at the cell's lowest
   * corner. Returns nothing if all the errors there add up to no more than an amount.
   */
  Optional<Waypoint> mostUnderestimated(double amount) {
    int corner = 0;
    while (sums[corner] > bound()) {
      corner++;
    }
    Demand demand = relaxation.demand();
    double[] distances = new double[places.length];
    Waypoint worst = null;
    double most = 0;
    double total = 0;
    for (int point = 0; point < demand.size(); point++) {
      goStraight(point, distances);
      int node = goByLegEnds(point, distances, corner);
      Waypoint from = node < 0 ? Waypoint.at(demand.point(point)) : graph.nodes().get(node);
      double underestimate =
          Subgradient.of(terrain, from, hull.centre()).underestimate(from, places[corner]);
      double error =
          demand.weight(point)
              * (new ZoneLeg(from, places[corner], terrain).cost() - underestimate);
      worst = error > most ? from : worst;
      most = Math.max(most, error);
      total += error;
    }
    return total > amount ? Optional.ofNullable(worst) : Optional.empty();
  }

  /** Returns the same concave function's value at the centre. */
  double atCentre() {
    return sums[places.length - 1];
  }

  BitSet hidden() {
    return hidden;
  }

  /** Returns the node from which a demand point's last leg goes to the centre, or −1. */
  int lastNode(int point) {
    return lastNodes[point];
  }

  /** Returns the work done so far. */
  long work() {
    return work;
  }
}
