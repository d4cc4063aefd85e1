package io.gatepoint.core.solve;

import io.gatepoint.api.Region;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.core.plugins.Hired;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A region's checked result.
 *
 * @param best its best site, unless it was ruled out
 * @param solver the solver that searched it, unless none had to
 */
record Outcome(
    Region region,
    @Nullable Candidate best,
    double lowerBound,
    boolean stopped,
    @Nullable Hired<RegionSolver> solver,
    List<String> warnings) {

  /** A region that no solver searched. */
  static Outcome unsearched(Region region, double lowerBound, boolean stopped) {
    return new Outcome(region, null, lowerBound, stopped, null, List.of());
  }

  Outcome withBoundAtLeast(double bound) {
    return new Outcome(region, best, Math.max(lowerBound, bound), stopped, solver, warnings);
  }

  double cost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }
}
