package io.gatepoint.solvers.ars;

import io.gatepoint.api.LpNorm;
import io.gatepoint.solvers.general.methods.Exponents;

/** Gate(1,q), Gate(1,∞), Gate(p,∞) or Gate(p,q), as the norms ask (Franco Martín 2012, §5.2). */
public final class GateStrategy extends ThreeRegionMethod {
  /** Creates the strategy {@code gate}. */
  public GateStrategy() {
    super("gate", Exponents.DIFFERENT);
  }

  @Override
  String solver(LpNorm own, LpNorm other) {
    if (own.exponent() == 1) {
      return DERIVATIVES;
    }
    return Exponents.isSmooth(own) && !Exponents.isSmooth(other)
        ? "weiszfeld"
        : RandomSearchSolver.NAME;
  }
}
