package io.gatepoint.solvers.general.squares;

import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.Strategy;
import java.util.Map;
import java.util.Optional;

/** Big square, small square: one search of the whole plane, with a proof, for any norms. */
public final class BsssStrategy implements Strategy {
  @Override
  public String name() {
    return BsssSolver.NAME;
  }

  @Override
  public Optional<String> refusal(Territory territory) {
    return BsssSolver.refusal(territory);
  }

  @Override
  public Map<Region, String> solvers(Territory territory) {
    return Map.of(Region.PLANE, BsssSolver.NAME);
  }
}
