package io.gatepoint.solvers.general.gates;

import io.gatepoint.api.Norm;
import java.util.Arrays;

/** One norm's upward legs, sampled in order of their slope in x from −steepest to steepest. */
final class SlopeProfile {
  private static final int SAMPLES = 128;
  private static final double[] RUNS = new double[SAMPLES];

  static {
    Arrays.setAll(RUNS, i -> Math.tan(Math.PI * ((i + 0.5) / SAMPLES - 0.5)));
  }

  private final double[] slopes = new double[SAMPLES + 2];
  private final double[] slopesY = new double[SAMPLES + 2];
  private final double[] runs = new double[SAMPLES + 2];
  private int size;

  SlopeProfile(Norm norm, double steepest) {
    Ray leftmost = Ray.withSlope(norm, -steepest);
    Ray rightmost = Ray.withSlope(norm, steepest);
    add(-steepest, leftmost.slopeY(), leftmost.run());
    double[] gradient = new double[2];
    for (double run : RUNS) {
      if (run > leftmost.run() && run < rightmost.run()) {
        norm.lengthAndGradient(run, 1, gradient);
        add(Math.max(slopes[size - 1], Math.min(steepest, gradient[0])), gradient[1], run);
      }
    }
    add(steepest, rightmost.slopeY(), rightmost.run());
  }

  private void add(double slope, double slopeY, double run) {
    slopes[size] = slope;
    slopesY[size] = slopeY;
    runs[size++] = run;
  }

  int size() {
    return size;
  }

  double slope(int sample) {
    return slopes[sample];
  }

  double run(int sample) {
    return runs[sample];
  }

  /**
   * Estimates the run at a slope between those of the samples {@code next − 1} and {@code next}.
   */
  double runBefore(int next, double slope) {
    return next == 0 ? runs[0] : between(runs, Math.min(next, size - 1) - 1, slope);
  }

  /** Returns a y that makes (slope, y) a subgradient at zero: a chord of the dual ball. */
  double slopeYAt(double slope) {
    int low = 0;
    for (int span = size - 1; span > 1; span -= span >> 1) {
      low += (span >> 1) & SnellTable.maskIfNegative(slopes[low + (span >> 1)] - slope);
    }
    return between(slopesY, low, slope);
  }

  private double between(double[] values, int low, double slope) {
    double width = slopes[low + 1] - slopes[low];
    double share = width > 0 ? Math.min(1, (slope - slopes[low]) / width) : 0;
    return (1 - share) * values[low] + share * values[low + 1];
  }
}
