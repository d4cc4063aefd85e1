package io.gatepoint.solvers.general.gates;

import io.gatepoint.api.Norm;
import java.util.Arrays;

/** One norm's upward legs, sampled in order of their slope in x from −steepest to steepest. */
final class SlopeProfile {
  private static final int SAMPLES = 384;
  private static final double[] RUNS = new double[SAMPLES];

  static {
    Arrays.setAll(RUNS, i -> Math.tan(Math.PI * ((i + 0.5) / SAMPLES - 0.5)));
  }

  /**
   * Neighbouring samples differ by at most this share of the norm's range of slopes, but at a kink.
   */
  private static final double LARGEST_JUMP = 2.0 / SAMPLES;

  private final Norm norm;
  private final double steepest;
  private final double largestJump;
  private final double[] gradient = new double[2];
  private double[] slopes = new double[2 * SAMPLES];
  private double[] slopesY = new double[2 * SAMPLES];
  private double[] runs = new double[2 * SAMPLES];
  private int size;

  SlopeProfile(Norm norm, double steepest) {
    this.norm = norm;
    this.steepest = steepest;
    largestJump = 2 * steepest * LARGEST_JUMP;
    Ray leftmost = Ray.withSlope(norm, -steepest);
    Ray rightmost = Ray.withSlope(norm, steepest);
    add(-steepest, leftmost.slopeY(), leftmost.run());
    for (double run : RUNS) {
      if (run > leftmost.run() && run < rightmost.run()) {
        sample(run);
      }
    }
    fillUpTo(steepest, rightmost.run());
    add(steepest, rightmost.slopeY(), rightmost.run());
  }

  private void sample(double run) {
    norm.lengthAndGradient(run, 1, gradient);
    double slope = Math.min(steepest, gradient[0]);
    double slopeY = gradient[1];
    fillUpTo(slope, run);
    add(Math.max(slopes[size - 1], slope), slopeY, run);
  }

  /** Adds samples where the slope changes fast, as it does near an axis of a norm close to ℓ1. */
  private void fillUpTo(double slope, double run) {
    while (slope - slopes[size - 1] > largestJump
        && run - runs[size - 1] > 1e-15 * (1 + Math.abs(run))) {
      sample((runs[size - 1] + run) / 2);
    }
  }

  private void add(double slope, double slopeY, double run) {
    if (size == runs.length) {
      slopes = Arrays.copyOf(slopes, 2 * size);
      slopesY = Arrays.copyOf(slopesY, 2 * size);
      runs = Arrays.copyOf(runs, 2 * size);
    }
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

  /**
   * Returns a y that makes (slope, y) a subgradient at zero. Subgradients there form a convex set,
   * so interpolating between samples is safe.
   */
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
