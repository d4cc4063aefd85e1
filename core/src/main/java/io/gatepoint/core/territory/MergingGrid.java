package io.gatepoint.core.territory;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Merges demand into the cells of a grid, each side apart.
 *
 * <p>A distance is convex in the demand point too, so by Jensen's inequality a cell's weight at its
 * centre of gravity never costs more than its points do. The merged demand thus gives true lower
 * bounds, and errs only by the square of the cell's size.
 */
final class MergingGrid {
  // The grid is askew, so that the kinks of street grids do not run along its rows.
  private static final double COS = Math.cos(0.41);
  private static final double SIN = Math.sin(0.41);

  /** Adding this leaves the nearest whole number in the low bits, which is cheaper than a cast. */
  private static final double ROUNDER = 0x1.8p52;

  private static final int SAMPLES = 128;
  private static final int POINTS_PER_CELL = 16;
  private static final int MOST_PER_AXIS = 64;

  private final Layout layout;

  /** For each side and cell: the weight, and the weighted sums of x and y from the origin. */
  private final double[] sums;

  /** The grid: a point's cell is (scale·(turned coordinate) + shift), clamped, on each axis. */
  private record Layout(
      Point origin, int perAxis, double scaleA, double shiftA, double scaleB, double shiftB) {
    /** Fits a grid to the bulk of a sample; outliers fall into the outermost cells. */
    static Layout around(Demand demand) {
      int perAxis =
          (int) Math.min(MOST_PER_AXIS, 1 + Math.sqrt((double) demand.size() / POINTS_PER_CELL));
      Point origin = demand.point(demand.heaviest());
      double[] as = new double[SAMPLES];
      double[] bs = new double[SAMPLES];
      for (int i = 0; i < SAMPLES; i++) {
        int index = (int) (demand.size() * (i * 0.6180339887498949 % 1));
        double x = demand.x(index) - origin.x();
        double y = demand.y(index) - origin.y();
        as[i] = COS * x + SIN * y;
        bs[i] = COS * y - SIN * x;
      }
      Arrays.sort(as);
      Arrays.sort(bs);
      double scaleA = (perAxis - 2) / (as[SAMPLES - 3] - as[2] + 1e-200);
      double scaleB = (perAxis - 2) / (bs[SAMPLES - 3] - bs[2] + 1e-200);
      return new Layout(origin, perAxis, scaleA, 1 - scaleA * as[2], scaleB, 1 - scaleB * bs[2]);
    }
  }

  private MergingGrid(Layout layout) {
    this.layout = layout;
    sums = new double[2 * 3 * layout.perAxis() * layout.perAxis()];
  }

  /** Fills each chunk of the columns and merges it, in one pass, while it is still in the cache. */
  static MergingGrid of(Demand demand, SplitDemand columns, IntConsumer filler, Workers workers) {
    Layout layout = Layout.around(demand);
    // The stripes depend on the size alone, so that the sums do not depend on the threads.
    MergingGrid[] stripes = new MergingGrid[Math.max(1, Math.min(8, demand.size() / 40_000))];
    workers.run(
        stripes.length,
        2 * SplitDemand.NANOS_TO_SPLIT * demand.size(),
        (stripe, slot) -> {
          stripes[stripe] = new MergingGrid(layout);
          for (int chunk = stripe; chunk < columns.chunks(); chunk += stripes.length) {
            filler.accept(chunk);
            stripes[stripe].add(columns, chunk);
          }
        });
    for (int stripe = 1; stripe < stripes.length; stripe++) {
      stripes[0].add(stripes[stripe]);
    }
    return stripes[0];
  }

  private void add(SplitDemand columns, int chunk) {
    add(columns, columns.from(chunk, Side.LEFT), columns.to(chunk, Side.LEFT), 0);
    add(columns, columns.from(chunk, Side.RIGHT), columns.to(chunk, Side.RIGHT), sums.length / 2);
  }

  private void add(SplitDemand columns, int from, int to, int base) {
    int perAxis = layout.perAxis();
    double originX = layout.origin().x();
    double originY = layout.origin().y();
    double ax = layout.scaleA() * COS;
    double ay = layout.scaleA() * SIN;
    double bx = layout.scaleB() * -SIN;
    double by = layout.scaleB() * COS;
    double shiftA = layout.shiftA() - 0.5 + ROUNDER;
    double shiftB = layout.shiftB() - 0.5 + ROUNDER;
    for (int i = from; i < to; i++) {
      double x = columns.xs[i] - originX;
      double y = columns.ys[i] - originY;
      double weight = columns.weights[i];
      int cell =
          base
              + 3
                  * (index(ax * x + ay * y + shiftA, perAxis) * perAxis
                      + index(bx * x + by * y + shiftB, perAxis));
      sums[cell] += weight;
      sums[cell + 1] += weight * x;
      sums[cell + 2] += weight * y;
    }
  }

  // Beyond 2^31 cells away the low bits wrap round. Any cell is a valid one, if a poor one.
  private static int index(double rounded, int perAxis) {
    return Math.max(0, Math.min(perAxis - 1, (int) Double.doubleToRawLongBits(rounded)));
  }

  private void add(MergingGrid other) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += other.sums[i];
    }
  }

  int filledOnLeft() {
    return filled(sums.length / 2);
  }

  private int filled(int end) {
    int count = 0;
    for (int cell = 0; cell < end; cell += 3) {
      count += sums[cell] > 0 ? 1 : 0;
    }
    return count;
  }

  /** Returns a point for each cell that holds any, the left side's first. */
  Demand merged() {
    double[][] columns = new double[3][filled(sums.length)];
    int point = 0;
    for (int cell = 0; cell < sums.length; cell += 3) {
      if (sums[cell] > 0) {
        columns[0][point] = layout.origin().x() + sums[cell + 1] / sums[cell];
        columns[1][point] = layout.origin().y() + sums[cell + 2] / sums[cell];
        columns[2][point++] = sums[cell];
      }
    }
    return Demand.of(columns[0], columns[1], columns[2]);
  }
}
