package io.gatepoint.geo;

import io.gatepoint.api.Demand;
import io.gatepoint.api.DemandBuilder;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Parallel;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Merges large demand in a grid of longitude and latitude, for a first guess that is mostly within
 * the tolerance. The grid is finest at a centre, where distances curve most. It proves nothing.
 */
final class DegreeGrid {
  private static final int HALF = 28;
  private static final int SIDE = 2 * HALF;

  /** The sums of a cell: weight, and that times x, y, x², xy and y². */
  private static final int MOMENTS = 6;

  private static final int PARTS = 8;
  private static final double NANOS_PER_POINT = 10;

  private final Point centre;
  private final double perDegree;
  private final double[] sums = new double[MOMENTS * SIDE * SIDE];

  /**
   * Takes a sample of the demand, whose extent is the grid's. Other points join the outer cells.
   */
  DegreeGrid(Point centre, Demand sample) {
    this.centre = centre;
    double reach = Double.MIN_NORMAL * SIDE * SIDE;
    for (int i = 0; i < sample.size(); i++) {
      reach =
          Math.max(
              reach, Math.max(Math.abs(east(sample.x(i))), Math.abs(sample.y(i) - centre.y())));
    }
    perDegree = HALF * HALF / reach;
  }

  /** Returns about so many points from all over the demand, the heaviest among them. */
  static Demand sample(Demand demand, int count) {
    SplittableRandom random = new SplittableRandom(count);
    int[] chosen = new int[count];
    Arrays.setAll(chosen, i -> i == 0 ? demand.heaviest() : random.nextInt(demand.size()));
    return demand.subset(chosen);
  }

  private double east(double longitude) {
    double degrees = longitude - centre.x();
    return degrees - 360 * Trigonometry.nearestWhole(degrees / 360);
  }

  private int index(double degrees) {
    int step = Math.min(HALF - 1, (int) Math.sqrt(Math.abs(degrees) * perDegree));
    return degrees < 0 ? HALF - 1 - step : HALF + step;
  }

  private void add(double x, double y, double weight, double[] to) {
    int cell = MOMENTS * (SIDE * index(y) + index(x));
    to[cell] += weight;
    to[cell + 1] += weight * x;
    to[cell + 2] += weight * y;
    to[cell + 3] += weight * x * x;
    to[cell + 4] += weight * x * y;
    to[cell + 5] += weight * y * y;
  }

  /** Returns four points for each cell, which have its weight, centre of gravity and spread. */
  Demand merged(Demand demand, Parallel threads) {
    double[][] parts = new double[PARTS][sums.length];
    threads.inParallel(
        PARTS,
        NANOS_PER_POINT * demand.size(),
        part -> {
          int end = (int) ((part + 1L) * demand.size() / PARTS);
          for (int i = (int) ((long) part * demand.size() / PARTS); i < end; i++) {
            add(east(demand.x(i)), demand.y(i) - centre.y(), demand.weight(i), parts[part]);
          }
        });
    for (double[] part : parts) {
      Arrays.setAll(sums, i -> sums[i] + part[i]);
    }
    DemandBuilder merged = Demand.builder();
    for (int cell = 0; cell < sums.length; cell += MOMENTS) {
      if (sums[cell] > 0) {
        addPoints(cell, merged);
      }
    }
    return merged.build();
  }

  private void addPoints(int cell, DemandBuilder merged) {
    double weight = sums[cell];
    double x = sums[cell + 1] / weight;
    double y = sums[cell + 2] / weight;
    // The Cholesky factor of the cell's covariance.
    double xx = Math.sqrt(Math.max(0, sums[cell + 3] / weight - x * x));
    double varianceY = Math.max(0, sums[cell + 5] / weight - y * y);
    double most = Math.sqrt(varianceY);
    double xy =
        xx > 0 ? Math.max(-most, Math.min(most, (sums[cell + 4] / weight - x * y) / xx)) : 0;
    double yy = Math.sqrt(Math.max(0, varianceY - xy * xy));
    for (int corner = 0; corner < 4; corner++) {
      int along = corner < 2 ? -1 : 1;
      int across = corner % 2 == 0 ? -1 : 1;
      double latitude = centre.y() + y + along * xy + across * yy;
      merged.add(
          Math.IEEEremainder(centre.x() + x + along * xx, 360),
          Math.max(-90, Math.min(90, latitude)),
          weight / 4);
    }
  }
}
