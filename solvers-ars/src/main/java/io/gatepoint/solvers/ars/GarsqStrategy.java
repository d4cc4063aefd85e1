package io.gatepoint.solvers.ars;

import io.gatepoint.api.LpNorm;
import io.gatepoint.solvers.general.methods.Exponents;

/** Random search on both sides, from the median triangle on ℓ1's (Franco Martín 2012, §5.2). */
public final class GarsqStrategy extends ThreeRegionMethod {
  /** Creates the strategy {@code garsq}. */
  public GarsqStrategy() {
    super("garsq", Exponents.L1_AND_SMOOTH);
  }

  @Override
  String solver(LpNorm own, LpNorm other) {
    return RandomSearchSolver.NAME;
  }
}
