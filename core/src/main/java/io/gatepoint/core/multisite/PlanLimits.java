package io.gatepoint.core.multisite;

import io.gatepoint.api.Allocation;
import io.gatepoint.api.Demand;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Objective;
import io.gatepoint.api.internal.Text;
import java.util.Optional;

/** The limits that every plan must keep. */
final class PlanLimits {
  /** Shares and loads may be off by this share, from rounding in their sums. */
  static final double ROUNDING = 1e-10;

  private PlanLimits() {}

  /** Returns whether a point must have a site. */
  static boolean isNeeded(MultiSiteProblem problem, int point, boolean hasCapacities) {
    return problem.objective() != Objective.COVER
        && (problem.base().demand().weight(point) > 0
            || (hasCapacities && problem.load(point) > 0));
  }

  /** Returns the greatest distance from which a point may be served. */
  static double reach(MultiSiteProblem problem, int point) {
    return problem.objective() != Objective.COVER && problem.base().demand().weight(point) > 0
        ? problem.maxDistance().orElse(Double.MAX_VALUE)
        : Double.MAX_VALUE;
  }

  /** Returns the first limit that a plan breaks, in words that follow "a plan that". */
  static Optional<String> broken(MultiSiteProblem problem, PlanTable plan) {
    Demand demand = problem.base().demand();
    double[] served = new double[demand.size()];
    for (Allocation each : plan.allocations()) {
      served[each.point()] += each.share();
      if (each.distance() > reach(problem, each.point())) {
        return Optional.of("serves " + Text.quote(demand.id(each.point())) + " from out of reach");
      }
      if (each.share() != 1 && !problem.splits()) {
        return Optional.of("splits " + Text.quote(demand.id(each.point())));
      }
    }
    boolean hasCapacities = problem.hasCapacities();
    for (int i = 0; i < served.length; i++) {
      if (Math.abs(served[i] - 1) > ROUNDING
          && (served[i] > 0 || isNeeded(problem, i, hasCapacities))) {
        return Optional.of("serves %s of %s".formatted(served[i], Text.quote(demand.id(i))));
      }
    }
    return plan.rows().stream()
        .filter(site -> site.load() > site.capacity().orElse(site.load()) * (1 + ROUNDING))
        .findFirst()
        .map(site -> "overloads " + Text.quote(site.id()));
  }
}
