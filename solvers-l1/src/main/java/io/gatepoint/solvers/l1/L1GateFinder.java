package io.gatepoint.solvers.l1;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Gates;
import io.gatepoint.api.spi.Offer;

/**
 * Closed-form gates between ℓ1 and any norm, with any factor and angle (Franco Martín 2012, Theorem
 * 2.23 and, against ℓ∞, Corollary 2.27).
 */
public final class L1GateFinder implements GateFinder {
  private static final double NANOS_PER_GATE = 6;

  @Override
  public String name() {
    return "l1";
  }

  @Override
  public Offer offer(Norm from, Norm to) {
    return isL1(from) || isL1(to)
        ? Offer.proven(NANOS_PER_GATE)
        : Offer.declined("needs l1 on one side");
  }

  @Override
  public Gates prepare(Norm from, Norm to) {
    return isL1(to)
        ? new GridGates((LpNorm) to, from, /* siteOnGrid= */ true)
        : new GridGates((LpNorm) from, to, /* siteOnGrid= */ false);
  }

  static boolean isL1(Norm norm) {
    return norm instanceof LpNorm lp && lp.exponent() == 1;
  }
}
