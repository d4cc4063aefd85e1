package io.gatepoint.solvers.thesis.strategies;

import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.solvers.thesis.Exponents;
import java.util.Map;

/** The multifacility procedure on each side of the line (Franco Martín 2012, §4.1). */
public final class MfpStrategy extends ThesisStrategy {
  /** Creates the strategy {@code mfp}. */
  public MfpStrategy() {
    super("mfp", Exponents.FINITE);
  }

  @Override
  public Map<Region, String> solvers(Territory territory) {
    return Map.of(Region.LEFT, "mfp", Region.RIGHT, "mfp");
  }
}
