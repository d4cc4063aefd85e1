package io.gatepoint.core.solve;

import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Progress;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.core.cost.Watch;
import io.gatepoint.core.plugins.Signal;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What core has seen with its own evaluator: the best site, and the least cost in each region. */
final class Witness implements Watch {
  /**
   * A solver may evaluate this often after the limit, while it has yet to find any allowed site.
   */
  private static final int MOST_LATE_EVALUATIONS = 1000;

  private final Problem problem;
  private final Budget budget;
  private final Consumer<Progress> listener;
  private final Map<Region, Double> least = new EnumMap<>(Region.class);
  private @Nullable Candidate best;
  private long evaluations;

  /** Whether a pass may be abandoned: only within a solver, and with an answer to fall back on. */
  private volatile boolean mayAbandon;

  private boolean withinSolver;
  private int lateEvaluations;

  private record Report(Point site, double cost, long evaluations, Duration elapsed)
      implements Progress {}

  /** The listener's own exception, on its way out through a solver that is not to blame for it. */
  static final class ListenerFailed extends Signal {
    private static final long serialVersionUID = 1L;

    final RuntimeException failure;

    ListenerFailed(RuntimeException failure) {
      super("The progress listener failed.", failure);
      this.failure = failure;
    }
  }

  Witness(Problem problem, Budget budget, Consumer<Progress> listener) {
    this.problem = problem;
    this.budget = budget;
    this.listener = listener;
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
      throw new Stopped();
    }
  }

  @Override
  public void costed(Side side, Point site, double cost) {
    evaluations++;
    boolean isTrueCost = true;
    Region region = Region.PLANE;
    if (problem.territory() instanceof SplitTerritory split) {
      int orientation = split.line().orientation(site.x(), site.y());
      if (orientation == -side.sign()) {
        return;
      }
      isTrueCost = orientation != 0 || (side == split.owner() && !split.isBarrier());
      region = orientation == 0 && isTrueCost ? Region.LINE : side.region();
    }
    if (cost >= least(region) || !AllowedSites.surelyAdmit(problem, site)) {
      return;
    }
    least.put(region, cost);
    least.merge(Region.PLANE, cost, Math::min);
    least.merge(side.region(), cost, Math::min);
    if (isTrueCost) {
      offer(new Candidate(site, cost));
    }
  }

  /** Keeps an allowed site if it is the best so far, and tells the listener. */
  void offer(Candidate candidate) {
    if (best == null || candidate.cost() < best.cost()) {
      best = candidate;
      mayAbandon = withinSolver;
      try {
        listener.accept(
            new Report(candidate.site(), candidate.cost(), evaluations, budget.elapsed()));
      } catch (RuntimeException e) {
        throw new ListenerFailed(e);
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

  Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  long evaluations() {
    return evaluations;
  }
}
