package io.gatepoint.solvers.allocation.exact;

import io.gatepoint.api.Point;
import java.util.BitSet;

/** A set of points that one site may serve, with a site for it and that site's cost. */
final class CoveringColumn {
  final BitSet set;
  final int[] points;
  Point site;

  /** Once {@link #isSolved}, a cost that no allowed site can beat for these points. */
  double cost;

  boolean isSolved;

  CoveringColumn(BitSet set, Point site, double cost) {
    this.set = set;
    this.points = set.stream().toArray();
    this.site = site;
    this.cost = cost;
  }

  /** Returns what the points pay, less the cost. */
  double gain(double[] payments) {
    double sum = 0;
    for (int point : points) {
      sum += payments[point];
    }
    return sum - cost;
  }
}
