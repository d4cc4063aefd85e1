package io.gatepoint.solvers.general.gates;

import io.gatepoint.api.Norm;

/**
 * The upward leg along which a norm has a given slope in x.
 *
 * @param run the leg's x for each unit of y
 * @param slopeY the y component of the subgradient that has that slope
 */
public record Ray(double run, double slopeY) {
  private static final long FARTHEST = Double.doubleToLongBits(1e30);

  /**
   * At the norm's full slope the leg lies along the axis, where rounding decides the subgradient.
   * Staying this far inside costs no more than rounding does.
   */
  private static final double INSIDE = 1 - 4e-15;

  /**
   * A smaller run is made 0. At a kink on the y axis bisection ends on the smallest double, and a
   * leg with that run would be neither on the kink nor measurably off it.
   */
  private static final double LEAST_RUN = 1e-150;

  /** Returns the ray with this slope, or with the nearest slope that the norm has. */
  public static Ray withSlope(Norm norm, double wanted) {
    double steepest = INSIDE * norm.length(1, 0);
    double slope = Math.max(-steepest, Math.min(steepest, wanted));
    double[] below = new double[2];
    double[] above = new double[2];
    // Doubles are ordered like their bits, so bisecting the bits takes 64 steps at any scale.
    long low = -FARTHEST;
    long high = FARTHEST;
    while (low + 1 < high) {
      long middle = (low >> 1) + (high >> 1) + (low & high & 1);
      norm.lengthAndGradient(doubleAt(middle), 1, below);
      if (below[0] < slope) {
        low = middle;
      } else {
        high = middle;
      }
    }
    norm.lengthAndGradient(doubleAt(low), 1, below);
    norm.lengthAndGradient(doubleAt(high), 1, above);
    double share = above[0] > below[0] ? (slope - below[0]) / (above[0] - below[0]) : 0;
    double run = Math.abs(doubleAt(high)) < LEAST_RUN ? 0 : doubleAt(high);
    return new Ray(run, below[1] + Math.max(0, Math.min(1, share)) * (above[1] - below[1]));
  }

  private static double doubleAt(long rank) {
    return Math.copySign(Double.longBitsToDouble(Math.abs(rank)), (double) rank);
  }
}
