package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.WeightedGraph.ShortestPathTree;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The last legs into a cell of sites: one from each {@link LegEnd} of its terrain, underestimated
 * by a {@link Subgradient}. Visibility is slow to test, so it is assumed until a leg would matter.
 */
final class LastLegs {
  private final class Leg {
    final int index;
    final LegEnd end;
    final double[] fromStart = new double[places.length];
    final double[] fromEnd = new double[places.length];
    boolean isTested;
    @Nullable Refraction refraction;

    Leg(int index, LegEnd end) {
      this.index = index;
      this.end = end;
      estimate(end.subgradientToward(cell), end, fromStart, fromEnd);
    }
  }

  private final ConvexSet cell;
  private final Waypoint[] places;
  private final BitSet hidden;
  private final Predicate<ConvexSet> hides;
  private final List<Leg> legs = new ArrayList<>();

  // By leg, for the scan that each origin makes: its nodes, and the least estimate from each.
  private final int[] firsts;
  private final int[] seconds;
  private final double[] leastFromFirst;
  private final double[] leastFromSecond;
  private final double[] lows;

  private final double[] mixFromStart;
  private final double[] mixFromEnd;
  private int lastNode;

  /**
   * @param places where in the cell the estimates are wanted
   * @param hidden the leg ends that are known not to see the cell, to which more are added
   */
  LastLegs(
      List<LegEnd> ends,
      ConvexSet cell,
      Waypoint[] places,
      BitSet hidden,
      Predicate<ConvexSet> hides,
      ZoneMap map) {
    this.cell = cell;
    this.places = places;
    this.hidden = hidden;
    this.hides = hides;
    for (int i = hidden.nextClearBit(0); i < ends.size(); i = hidden.nextClearBit(i + 1)) {
      if (ends.get(i).faces(cell, -map.tolerance(), map)) {
        legs.add(new Leg(i, ends.get(i)));
      } else {
        hidden.set(i);
      }
    }
    firsts = new int[legs.size()];
    seconds = new int[legs.size()];
    leastFromFirst = new double[legs.size()];
    leastFromSecond = new double[legs.size()];
    lows = new double[legs.size()];
    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      firsts[i] = leg.end.first();
      seconds[i] = leg.end.second();
      leastFromFirst[i] = least(leg.fromStart);
      leastFromSecond[i] = least(leg.fromEnd);
    }
    mixFromStart = new double[places.length];
    mixFromEnd = new double[places.length];
  }

  private void estimate(Subgradient slope, LegEnd end, double[] fromStart, double[] fromEnd) {
    for (int i = 0; i < places.length; i++) {
      fromStart[i] = slope.underestimate(end.start(), places[i]);
      fromEnd[i] = slope.underestimate(end.end(), places[i]);
    }
  }

  int size() {
    return legs.size();
  }

  /**
   * Lowers an origin's distances to the places, by way of every leg.
   *
   * @return the last node on the way to the place with this index, or −1 if no leg is better
   */
  int lower(ShortestPathTree values, double[] distances, int place) {
    lastNode = -1;
    int lowest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < lows.length; i++) {
      double low =
          lesser(
              values.cost(firsts[i]) + leastFromFirst[i],
              values.cost(seconds[i]) + leastFromSecond[i]);
      lows[i] = low;
      if (low < least) {
        least = low;
        lowest = i;
      }
    }
    // The lowest leg first, since it rules out most of the others.
    if (lowest >= 0) {
      lowerBy(lowest, values, distances, place);
      lows[lowest] = Double.POSITIVE_INFINITY;
    }
    double ceiling = most(distances);
    for (int i = 0; i < lows.length; i++) {
      if (lows[i] < ceiling && lowerBy(i, values, distances, place)) {
        ceiling = most(distances);
      }
    }
    return lastNode;
  }

  private boolean lowerBy(int index, ShortestPathTree values, double[] distances, int place) {
    Leg leg = legs.get(index);
    double atStart = values.cost(firsts[index]);
    double atEnd = values.cost(seconds[index]);
    double[] fromStart = leg.fromStart;
    double[] fromEnd = leg.fromEnd;
    boolean lowers = false;
    for (int i = 0; i < distances.length; i++) {
      lowers |= atStart + fromStart[i] < distances[i] || atEnd + fromEnd[i] < distances[i];
    }
    if (!lowers || isHidden(index)) {
      return false;
    }
    Subgradient mix = leg.refraction == null ? null : leg.refraction.forRise(atEnd - atStart);
    if (mix != null) {
      fromStart = mixFromStart;
      fromEnd = mixFromEnd;
      estimate(mix, leg.end, fromStart, fromEnd);
    }
    double before = distances[place];
    for (int i = 0; i < distances.length; i++) {
      distances[i] = lesser(distances[i], lesser(atStart + fromStart[i], atEnd + fromEnd[i]));
    }
    if (distances[place] < before) {
      lastNode =
          atStart + fromStart[place] <= atEnd + fromEnd[place] ? firsts[index] : seconds[index];
    }
    return true;
  }

  private boolean isHidden(int index) {
    Leg leg = legs.get(index);
    if (!leg.isTested) {
      leg.isTested = true;
      if (hides.test(leg.end.hull())) {
        hidden.set(leg.index);
        leastFromFirst[index] = Double.POSITIVE_INFINITY;
        leastFromSecond[index] = Double.POSITIVE_INFINITY;
      } else {
        leg.refraction = Refraction.between(leg.end, cell);
      }
    }
    return leastFromFirst[index] == Double.POSITIVE_INFINITY;
  }

  private static double least(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = lesser(least, value);
    }
    return least;
  }

  private static double most(double[] values) {
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      most = value > most ? value : most;
    }
    return most;
  }

  /** No value here is NaN, and {@link Math#min} pays to allow for that. */
  private static double lesser(double a, double b) {
    return a < b ? a : b;
  }
}
