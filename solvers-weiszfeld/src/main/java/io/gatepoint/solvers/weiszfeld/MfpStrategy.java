package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.solvers.general.methods.Exponents;
import io.gatepoint.solvers.general.methods.NamedMethod;
import java.util.Map;

/** The multifacility procedure on each side of the line (Franco Martín 2012, §4.1). */
public final class MfpStrategy extends NamedMethod {
  /** Creates the strategy {@code mfp}. */
  public MfpStrategy() {
    super(MfpSolver.NAME, Exponents.FINITE);
  }

  @Override
  public Map<Region, String> solvers(Territory territory) {
    return Map.of(Region.LEFT, MfpSolver.NAME, Region.RIGHT, MfpSolver.NAME);
  }
}
