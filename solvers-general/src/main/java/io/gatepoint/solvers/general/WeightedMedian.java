package io.gatepoint.solvers.general;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Finds weighted medians by selection rather than sorting. */
public final class WeightedMedian {
  /** Pivots at this irrational share of the way are good in sorted and patterned demand alike. */
  private static final double PIVOT_SHARE = 0.381966;

  private WeightedMedian() {}

  /**
   * Returns the index of the lowest median: the least key that, with those below it, has half the
   * weight.
   */
  public static int indexOf(double[] keys, IntToDoubleFunction weightOf) {
    int[] candidates = new int[keys.length];
    Arrays.setAll(candidates, i -> i);
    double wanted = 0;
    for (int i = 0; i < keys.length; i++) {
      wanted += weightOf.applyAsDouble(i) / 2;
    }
    int count = candidates.length;
    while (true) {
      int pivot = candidates[(int) (count * PIVOT_SHARE)];
      double below = 0;
      double equal = 0;
      for (int i = 0; i < count; i++) {
        double weight = weightOf.applyAsDouble(candidates[i]);
        below += keys[candidates[i]] < keys[pivot] ? weight : 0;
        equal += keys[candidates[i]] == keys[pivot] ? weight : 0;
      }
      boolean lower = below >= wanted;
      if (!lower && below + equal >= wanted) {
        return pivot;
      }
      wanted -= lower ? 0 : below + equal;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        if (lower ? keys[candidates[i]] < keys[pivot] : keys[candidates[i]] > keys[pivot]) {
          candidates[kept++] = candidates[i];
        }
      }
      if (kept == 0) {
        return pivot;
      }
      count = kept;
    }
  }
}
