package io.gatepoint.solvers.thesis.strategies;

import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.solvers.thesis.Exponents;
import java.util.Map;

/** Random search on both sides, from the median triangle on ℓ1's (Franco Martín 2012, §5.2). */
public final class GarsqStrategy extends ThesisStrategy {
  /** Creates the strategy {@code garsq}. */
  public GarsqStrategy() {
    super("garsq", Exponents.L1_AND_SMOOTH);
  }

  @Override
  public Map<Region, String> solvers(Territory territory) {
    return lineAndSides(territory, (own, other) -> "ars");
  }
}
