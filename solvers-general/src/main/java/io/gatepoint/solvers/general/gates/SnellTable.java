package io.gatepoint.solvers.general.gates;

import io.gatepoint.api.spi.Trips;

/**
 * Pairs of legs that obey Snell's law, for guessing gates. The row that fits a trip is the one
 * whose two runs, times the trip's depth and height, add up to its own run.
 */
final class SnellTable {
  private final double[] slopes;
  private final double[] firstRuns;
  private final double[] lastRuns;
  private final boolean firstIsDearer;

  SnellTable(SlopeProfile first, SlopeProfile last, boolean firstIsDearer) {
    this.firstIsDearer = firstIsDearer;
    int rows = first.size() + last.size() - 2;
    slopes = new double[rows];
    firstRuns = new double[rows];
    lastRuns = new double[rows];
    slopes[0] = first.slope(0);
    firstRuns[0] = first.run(0);
    lastRuns[0] = last.run(0);
    int i = 1;
    int j = 1;
    for (int row = 1; row < rows - 1; row++) {
      boolean takeFirst =
          j == last.size() - 1 || (i < first.size() - 1 && first.slope(i) <= last.slope(j));
      slopes[row] = takeFirst ? first.slope(i) : last.slope(j);
      firstRuns[row] = takeFirst ? first.run(i++) : first.runBefore(i, slopes[row]);
      lastRuns[row] = takeFirst ? last.runBefore(j, slopes[row]) : last.run(j++);
    }
    slopes[rows - 1] = first.slope(i);
    firstRuns[rows - 1] = first.run(i);
    lastRuns[rows - 1] = last.run(j);
  }

  /** All ones for a negative number and zero otherwise: a search step that needs no branch. */
  static int maskIfNegative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >> 63);
  }

  /** Writes a guess at each gate, and how far the gate moves for a unit of slope there. */
  void guess(Trips trips, double[] inverseCurvature) {
    double height = trips.height();
    for (int i = 0; i < trips.size(); i++) {
      double offset = trips.offset()[i];
      double depth = trips.depth()[i];
      int row = 0;
      for (int span = slopes.length - 1; span > 1; span -= span >> 1) {
        int probe = row + (span >> 1);
        double excess = depth * firstRuns[probe] + height * lastRuns[probe] + offset;
        row += (span >> 1) & maskIfNegative(excess);
      }
      double firstStart = depth * firstRuns[row];
      double lastStart = height * lastRuns[row];
      double firstSpan = depth * firstRuns[row + 1] - firstStart;
      double lastSpan = height * lastRuns[row + 1] - lastStart;
      double inverse = 1 / (firstSpan + lastSpan + Double.MIN_NORMAL);
      double share = Math.max(0, Math.min(1, -(offset + firstStart + lastStart) * inverse));
      // The dearer norm's runs are bounded, so its leg gives the better-conditioned gate. A start
      // on the line is its own gate, unless it does better to follow the line first.
      trips.gate()[i] =
          firstIsDearer || (depth == 0 && share > 0 && share < 1)
              ? offset + firstStart + share * firstSpan
              : -(lastStart + share * lastSpan);
      inverseCurvature[i] =
          firstSpan * inverse * lastSpan / (slopes[row + 1] - slopes[row] + 1e-300);
    }
  }
}
