package io.gatepoint.core.solve;

import io.gatepoint.api.Region;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.core.plugins.ProviderHandle;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A region's checked result.
 *
 * @param best its best site, unless it was ruled out
 * @param solver the solver that searched it, unless none had to
 */
record RegionOutcome(
    Region region,
    @Nullable SiteCost best,
    double lowerBound,
    boolean stopped,
    @Nullable ProviderHandle<RegionSolver> solver,
    List<String> warnings) {

  /** A region that no solver searched. */
  static RegionOutcome unsearched(Region region, double lowerBound, boolean stopped) {
    return new RegionOutcome(region, null, lowerBound, stopped, null, List.of());
  }

  RegionOutcome withBoundAtLeast(double bound) {
    return new RegionOutcome(region, best, Math.max(lowerBound, bound), stopped, solver, warnings);
  }

  /**
   * Keeps the better site and bound. The region stays its first solver's, with a word on the
   * second.
   */
  RegionOutcome finishedBy(RegionOutcome second) {
    String warning =
        "The " + solver + " offered a proof and gave none; the " + second.solver + " went on.";
    return new RegionOutcome(
        region,
        second.cost() < cost() ? second.best : best,
        Math.max(lowerBound, second.lowerBound),
        second.stopped,
        solver,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  double cost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }
}
