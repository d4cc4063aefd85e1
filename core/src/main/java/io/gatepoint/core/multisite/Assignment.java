package io.gatepoint.core.multisite;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Sites, with each point's nearest one and its true distance.
 *
 * @param sites the existing ones first
 * @param cost the sum of weight × distance
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and too long to box.
record Assignment(List<Position> sites, int[] siteOf, double[] distances, double cost) {
  /** Returns, for each site, the points that pass a test and are assigned to it, in order. */
  static int[][] groups(int[] siteOf, int sites, IntPredicate wanted) {
    int[] sizes = new int[sites];
    for (int point = 0; point < siteOf.length; point++) {
      sizes[siteOf[point]] += wanted.test(point) ? 1 : 0;
    }
    int[][] groups = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int point = siteOf.length - 1; point >= 0; point--) {
      if (wanted.test(point)) {
        groups[siteOf[point]][--sizes[siteOf[point]]] = point;
      }
    }
    return groups;
  }
}
