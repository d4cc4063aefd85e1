package io.gatepoint.solvers.thesis.strategies;

import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.solvers.thesis.Exponents;
import java.util.Map;

/** Parlar's (1994) heuristic, over the whole plane at once. */
public final class MwpStrategy extends ThesisStrategy {
  /** Creates the strategy {@code mwp}. */
  public MwpStrategy() {
    super("mwp", Exponents.L1_AND_L2);
  }

  @Override
  public Map<Region, String> solvers(Territory territory) {
    return Map.of(Region.PLANE, "mwp");
  }
}
