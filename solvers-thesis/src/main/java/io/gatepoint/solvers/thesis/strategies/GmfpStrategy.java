package io.gatepoint.solvers.thesis.strategies;

import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.solvers.thesis.Exponents;
import java.util.Map;

/** The multifacility procedure with exact gates, on each side (Franco Martín 2012, §4.1). */
public final class GmfpStrategy extends ThesisStrategy {
  /** Creates the strategy {@code gmfp}. */
  public GmfpStrategy() {
    super("gmfp", Exponents.L1_AND_SMOOTH);
  }

  @Override
  public Map<Region, String> solvers(Territory territory) {
    return Map.of(Region.LEFT, "gmfp", Region.RIGHT, "gmfp");
  }
}
