package io.gatepoint.api;

import java.util.List;
import java.util.function.IntFunction;

/**
 * Demand points joined to a {@link NetworkTerritory}. Each method grows one shortest-path tree, and
 * any number of threads may call them at once. Every point can be reached from every place.
 */
public interface JoinedDemand {
  /** Hears of the places that a tree reaches. It is called millions of times. */
  @FunctionalInterface
  interface PlaceVisitor {
    /** Takes a place's index and its distance. */
    void visit(int place, double distance);
  }

  /**
   * Returns the number of places at which a site may be: the territory's {@linkplain
   * NetworkTerritory#junction junctions}, and then the others at which a point joins.
   */
  int places();

  /** Returns where a place is. A site there has the distances of that place. */
  Point place(int index);

  /** Returns the place at which a point joins. */
  int placeOf(int point);

  /** Returns the km in a straight line from a point to that place, which no distance counts. */
  double distanceToNetwork(int point);

  /**
   * Writes the distance from a site to each point: infinity if the site is too far from the
   * network.
   *
   * @return the number of junctions that the tree reached, as a measure of its work
   */
  int distancesFrom(Point site, double[] distances);

  /**
   * Finds each place's distance to the nearest of some points, where each point's own offset is
   * added to the distances to it. It visits the places for which that is under a limit. Offsets may
   * be negative, and may be rounded down.
   *
   * @return the number of junctions that the tree reached
   */
  int distancesTo(int[] points, double[] offsets, double limit, PlaceVisitor visitor);

  /** Returns each point's path, from where it joins the network back to where a site does. */
  IntFunction<List<Point>> pathsFrom(Point site);

  /** Returns sentences that name the points which are far from the network. */
  List<String> warnings();
}
