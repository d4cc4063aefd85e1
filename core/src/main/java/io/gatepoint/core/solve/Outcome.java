package io.gatepoint.core.solve;

import io.gatepoint.api.Region;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.core.plugins.Hired;
import java.util.List;
import java.util.stream.Stream;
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

  /**
   * Keeps the better site and bound. The region stays its first solver's, with a word on the
   * second.
   */
  Outcome finishedBy(Outcome second) {
    String warning =
        "The " + solver + " offered a proof and gave none; the " + second.solver + " went on.";
    return new Outcome(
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
