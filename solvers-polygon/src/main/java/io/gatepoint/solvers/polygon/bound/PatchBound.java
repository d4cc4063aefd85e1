package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.polygon.map.Graph.Tree;
import io.gatepoint.solvers.polygon.map.Leg;
import io.gatepoint.solvers.polygon.map.Medium;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A cost that no site of one medium in a patch can beat.
 *
 * <p>A route's last leg comes straight from the demand point or from a portal. Pricing it by a
 * {@link Slope} makes each choice linear in the site, so each point's least choice is concave, and
 * so is the weighted sum: it is least at a corner.
 */
final class PatchBound {
  private final Relaxation relaxation;
  private final Patch patch;
  private final Medium medium;

  /** Whether the only edges are walls, and none crosses the patch. */
  private final boolean isBetweenObstacles;

  /** The medium's portals, and then the demand points, that are known not to reach the patch. */
  private final BitSet hidden;

  /** The patch's corners, and last its centre. */
  private final Waypoint[] places;

  private final BitSet checked = new BitSet();
  private final Slope[] slopes;
  private final double[] sums;
  private final List<LastLeg> lastLegs = new ArrayList<>();
  private final int[] lastNodes;

  private long work;

  /**
   * The price from a node to each place, by the cheapest of its portals. Lines of sight take long
   * to check, so the prices assume them until the node is about to matter.
   */
  private final class LastLeg {
    final int node;
    final List<Integer> portals = new ArrayList<>(3);
    final double[] prices = new double[places.length];
    double least;
    double most;
    boolean checked;

    LastLeg(int node) {
      this.node = node;
    }

    void price() {
      Arrays.fill(prices, Double.POSITIVE_INFINITY);
      Waypoint from = relaxation.nodes().get(node);
      for (int portal : portals) {
        for (int i = 0; i < places.length; i++) {
          prices[i] = Math.min(prices[i], slopes[portal].price(from, places[i]));
        }
      }
      least = least(prices, places.length);
      most = most(prices);
    }

    void check() {
      if (!checked && portals.removeIf(PatchBound.this::isHidden)) {
        price();
      }
      checked = true;
    }
  }

  /** Takes what is hidden from a cell that holds this one. */
  PatchBound(Relaxation relaxation, Cell cell, BitSet hiddenFromParent) {
    this.relaxation = relaxation;
    patch = cell.patch();
    medium = cell.medium();
    isBetweenObstacles = relaxation.isExact() && cell.borders().isEmpty();
    hidden = (BitSet) hiddenFromParent.clone();
    places = patch.corners().toArray(new Waypoint[patch.corners().size() + 1]);
    places[places.length - 1] = patch.centre();
    sums = new double[places.length];
    slopes = new Slope[relaxation.portals(medium).size()];
    Demand demand = relaxation.demand();
    lastNodes = new int[demand.size()];
    priceLastLegs();
    double[] distances = new double[places.length];
    for (int point = 0; point < demand.size(); point++) {
      lastNodes[point] = -1;
      if (demand.weight(point) > 0) {
        goStraight(point, distances);
        lastNodes[point] = goByPortals(point, distances, places.length - 1);
        for (int i = 0; i < places.length; i++) {
          sums[i] += demand.weight(point) * distances[i];
        }
      }
    }
  }

  private void priceLastLegs() {
    List<Portal> portals = relaxation.portals(medium);
    ZoneMap map = relaxation.map();
    LastLeg[] byNode = new LastLeg[relaxation.nodes().size()];
    for (int p = hidden.nextClearBit(0); p < portals.size(); p = hidden.nextClearBit(p + 1)) {
      Portal portal = portals.get(p);
      if (!portal.faces(patch, -map.tolerance(), map)) {
        hidden.set(p);
        continue;
      }
      slopes[p] = portal.slopeToward(patch);
      for (int node : portal.nodes()) {
        if (byNode[node] == null) {
          byNode[node] = new LastLeg(node);
          lastLegs.add(byNode[node]);
        }
        byNode[node].portals.add(p);
      }
    }
    lastLegs.forEach(LastLeg::price);
    work += 50 + 3L * lastLegs.size();
  }

  private boolean isHidden(int portal) {
    if (!checked.get(portal)) {
      checked.set(portal);
      hidden.set(portal, isHidden(relaxation.portals(medium).get(portal).patch()));
    }
    return hidden.get(portal);
  }

  private boolean isHidden(Patch source) {
    ZoneMap map = relaxation.map();
    work += 4 + 2 * (long) Math.log(1 + map.edges().size());
    if (map.edges().isEmpty()) {
      return false;
    }
    return isBetweenObstacles
        ? source.isShadedFrom(patch, medium, map)
        : source.isHiddenFrom(patch, medium, map);
  }

  private void goStraight(int point, double[] distances) {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    int bit = relaxation.portals(medium).size() + point;
    if (hidden.get(bit) || !relaxation.startsIn(point, medium)) {
      return;
    }
    Waypoint start = Waypoint.at(relaxation.demand().point(point));
    if (isHidden(Patch.of(start))) {
      hidden.set(bit);
      return;
    }
    Slope slope = Slope.of(medium, start, patch.centre());
    for (int i = 0; i < places.length; i++) {
      distances[i] = slope.price(start, places[i]);
    }
  }

  /** Lowers the distances, and returns the last node on the way to one of the places, or −1. */
  private int goByPortals(int point, double[] distances, int place) {
    Tree values = relaxation.values(point);
    int lastNode = -1;
    double ceiling = most(distances);
    LastLeg best = lowest(values, ceiling);
    if (best != null) {
      best.check();
      ceiling = Math.min(ceiling, values.cost(best.node) + best.most);
    }
    work += lastLegs.size() / 16;
    for (LastLeg leg : lastLegs) {
      double value = values.cost(leg.node);
      if (value + leg.least <= ceiling) {
        leg.check();
        ceiling = Math.min(ceiling, value + leg.most);
        lastNode = value + leg.prices[place] < distances[place] ? leg.node : lastNode;
        for (int i = 0; i < places.length; i++) {
          distances[i] = Math.min(distances[i], value + leg.prices[i]);
        }
      }
    }
    return lastNode;
  }

  private @Nullable LastLeg lowest(Tree values, double ceiling) {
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

  /** Returns the bound, which is infinite if some demand cannot reach the patch. */
  double bound() {
    return least(sums, places.length - 1);
  }

  /**
   * Returns a convex polygon that holds all of the patch where the bound is below a level. What is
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
   * Returns the start of the last leg whose slope loses most at the lowest corner. Returns nothing
   * if all the slopes together lose no more there than an amount.
   */
  Optional<Waypoint> mostUnderpriced(double amount) {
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
      int node = goByPortals(point, distances, corner);
      Waypoint from = node < 0 ? Waypoint.at(demand.point(point)) : relaxation.nodes().get(node);
      double price = Slope.of(medium, from, patch.centre()).price(from, places[corner]);
      double loss = demand.weight(point) * (new Leg(from, places[corner], medium).cost() - price);
      worst = loss > most ? from : worst;
      most = Math.max(most, loss);
      total += loss;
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

  /** Returns the number of legs and choices priced, a measure of time. */
  long work() {
    return work;
  }
}
