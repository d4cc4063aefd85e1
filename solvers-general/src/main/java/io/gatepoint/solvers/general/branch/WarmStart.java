package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.solvers.general.cuts.Bundle;
import io.gatepoint.solvers.general.cuts.Curvature;
import io.gatepoint.solvers.general.cuts.FeasibleSet;
import io.gatepoint.solvers.general.cuts.NewtonStep;
import java.util.List;
import java.util.function.Function;

/**
 * Finds a locally best site for large demand by Newton steps, before branch and bound begins.
 *
 * <p>It treats the cost as convex, so it proves nothing. But if its site is the best, the proof
 * then needs no more passes through the gates: the tangents taken here serve for all the cells
 * around.
 */
final class WarmStart {

  /** Newton steps that have not converged by then have met a cost that is not convex. */
  private static final int MOST_STEPS = 12;

  /** Merged demand errs by more than this, so a tighter gap on it would gain nothing. */
  private static final double COARSE_GAP = 1e-6;

  private WarmStart() {}

  /** Returns a good site on a side; for small demand, simply the search's start. */
  static Point site(Search search, BoundOracle oracle, Side side) {
    if (!oracle.usesMergedDemand(side)) {
      return search.start();
    }
    Function<Point, Tangent> coarse = site -> oracle.costAndSlope(side, site, /* exact= */ false);
    Tangent estimate = descend(search, coarse, coarse, search.start(), COARSE_GAP);
    Function<Point, Tangent> exact = site -> oracle.costAndSlope(side, site, /* exact= */ true);
    return estimate.cost() < search.cutoff()
        ? descend(search, exact, coarse, estimate.site(), search.tolerance() / 4).site()
        : estimate.site();
  }

  private static Tangent descend(
      Search search,
      Function<Point, Tangent> cost,
      Function<Point, Tangent> coarse,
      Point start,
      double gap) {
    FeasibleSet feasible = new FeasibleSet(search);
    Tangent best = cost.apply(start);
    if (best.cost() <= 0) {
      return best;
    }
    Bundle bundle = new Bundle(feasible, List.of(best), start, Double.POSITIVE_INFINITY, gap);
    Curvature curvature = Curvature.measured(search, coarse, best);
    for (int step = 0; step < MOST_STEPS && !bundle.isClosed() && !search.shouldStop(); step++) {
      Point next = NewtonStep.from(bundle, best, curvature);
      if (!Double.isFinite(next.x() + next.y())) {
        break;
      }
      bundle.add(cost.apply(feasible.project(next)));
      best = bundle.best().orElseThrow();
    }
    return best;
  }
}
