package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.solvers.general.cuts.Bundle;
import io.gatepoint.solvers.general.cuts.Curvature;
import io.gatepoint.solvers.general.cuts.Ground;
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
final class Scout {
  private static final int MOST_STEPS = 12;
  private static final double ROUGH_GAP = 1e-6;

  private Scout() {}

  /**
   * Returns a good site on a side, or the search's start if merged demand shows none worth a pass.
   */
  static Point site(Search search, Surveyor surveyor, Side side) {
    if (!surveyor.merges(side)) {
      return search.start();
    }
    Function<Point, Tangent> rough = site -> surveyor.slopeAt(side, site, /* exact= */ false);
    Tangent estimate = descend(search, rough, rough, search.start(), ROUGH_GAP);
    Function<Point, Tangent> exact = site -> surveyor.slopeAt(side, site, /* exact= */ true);
    return estimate.cost() < search.cutoff()
        ? descend(search, exact, rough, estimate.site(), search.tolerance() / 4).site()
        : estimate.site();
  }

  private static Tangent descend(
      Search search,
      Function<Point, Tangent> cost,
      Function<Point, Tangent> rough,
      Point start,
      double gap) {
    Ground ground = Ground.of(search);
    Tangent best = cost.apply(start);
    if (best.cost() <= 0) {
      return best;
    }
    Bundle bundle = new Bundle(ground, List.of(best), start, Double.POSITIVE_INFINITY, gap);
    Curvature curvature = Curvature.measured(search, rough, best);
    for (int step = 0; step < MOST_STEPS && !bundle.isClosed() && !search.shouldStop(); step++) {
      Point next = NewtonStep.from(bundle, best, curvature);
      if (!Double.isFinite(next.x() + next.y())) {
        break;
      }
      bundle.add(cost.apply(ground.admit(next)));
      best = bundle.best().orElseThrow();
    }
    return best;
  }
}
