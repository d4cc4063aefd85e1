package io.gatepoint.solvers.general.branch;

/**
 * What points gain by switching to their second route as the site moves. Each is a plane, the
 * second route's extra cost, which counts where it is negative.
 */
final class Switches implements Minorant {
  private final double[] extra;
  private final double[] extraX;
  private final double[] extraY;
  private int size;

  Switches(int capacity) {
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
  public Height at(double dx, double dy) {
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
    return new Height(value, slopeX, slopeY);
  }

  private static double masked(double value, long mask) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & mask);
  }
}
