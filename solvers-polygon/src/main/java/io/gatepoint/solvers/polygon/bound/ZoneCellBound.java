package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneLeg;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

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

  /** The terrain's leg ends, and then the origins, that are known not to reach the set. */
  private final BitSet hidden;

  /** The set's corners, and last its centre. */
  private final Waypoint[] places;

  private final double[] sums;
  private final LastLegs lastLegs;
  private final int[] lastNodes;
  private final double[] toCentre;
  private long work;

  /** Bounds a cell. Whatever is hidden from its parent is hidden from it too. */
  ZoneCellBound(Relaxation relaxation, ZoneCell cell, BitSet hiddenFromParent) {
    this.relaxation = relaxation;
    this.graph = relaxation.graph();
    hull = cell.hull();
    terrain = cell.terrain();
    isBetweenObstacles = graph.isExact() && cell.borders().isEmpty();
    hidden = (BitSet) hiddenFromParent.clone();
    places = Arrays.copyOf(hull.corners, hull.corners.length + 1);
    places[places.length - 1] = hull.centre();
    sums = new double[places.length];
    lastLegs =
        new LastLegs(graph.legEnds(terrain), hull, places, hidden, this::isHidden, graph.map());
    lastNodes = new int[relaxation.reaches().size()];
    toCentre = new double[lastNodes.length];
    work += WORK_PER_CELL + WORK_PER_LAST_LEG * lastLegs.size();
    double[] distances = new double[places.length];
    for (int origin = 0; origin < lastNodes.length; origin++) {
      lastNodes[origin] = measure(origin, distances, places.length - 1);
      toCentre[origin] = distances[places.length - 1];
      double weight = relaxation.reaches().get(origin).origin().weight();
      for (int i = 0; i < places.length; i++) {
        sums[i] += weight * distances[i];
      }
    }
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

  /** Sets an origin's distances, and returns the last node on the way to one place, or −1. */
  private int measure(int index, double[] distances, int place) {
    Relaxation.Reach reach = relaxation.reaches().get(index);
    Origin origin = reach.origin();
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    int bit = graph.legEnds(terrain).size() + index;
    if (!hidden.get(bit) && origin.terrains().contains(terrain)) {
      if (isHidden(origin.hull())) {
        hidden.set(bit);
      } else {
        Subgradient slope = Subgradient.of(terrain, hull.centre(), origin.hull().centre());
        Origin.Estimate straight = origin.from(hull.centre(), terrain, slope, reach.likely());
        for (int i = 0; i < places.length; i++) {
          distances[i] = straight.from(places[i]);
        }
      }
    }
    work += lastLegs.size() / COMPARISONS_PER_WORK;
    return lastLegs.lower(reach.values(), distances, place);
  }

  /** Returns the bound, which is infinite if some demand cannot reach the set. */
  double bound() {
    return Arrays.stream(sums, 0, places.length - 1).min().orElseThrow();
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
    for (double bound = bound(); sums[corner] > bound; ) {
      corner++;
    }
    double[] distances = new double[places.length];
    Waypoint worst = null;
    double most = 0;
    double total = 0;
    for (int index = 0; index < lastNodes.length; index++) {
      Origin origin = relaxation.reaches().get(index).origin();
      int node = measure(index, distances, corner);
      Waypoint from = node < 0 ? origin.hull().centre() : graph.nodes().get(node);
      double underestimate =
          Subgradient.of(terrain, from, hull.centre()).underestimate(from, places[corner]);
      double error =
          origin.weight() * (new ZoneLeg(from, places[corner], terrain).cost() - underestimate);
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

  /** Returns the node from which an origin's last leg goes to the centre, or −1. */
  int lastNode(int origin) {
    return lastNodes[origin];
  }

  /** Returns an origin's relaxed distance to the centre. */
  double toCentre(int origin) {
    return toCentre[origin];
  }

  /** Returns the work done so far. */
  long work() {
    return work;
  }
}
