package io.gatepoint.solvers.thesis.strategies;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.solvers.thesis.Exponents;
import java.util.Map;

/** Gate(1,q), Gate(1,∞), Gate(p,∞) or Gate(p,q), as the norms ask (Franco Martín 2012, §5.2). */
public final class GateStrategy extends ThesisStrategy {
  /** Creates the strategy {@code gate}. */
  public GateStrategy() {
    super("gate", Exponents.DIFFERENT);
  }

  @Override
  public Map<Region, String> solvers(Territory territory) {
    return lineAndSides(territory, GateStrategy::solver);
  }

  private static String solver(LpNorm own, LpNorm other) {
    if (own.exponent() == 1) {
      return "l1-derivatives";
    }
    return Exponents.isSmooth(own) && !Exponents.isSmooth(other) ? "weiszfeld" : "ars";
  }
}
