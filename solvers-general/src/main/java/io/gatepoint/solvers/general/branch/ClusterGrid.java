package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Side;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Demand sorted into the cells of a grid, so that neighbours can be judged together. */
final class ClusterGrid {
  private static final int POINTS_PER_CELL = 16;
  private static final int MOST_PER_AXIS = 48;
  private static final int SAMPLES = 256;

  /** The points, cluster by cluster. */
  final PointColumns points;

  /** Each cluster's weight at its centre of gravity. */
  final PointColumns centres;

  /** What rounding dropped from each centre's x and y. */
  final double[] roundingX;

  final double[] roundingY;

  /** How far each cluster reaches from its centre, along x and along y. */
  final double[] halfWidth;

  final double[] halfHeight;

  /** Where each cluster starts among the points, and lastly where they end. */
  final int[] starts;

  /** Weighted points, as parallel arrays. */
  static final class PointColumns {
    final double[] xs;
    final double[] ys;
    final double[] weights;

    /** Distances from the line. Deriving them from a far site's would lose digits. */
    final double[] depths;

    PointColumns(int size) {
      xs = new double[size];
      ys = new double[size];
      weights = new double[size];
      depths = new double[size];
    }
  }

  /**
   * One axis of the grid. It spans the bulk of a sample; outliers fall into the outermost cells.
   */
  private record GridAxis(double start, double scale, int cells) {
    static GridAxis over(IntToDoubleFunction coordinate, int size, int cells) {
      double[] sample = new double[Math.min(size, SAMPLES)];
      Arrays.setAll(sample, i -> coordinate.applyAsDouble((int) ((long) i * size / sample.length)));
      Arrays.sort(sample);
      double low = sample[sample.length / 100];
      double high = sample[sample.length - 1 - sample.length / 100];
      return new GridAxis(low, high > low ? cells / (high - low) : 0, cells);
    }

    int cellOf(double value) {
      return Math.max(0, Math.min(cells - 1, (int) ((value - start) * scale)));
    }
  }

  ClusterGrid(Demand demand, Line line, Side side) {
    int size = demand.size();
    int perAxis = (int) Math.min(MOST_PER_AXIS, 1 + Math.sqrt((double) size / POINTS_PER_CELL));
    GridAxis across = GridAxis.over(demand::x, size, perAxis);
    GridAxis up = GridAxis.over(demand::y, size, perAxis);
    CountingSort cells =
        new CountingSort(
            size,
            perAxis * perAxis,
            i -> across.cellOf(demand.x(i)) * perAxis + up.cellOf(demand.y(i)));
    points = new PointColumns(size);
    for (int i = 0; i < size; i++) {
      int at = cells.positions[i];
      points.xs[at] = demand.x(i);
      points.ys[at] = demand.y(i);
      points.weights[at] = demand.weight(i);
      points.depths[at] = side.sign() * line.signedDistance(demand.x(i), demand.y(i));
    }
    starts = Arrays.stream(cells.starts).distinct().toArray();
    centres = new PointColumns(size());
    roundingX = new double[size()];
    roundingY = new double[size()];
    halfWidth = new double[size()];
    halfHeight = new double[size()];
    for (int cluster = 0; cluster < size(); cluster++) {
      int first = starts[cluster];
      centres.weights[cluster] = PairwiseSum.of(first, starts[cluster + 1], i -> points.weights[i]);
      double x = meanFromFirst(points.xs, cluster);
      double y = meanFromFirst(points.ys, cluster);
      centres.xs[cluster] = points.xs[first] + x;
      centres.ys[cluster] = points.ys[first] + y;
      roundingX[cluster] = x - (centres.xs[cluster] - points.xs[first]);
      roundingY[cluster] = y - (centres.ys[cluster] - points.ys[first]);
      centres.depths[cluster] =
          PairwiseSum.of(first, starts[cluster + 1], i -> points.weights[i] * points.depths[i])
              / centres.weights[cluster];
      halfWidth[cluster] = farthest(points.xs, cluster, centres.xs[cluster]);
      halfHeight[cluster] = farthest(points.ys, cluster, centres.ys[cluster]);
    }
  }

  int size() {
    return starts.length - 1;
  }

  private double meanFromFirst(double[] column, int cluster) {
    double first = column[starts[cluster]];
    return PairwiseSum.of(
            starts[cluster], starts[cluster + 1], i -> points.weights[i] * (column[i] - first))
        / centres.weights[cluster];
  }

  private double farthest(double[] column, int cluster, double centre) {
    double farthest = 0;
    for (int i = starts[cluster]; i < starts[cluster + 1]; i++) {
      farthest = Math.max(farthest, Math.abs(column[i] - centre));
    }
    return farthest;
  }
}
