package io.gatepoint.solvers.thesis;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.RegionResult;

/**
 * Where a method without a proof ended.
 *
 * @param site its answer
 * @param stopped whether a limit on time or iterations ended it, rather than its own rule
 */
public record IterationResult(Point site, boolean stopped) {
  /** Returns this as a solver's result, which claims no bound. */
  public RegionResult result() {
    RegionResult result = RegionResult.of(site, 0);
    return stopped ? result.stopped() : result;
  }
}
