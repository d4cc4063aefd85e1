package io.gatepoint.solvers.l1;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.Search;
import java.util.Arrays;

/** The best site for a grid while the gates stay where they are: a weighted median on each axis. */
final class Medians {
  private Medians() {}

  static Point of(Search search, Grid grid) {
    Demand demand = search.throughGates(search.task().side().orElse(Side.LEFT), search.start());
    Point first = demand.point(median(demand, grid, 0));
    Point second = demand.point(median(demand, grid, 1));
    if (grid.sin() == 0) {
      return new Point(first.x(), second.y());
    }
    return grid.from(first, 0, grid.along(1, second.x() - first.x(), second.y() - first.y()));
  }

  /** Returns the index of a weighted median along an axis, by selection rather than sorting. */
  private static int median(Demand demand, Grid grid, int axis) {
    int[] rivals = new int[demand.size()];
    double[] keys = new double[demand.size()];
    Arrays.setAll(rivals, i -> i);
    Arrays.setAll(keys, i -> grid.along(axis, demand.x(i), demand.y(i)));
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
        return pivot;
      }
      wanted -= lower ? 0 : below + equal;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        if (lower ? keys[rivals[i]] < keys[pivot] : keys[rivals[i]] > keys[pivot]) {
          rivals[kept++] = rivals[i];
        }
      }
      if (kept == 0) {
        return pivot;
      }
      count = kept;
    }
  }
}
