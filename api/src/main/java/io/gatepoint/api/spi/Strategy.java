package io.gatepoint.api.spi;

import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import java.util.Map;
import java.util.Optional;

/** A named method: it says which {@link RegionSolver} takes which region. */
public interface Strategy extends Provider {
  /** Returns why the method does not apply to a territory, as in "needs ℓ1 on one side". */
  Optional<String> refusal(Territory territory);

  /**
   * Returns a solver's name for each region of a territory that it does not refuse: for the {@link
   * Region#PLANE} alone, or for both sides and perhaps the line.
   */
  Map<Region, String> solvers(Territory territory);
}
