package io.gatepoint.solvers.general.cuts;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Tangent;

/**
 * Chooses where a {@link CuttingPlanes} search looks next. A poor rule slows the search, but cannot
 * make its proof wrong.
 */
@FunctionalInterface
public interface StepRule {
  /** Cuts at the centre of gravity, which removes at least 4/9 of the area (Grünbaum 1960). */
  StepRule CENTROID = (bundle, best) -> bundle.centroid();

  /** Returns the next site to try, given a bundle that is still open and its best tangent. */
  Point next(Bundle bundle, Tangent best);
}
