package io.gatepoint.solvers.thesis.strategies;

import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.solvers.thesis.Exponents;
import java.util.Map;

/** Derivatives on the ℓ1 side, and Weber steps by random search (Franco Martín 2012, §5.2). */
public final class GdaqStrategy extends ThesisStrategy {
  /** Creates the strategy {@code gdaq}. */
  public GdaqStrategy() {
    super("gdaq", Exponents.L1_AND_SMOOTH);
  }

  @Override
  public Map<Region, String> solvers(Territory territory) {
    return lineAndSides(
        territory, (own, other) -> own.exponent() == 1 ? "l1-derivatives" : "weber-ars");
  }
}
