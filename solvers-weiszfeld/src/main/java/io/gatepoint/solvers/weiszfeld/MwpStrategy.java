package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.solvers.general.methods.Exponents;
import io.gatepoint.solvers.general.methods.NamedMethod;
import java.util.Map;

/** Parlar's (1994) heuristic, over the whole plane at once. */
public final class MwpStrategy extends NamedMethod {
  /** Creates the strategy {@code mwp}. */
  public MwpStrategy() {
    super(MwpSolver.NAME, Exponents.L1_AND_L2);
  }

  @Override
  public Map<Region, String> solvers(Territory territory) {
    return Map.of(Region.PLANE, MwpSolver.NAME);
  }
}
