package io.gatepoint.solvers.general.branch;

import io.gatepoint.solvers.general.cuts.AffineFunction;

/**
 * What demand saves by switching routes as the site moves. Each term is the extra cost of a point's
 * second route, which is affine in the site's step and counts only where it is negative.
 */
final class RouteSavings implements Minorant {
  private final double[] extra;
  private final double[] extraX;
  private final double[] extraY;
  private int size;

  RouteSavings(int capacity) {
    extra = new double[capacity];
    extraX = new double[capacity];
    extraY = new double[capacity];
  }

  void clear() {
    size = 0;
  }

  void add(double atSite, double slopeX, double slopeY) {
    extra[size] = atSite;
    extraX[size] = slopeX;
    extraY[size++] = slopeY;
  }

  @Override
  public AffineFunction at(double dx, double dy) {
    double value = 0;
    double slopeX = 0;
    double slopeY = 0;
    for (int i = 0; i < size; i++) {
      double here = extra[i] + extraX[i] * dx + extraY[i] * dy;
      // A mask rather than a branch, which scattered demand would mispredict.
      long negative = Double.doubleToRawLongBits(here) >> 63;
      value += masked(here, negative);
      slopeX += masked(extraX[i], negative);
      slopeY += masked(extraY[i], negative);
    }
    return new AffineFunction(value, slopeX, slopeY);
  }

  private static double masked(double value, long mask) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & mask);
  }
}
