package io.gatepoint.solvers.general.methods;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import java.util.Arrays;

/** Finds weighted medians by selection rather than sorting. */
public final class WeightedMedian {
  private WeightedMedian() {}

  /** Returns a demand point that is a weighted median along the direction (ux, uy). */
  public static Point along(Demand demand, double ux, double uy) {
    int[] rivals = new int[demand.size()];
    double[] keys = new double[demand.size()];
    Arrays.setAll(rivals, i -> i);
    Arrays.setAll(keys, i -> ux * demand.x(i) + uy * demand.y(i));
    double wanted = demand.totalWeight() / 2;
    int count = rivals.length;
    while (true) {
      // An irrational stride picks good pivots in sorted and in patterned demand alike.
      int pivot = rivals[(int) (count * 0.381966)];
      double below = 0;
      double equal = 0;
      for (int i = 0; i < count; i++) {
        double weight = demand.weight(rivals[i]);
        below += keys[rivals[i]] < keys[pivot] ? weight : 0;
        equal += keys[rivals[i]] == keys[pivot] ? weight : 0;
      }
      boolean lower = below >= wanted;
      if (!lower && below + equal >= wanted) {
        return demand.point(pivot);
      }
      wanted -= lower ? 0 : below + equal;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        if (lower ? keys[rivals[i]] < keys[pivot] : keys[rivals[i]] > keys[pivot]) {
          rivals[kept++] = rivals[i];
        }
      }
      if (kept == 0) {
        return demand.point(pivot);
      }
      count = kept;
    }
  }
}
