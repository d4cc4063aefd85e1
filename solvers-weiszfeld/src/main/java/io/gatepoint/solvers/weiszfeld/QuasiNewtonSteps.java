package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.solvers.general.cuts.Bundle;
import io.gatepoint.solvers.general.cuts.Curvature;
import io.gatepoint.solvers.general.cuts.CuttingPlanes;
import io.gatepoint.solvers.general.cuts.NewtonStep;
import io.gatepoint.solvers.general.cuts.StepRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes Newton steps, learning the curvature from each by a damped BFGS update. */
final class QuasiNewtonSteps implements StepRule {
  /**
   * A kink looks like endless curvature and a facet like none, so one step teaches only so much.
   */
  private static final double LARGEST_CHANGE = 5;

  private final Search search;
  private @Nullable Curvature curvature;
  private @Nullable Tangent steppedFrom;

  private QuasiNewtonSteps(Search search) {
    this.search = search;
  }

  static RegionResult solve(Search search) {
    return CuttingPlanes.solve(search, search.start(), new QuasiNewtonSteps(search));
  }

  @Override
  public Point next(Bundle bundle, Tangent best) {
    if (curvature == null || steppedFrom == null) {
      curvature = Curvature.near(search, best);
    } else {
      List<Tangent> tangents = bundle.tangents();
      curvature = learn(curvature, steppedFrom, tangents.get(tangents.size() - 1));
    }
    steppedFrom = best;
    return NewtonStep.from(bundle, best, curvature);
  }

  // s is the step, y the change of slope over it, and p the change that h predicted.
  private static Curvature learn(Curvature h, Tangent from, Tangent to) {
    double sx = to.site().x() - from.site().x();
    double sy = to.site().y() - from.site().y();
    double px = h.xx() * sx + h.xy() * sy;
    double py = h.xy() * sx + h.yy() * sy;
    double yx = to.slopeX() - from.slopeX();
    double yy = to.slopeY() - from.slopeY();
    double predicted = px * sx + py * sy;
    double seen = yx * sx + yy * sy;
    if (!(predicted > 0)) {
      return h;
    }
    double kept = Math.max(predicted / LARGEST_CHANGE, Math.min(predicted * LARGEST_CHANGE, seen));
    double trust = kept == seen ? 1 : (kept - predicted) / (seen - predicted);
    yx = px + trust * (yx - px);
    yy = py + trust * (yy - py);
    Curvature learned =
        new Curvature(
            h.xx() + yx * yx / kept - px * px / predicted,
            h.xy() + yx * yy / kept - px * py / predicted,
            h.yy() + yy * yy / kept - py * py / predicted);
    double trace = learned.xx() + learned.yy();
    double determinant = learned.xx() * learned.yy() - learned.xy() * learned.xy();
    return determinant > 1e-8 * trace * trace ? learned : h;
  }
}
