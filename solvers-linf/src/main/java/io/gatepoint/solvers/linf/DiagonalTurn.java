package io.gatepoint.solvers.linf;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.Offer;

/** Rewrites ℓ∞ as the ℓ1 norm with the same lengths. */
final class DiagonalTurn {
  static final Offer WITHOUT_L1 = Offer.declined("needs io.gatepoint:gatepoint-solvers-l1");

  /** An embedder may leave out any specialised module, also the one that this one builds on. */
  static final boolean L1_IS_PRESENT = isPresent("io.gatepoint.solvers.l1.L1GateFinder");

  private DiagonalTurn() {}

  private static boolean isPresent(String className) {
    try {
      Class.forName(className, false, DiagonalTurn.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  static boolean applies(Norm norm) {
    return norm instanceof LpNorm lp && Double.isInfinite(lp.exponent());
  }

  /** Returns ℓ∞ as max(|x|, |y|) = (|x + y| + |x − y|) / 2, and any other norm as it is. */
  static Norm asL1(Norm norm) {
    return applies(norm) && norm instanceof LpNorm lp
        ? Norm.lp(1).scaled(lp.factor() * Math.sqrt(0.5)).turned(lp.angle() + 45)
        : norm;
  }
}
