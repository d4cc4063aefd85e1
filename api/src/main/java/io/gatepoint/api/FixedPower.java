package io.gatepoint.api;

import java.util.Arrays;

/**
 * Raises numbers in [0, 2] to one exponent, within a few ulps and several times faster than {@link
 * Math#pow}.
 *
 * <p>Writing x = 2^k · c · (1 + ε), with c the first eight bits of the mantissa, the powers of 2^k
 * and c come from tables and that of 1 + ε from seven terms of the binomial series.
 */
final class FixedPower implements Powers {
  private static final int STEPS = 256;
  private static final int OCTAVES = 64;

  /** Beyond this exponent seven terms are too few. */
  private static final double LARGEST_TABLED = 8;

  private static final long MANTISSA = (1L << 52) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final double[] INVERSES = new double[STEPS];

  static {
    Arrays.setAll(INVERSES, step -> 1.0 / (1 + (double) step / STEPS));
  }

  private final double exponent;
  private final double[] ofOctave;
  private final double[] ofStep = new double[STEPS];
  private final double c2;
  private final double c3;
  private final double c4;
  private final double c5;
  private final double c6;

  FixedPower(double exponent) {
    this.exponent = exponent;
    ofOctave = new double[Math.abs(exponent) <= LARGEST_TABLED ? OCTAVES : 0];
    Arrays.setAll(ofOctave, octave -> Math.pow(Math.scalb(1.0, 1 - octave), exponent));
    Arrays.setAll(ofStep, step -> Math.pow(1 + (double) step / STEPS, exponent));
    c2 = exponent * (exponent - 1) / 2;
    c3 = c2 * (exponent - 2) / 3;
    c4 = c3 * (exponent - 3) / 4;
    c5 = c4 * (exponent - 4) / 5;
    c6 = c5 * (exponent - 5) / 6;
  }

  double exponent() {
    return exponent;
  }

  @Override
  public void raise(double[] bases, double[] powers, int count) {
    for (int i = 0; i < count; i++) {
      powers[i] = of(bases[i]);
    }
  }

  double of(double x) {
    long bits = Double.doubleToRawLongBits(x);
    int octave = 1024 - (int) (bits >>> 52);
    if (octave < 0 || octave >= ofOctave.length) {
      return x == 0 && exponent > 0 ? 0 : Math.pow(x, exponent);
    }
    int step = (int) (bits >>> 44) & (STEPS - 1);
    double e = Double.longBitsToDouble((bits & MANTISSA) | ONE) * INVERSES[step] - 1;
    double e2 = e * e;
    double series = e * exponent + e2 * ((c2 + e * c3) + e2 * (c4 + e * c5 + e2 * c6));
    double tabled = ofOctave[octave] * ofStep[step];
    return tabled + tabled * series;
  }
}
