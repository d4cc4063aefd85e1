package io.gatepoint.api;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector twin of {@link FixedPower}: 2^(e·log₂ x) from two polynomials.
 *
 * <p>It does not use the Vector API's own POW, whose last bits change once the JIT compiler has
 * run; the same problem would then not always get the same answer.
 */
final class VectorPowers implements Powers {
  private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

  /** Adding this rounds to a whole number, and leaves that number in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);
  private static final long ONE_BITS = Double.doubleToRawLongBits(1);
  private static final long ROOT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));
  private static final double LN_2 = Math.log(2);

  private final FixedPower scalar;

  VectorPowers(FixedPower scalar) {
    this.scalar = scalar;
  }

  /** With fewer lanes the scalar kernel's tables are faster. */
  static boolean pays() {
    return LANES.length() >= 4;
  }

  @Override
  public void raise(double[] bases, double[] powers, int count) {
    int whole = LANES.loopBound(count);
    logarithms(bases, powers, whole, scalar.exponent());
    exponentials(powers, whole);
    for (int i = whole; i < count; i++) {
      powers[i] = scalar.of(bases[i]);
    }
  }

  // x = 2^k · m with m within √2 of 1, and ln m = 2·artanh(f) for f = (m − 1) / (m + 1).
  private static void logarithms(double[] xs, double[] out, int count, double times) {
    for (int i = 0; i < count; i += LANES.length()) {
      LongVector bits = DoubleVector.fromArray(LANES, xs, i).reinterpretAsLongs();
      LongVector biased = bits.add(ONE_BITS - ROOT_HALF_BITS).lanewise(VectorOperators.LSHR, 52);
      DoubleVector k = biased.add(ROUNDER_BITS - 1023).reinterpretAsDoubles().sub(ROUNDER);
      DoubleVector m =
          bits.sub(biased.lanewise(VectorOperators.LSHL, 52)).add(ONE_BITS).reinterpretAsDoubles();
      DoubleVector f = m.sub(1).div(m.add(1));
      DoubleVector f2 = f.mul(f);
      DoubleVector series = f2.mul(1.0 / 19).add(1.0 / 17);
      series = series.mul(f2).add(1.0 / 15).mul(f2).add(1.0 / 13).mul(f2).add(1.0 / 11);
      series = series.mul(f2).add(1.0 / 9).mul(f2).add(1.0 / 7).mul(f2).add(1.0 / 5);
      series = series.mul(f2).add(1.0 / 3).mul(f2).add(1);
      series.mul(f).mul(2 / LN_2).add(k).mul(times).intoArray(out, i);
    }
  }

  // 2^y = 2^n · e^t with n the nearest whole number to y, and e^t from its Taylor series.
  private static void exponentials(double[] ys, int count) {
    for (int i = 0; i < count; i += LANES.length()) {
      DoubleVector y = DoubleVector.fromArray(LANES, ys, i).max(-1000);
      DoubleVector rounded = y.add(ROUNDER);
      DoubleVector t = y.sub(rounded.sub(ROUNDER)).mul(LN_2);
      DoubleVector series = t.mul(1.0 / 479_001_600).add(1.0 / 39_916_800);
      series =
          series.mul(t).add(1.0 / 3_628_800).mul(t).add(1.0 / 362_880).mul(t).add(1.0 / 40_320);
      series = series.mul(t).add(1.0 / 5040).mul(t).add(1.0 / 720).mul(t).add(1.0 / 120);
      series = series.mul(t).add(1.0 / 24).mul(t).add(1.0 / 6).mul(t).add(0.5);
      series = series.mul(t).add(1).mul(t).add(1);
      LongVector n = rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52);
      series.reinterpretAsLongs().add(n).reinterpretAsDoubles().intoArray(ys, i);
    }
  }
}
