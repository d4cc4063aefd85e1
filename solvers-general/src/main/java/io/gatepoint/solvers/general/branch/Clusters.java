package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Demand;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Demand sorted into the cells of a grid, so that neighbours can be judged together. */
final class Clusters {
  private static final int POINTS_PER_CELL = 16;
  private static final int MOST_PER_AXIS = 48;
  private static final int SAMPLES = 256;

  /** The points, cluster by cluster. */
  final Places points;

  /** Each cluster's weight at its centre of gravity. */
  final Places centres;

  /** How far each cluster reaches from its centre, along x and along y. */
  final double[] halfWidth;

  final double[] halfHeight;

  /** Where each cluster starts among the points, and lastly where they end. */
  final int[] starts;

  /** Weighted places, as columns. */
  static final class Places {
    final double[] xs;
    final double[] ys;
    final double[] weights;

    Places(int size) {
      xs = new double[size];
      ys = new double[size];
      weights = new double[size];
    }
  }

  /**
   * One axis of the grid. It spans the bulk of a sample; outliers fall into the outermost cells.
   */
  private record Axis(double start, double scale, int cells) {
    static Axis over(IntToDoubleFunction coordinate, int size, int cells) {
      double[] sample = new double[Math.min(size, SAMPLES)];
      Arrays.setAll(sample, i -> coordinate.applyAsDouble((int) ((long) i * size / sample.length)));
      Arrays.sort(sample);
      double low = sample[sample.length / 100];
      double high = sample[sample.length - 1 - sample.length / 100];
      return new Axis(low, high > low ? cells / (high - low) : 0, cells);
    }

    int cellOf(double value) {
      return Math.max(0, Math.min(cells - 1, (int) ((value - start) * scale)));
    }
  }

  Clusters(Demand demand) {
    int size = demand.size();
    int perAxis = (int) Math.min(MOST_PER_AXIS, 1 + Math.sqrt((double) size / POINTS_PER_CELL));
    Axis across = Axis.over(demand::x, size, perAxis);
    Axis up = Axis.over(demand::y, size, perAxis);
    Buckets cells =
        new Buckets(
            size,
            perAxis * perAxis,
            i -> across.cellOf(demand.x(i)) * perAxis + up.cellOf(demand.y(i)));
    points = new Places(size);
    for (int i = 0; i < size; i++) {
      int at = cells.places[i];
      points.xs[at] = demand.x(i);
      points.ys[at] = demand.y(i);
      points.weights[at] = demand.weight(i);
    }
    starts = Arrays.stream(cells.starts).distinct().toArray();
    centres = new Places(size());
    halfWidth = new double[size()];
    halfHeight = new double[size()];
    for (int cluster = 0; cluster < size(); cluster++) {
      for (int i = starts[cluster]; i < starts[cluster + 1]; i++) {
        centres.weights[cluster] += points.weights[i];
      }
      centres.xs[cluster] = mean(points.xs, cluster);
      centres.ys[cluster] = mean(points.ys, cluster);
      halfWidth[cluster] = farthest(points.xs, cluster, centres.xs[cluster]);
      halfHeight[cluster] = farthest(points.ys, cluster, centres.ys[cluster]);
    }
  }

  int size() {
    return starts.length - 1;
  }

  private double mean(double[] column, int cluster) {
    double first = column[starts[cluster]];
    double sum = 0;
    for (int i = starts[cluster]; i < starts[cluster + 1]; i++) {
      sum += points.weights[i] * (column[i] - first);
    }
    return first + sum / centres.weights[cluster];
  }

  private double farthest(double[] column, int cluster, double centre) {
    double farthest = 0;
    for (int i = starts[cluster]; i < starts[cluster + 1]; i++) {
      farthest = Math.max(farthest, Math.abs(column[i] - centre));
    }
    return farthest;
  }
}
