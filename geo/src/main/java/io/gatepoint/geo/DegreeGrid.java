package io.gatepoint.geo;

import io.gatepoint.api.Demand;
import io.gatepoint.api.DemandBuilder;

/**
 * Merges large demand in a grid of longitude and latitude, for a first guess. It proves nothing.
 */
final class DegreeGrid {
  private static final int SIDE = 128;

  private DegreeGrid() {}

  /** Returns each cell's weight at its centre of gravity. */
  static Demand merged(Demand demand) {
    double west = demand.x(0);
    double east = west;
    double south = demand.y(0);
    double north = south;
    for (int i = 0; i < demand.size(); i++) {
      west = demand.x(i) < west ? demand.x(i) : west;
      east = demand.x(i) > east ? demand.x(i) : east;
      south = demand.y(i) < south ? demand.y(i) : south;
      north = demand.y(i) > north ? demand.y(i) : north;
    }
    // The last points are just short of the grid's edge, and a span of 0 is one cell.
    double columns = (SIDE - 0.5) / Math.max(east - west, Double.MIN_NORMAL * SIDE);
    double rows = (SIDE - 0.5) / Math.max(north - south, Double.MIN_NORMAL * SIDE);
    double[] sums = new double[3 * SIDE * SIDE];
    for (int i = 0; i < demand.size(); i++) {
      double x = demand.x(i) - west;
      double y = demand.y(i) - south;
      int cell = 3 * (SIDE * (int) (y * rows) + (int) (x * columns));
      sums[cell] += demand.weight(i);
      sums[cell + 1] += demand.weight(i) * x;
      sums[cell + 2] += demand.weight(i) * y;
    }
    DemandBuilder merged = Demand.builder();
    for (int cell = 0; cell < sums.length; cell += 3) {
      double weight = sums[cell];
      if (weight > 0) {
        merged.add(
            west + sums[cell + 1] / weight,
            Math.min(north, south + sums[cell + 2] / weight),
            weight);
      }
    }
    return merged.build();
  }
}
