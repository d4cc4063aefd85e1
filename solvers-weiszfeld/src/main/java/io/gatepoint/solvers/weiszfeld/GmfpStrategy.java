package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.solvers.general.methods.Exponents;
import io.gatepoint.solvers.general.methods.NamedMethod;
import java.util.Map;

/** The multifacility procedure with exact gates, on each side (Franco Martín 2012, §4.1). */
public final class GmfpStrategy extends NamedMethod {
  /** Creates the strategy {@code gmfp}. */
  public GmfpStrategy() {
    super(GmfpSolver.NAME, Exponents.L1_AND_SMOOTH);
  }

  @Override
  public Map<Region, String> solvers(Territory territory) {
    return Map.of(Region.LEFT, GmfpSolver.NAME, Region.RIGHT, GmfpSolver.NAME);
  }
}
