package io.gatepoint.geo;

import java.util.stream.IntStream;

/**
 * Sines, cosines and angles from short tables and Taylor's series. They are good to a few units in
 * the last place, several times faster than {@link Math}'s, and the same on every machine.
 */
final class Trigonometry {
  private static final int TANGENT_STEPS = 64;

  /** Adding this leaves no bits for a fraction. */
  private static final double ROUNDER = 0x1.8p52;

  /** The sines of whole degrees from −180 to 270, which are exact at right angles. */
  private static final double[] SINES =
      IntStream.rangeClosed(-180, 270).mapToDouble(Trigonometry::sineOfWhole).toArray();

  /** The angles whose halves have the tangents 0, 1/64, 2/64 and so on, up to 3. */
  private static final double[] ANGLES =
      IntStream.rangeClosed(0, 3 * TANGENT_STEPS)
          .mapToDouble(k -> 2 * StrictMath.atan((double) k / TANGENT_STEPS))
          .toArray();

  private Trigonometry() {}

  private static double sineOfWhole(int degrees) {
    int folded = degrees > 90 ? 180 - degrees : degrees < -90 ? -180 - degrees : degrees;
    return StrictMath.sin(Math.toRadians(folded));
  }

  /** The same as {@link Math#rint} for small numbers, and quick before the JIT has optimised it. */
  static double nearestWhole(double value) {
    return value + ROUNDER - ROUNDER;
  }

  /** Takes −180° to 180°. */
  static double sinDegrees(double degrees) {
    double whole = nearestWhole(degrees);
    double rest = Math.toRadians(degrees - whole);
    int at = (int) whole + 180;
    return SINES[at] * smallCos(rest) + SINES[at + 90] * smallSin(rest);
  }

  /** Takes −180° to 180°. */
  static double cosDegrees(double degrees) {
    double whole = nearestWhole(degrees);
    double rest = Math.toRadians(degrees - whole);
    int at = (int) whole + 180;
    return SINES[at + 90] * smallCos(rest) - SINES[at] * smallSin(rest);
  }

  /** Takes up to 0.012 radians. */
  static double smallSin(double x) {
    double square = x * x;
    return x + x * square * (-1.0 / 6 + square * (1.0 / 120 - square * (1.0 / 5040)));
  }

  /** Takes up to 0.012 radians. */
  static double smallCos(double x) {
    double square = x * x;
    return 1 + square * (-0.5 + square * (1.0 / 24 - square * (1.0 / 720)));
  }

  /** Returns the angle, from 0 to 140°, that has this sine and cosine. */
  static double angle(double sin, double cos) {
    double half = sin / (1 + cos);
    double steps = nearestWhole(half * TANGENT_STEPS);
    double near = steps * (1.0 / TANGENT_STEPS);
    double x = (half - near) / (1 + half * near);
    double square = x * x;
    return ANGLES[(int) steps]
        + 2 * (x + x * square * (-1.0 / 3 + square * (0.2 - square * (1.0 / 7))));
  }
}
