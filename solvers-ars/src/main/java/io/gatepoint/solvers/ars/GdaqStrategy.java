package io.gatepoint.solvers.ars;

import io.gatepoint.api.LpNorm;
import io.gatepoint.solvers.general.methods.Exponents;

/** Derivatives on the ℓ1 side, and Weber steps by random search (Franco Martín 2012, §5.2). */
public final class GdaqStrategy extends ThreeRegionMethod {
  /** Creates the strategy {@code gdaq}. */
  public GdaqStrategy() {
    super("gdaq", Exponents.L1_AND_SMOOTH);
  }

  @Override
  String solver(LpNorm own, LpNorm other) {
    return own.exponent() == 1 ? DERIVATIVES : WeberSearchSolver.NAME;
  }
}
