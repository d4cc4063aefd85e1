package io.gatepoint.solvers.linf;

import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Gates;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.solvers.l1.L1GateFinder;

/**
 * Closed-form gates between ℓ∞ and any norm, with any factor and angle (Franco Martín 2012, Theorem
 * 2.28).
 */
public final class LinfGateFinder implements GateFinder {
  @Override
  public String name() {
    return "linf";
  }

  @Override
  public Offer offer(Norm from, Norm to) {
    if (!DiagonalTurn.applies(from) && !DiagonalTurn.applies(to)) {
      return Offer.declined("needs linf on one side");
    }
    return DiagonalTurn.L1_IS_PRESENT
        ? new L1GateFinder().offer(DiagonalTurn.asL1(from), DiagonalTurn.asL1(to))
        : DiagonalTurn.WITHOUT_L1;
  }

  @Override
  public Gates prepare(Norm from, Norm to) {
    return new L1GateFinder().prepare(DiagonalTurn.asL1(from), DiagonalTurn.asL1(to));
  }
}
