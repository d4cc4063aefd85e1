package io.gatepoint.core.solve;

import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.SearchStoppedException;
import io.gatepoint.core.plugins.CallerFailure;
import io.gatepoint.core.territory.EvaluationListener;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The best allowed site that core has costed itself, and the least cost in each region. It sees
 * every evaluation, so it also ends a solver at the limit.
 */
final class Incumbent implements EvaluationListener {
  /** A solver may evaluate this often after the limit, while it has yet to find an allowed site. */
  private static final int MOST_LATE_EVALUATIONS = 1000;

  private final Problem problem;
  private final SolveRequest request;
  private final Budget budget;
  private final Map<Region, Double> least = new EnumMap<>(Region.class);
  private @Nullable SiteCost best;
  private boolean withinSolver;
  private int lateEvaluations;

  /** Whether a pass may be abandoned: only within a solver, and with an answer to fall back on. */
  private volatile boolean mayAbandon;

  Incumbent(Problem problem, SolveRequest request) {
    this.problem = problem;
    this.request = request;
    this.budget = request.budget();
  }

  @Override
  public void evaluating() {
    if (withinSolver && budget.isSpent()) {
      if (++lateEvaluations > MOST_LATE_EVALUATIONS) {
        throw new LimitIgnored();
      }
      checkpoint();
    }
  }

  @Override
  public void checkpoint() {
    if (mayAbandon && budget.isSpent()) {
      throw new SearchStoppedException();
    }
  }

  @Override
  public void costed(Point site, double cost, List<Region> regions, boolean isTrueCost) {
    budget.countEvaluation();
    if (regions.isEmpty()
        || cost >= least(regions.get(0))
        || !AllowedSites.surelyAdmit(problem, site)) {
      return;
    }
    for (Region region : regions) {
      least.merge(region, cost, Math::min);
    }
    if (isTrueCost) {
      offer(new SiteCost(site, cost));
    }
  }

  /** Keeps an allowed site if it is the best so far, and tells the listener. */
  void offer(SiteCost found) {
    if (best == null || found.cost() < best.cost()) {
      best = found;
      mayAbandon = withinSolver;
      try {
        request
            .listener()
            .accept(
                new ProgressReport(
                    found.site(), found.cost(), budget.evaluations(), budget.elapsed()));
      } catch (RuntimeException e) {
        throw new CallerFailure(e);
      }
    }
  }

  /** Runs a solver, which may then be cut short in the middle of a pass. */
  <T> T whileSolving(Supplier<T> solver) {
    withinSolver = true;
    lateEvaluations = 0;
    mayAbandon = best != null;
    try {
      return solver.get();
    } finally {
      withinSolver = false;
      mayAbandon = false;
    }
  }

  /** The least cost seen at an allowed site of a region, its edge included. */
  double least(Region region) {
    return least.getOrDefault(region, Double.POSITIVE_INFINITY);
  }

  Optional<SiteCost> best() {
    return Optional.ofNullable(best);
  }
}
