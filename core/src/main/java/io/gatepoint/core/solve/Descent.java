package io.gatepoint.core.solve;

import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Task;
import io.gatepoint.core.cost.Level;
import io.gatepoint.core.cost.LineEvaluator;
import io.gatepoint.core.cost.RoutedEvaluator;
import io.gatepoint.core.plugins.Hired;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.policy.Ranking;
import io.gatepoint.core.policy.Selector;
import io.gatepoint.core.policy.Strategies;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Searches a problem's regions in turn, each against the best cost of those before it.
 *
 * <p>Large demand is first solved merged. That says which region to search first and where to
 * start, and since merged costs are lower bounds, it usually rules out the others without a pass.
 */
final class Descent {
  /** Up to this size a tighter gap costs microseconds, and gives the site more good digits. */
  private static final int FEW_POINTS = 200;

  private final Context context;
  private final Referee referee;
  private final Selector selector;
  private final Strategies.Lineup lineup;
  private final double nanosPerPoint;
  private final Map<Level, Map<Region, Hired<RegionSolver>>> mergedSolvers = new HashMap<>();

  Descent(Context context, Selector selector, Strategies.Lineup lineup, double evaluationNanos) {
    this.context = context;
    this.referee = new Referee(context);
    this.selector = selector;
    this.lineup = lineup;
    nanosPerPoint = evaluationNanos / context.problem().demand().size();
  }

  /** Returns each region's outcome; the first holds the best site, if any region has one. */
  List<Outcome> run() {
    return searchAll(
        context.evaluator() instanceof LineEvaluator lines ? lines.level() : null, true);
  }

  private List<Outcome> searchAll(@Nullable Level level, boolean real) {
    List<Region> order = new ArrayList<>(lineup.regions().keySet());
    Level coarse = coarser(level);
    if (coarse != null
        && order.size() > 1
        && order.stream().allMatch(r -> task(coarse, r).isConvex())) {
      order = searchAll(coarse, false).stream().map(Outcome::region).toList();
    }
    List<Outcome> outcomes = new ArrayList<>();
    double cutoff = Double.POSITIVE_INFINITY;
    for (Region region : order) {
      double known = real ? knownBound(region, outcomes) : 0;
      Outcome outcome;
      if (known >= cutoff * (1 - tolerance(level, real))) {
        outcome = Outcome.unsearched(region, known, false);
      } else if (Double.isFinite(cutoff) && context.budget().isSpent()) {
        outcome = Outcome.unsearched(region, known, true);
      } else {
        outcome = search(level, real, region, cutoff);
      }
      // A tie within rounding stays with the earlier region.
      boolean wins = outcome.cost() < cutoff * (1 - 1e-14);
      outcomes.add(wins ? 0 : outcomes.size(), outcome);
      cutoff = wins ? outcome.cost() : cutoff;
    }
    return outcomes;
  }

  /** The line is part of its owner's side, and a dominated side is no better than the line. */
  private double knownBound(Region region, List<Outcome> outcomes) {
    if (!(context.problem().territory() instanceof SplitTerritory split) || outcomes.isEmpty()) {
      return 0;
    }
    boolean inherits = region == Region.LINE || Shortcuts.isDominated(context, split, region);
    for (Outcome earlier : outcomes) {
      if (inherits && earlier.region() == split.owner().region()) {
        return Math.max(0, earlier.lowerBound());
      }
    }
    return 0;
  }

  private Outcome search(@Nullable Level level, boolean real, Region region, double cutoff) {
    Level coarse = coarser(level);
    Point hint = null;
    double bound = 0;
    if (coarse != null && task(level, region).isConvex()) {
      // Merged points are rounded, so their bound must pass the cutoff with something to spare.
      double spare = 1e-12 * cutoff + 4 * context.roundingAt(coarse.centroid());
      double raised = (cutoff + spare) / (1 - tolerance(coarse, false));
      Outcome merged = search(coarse, false, region, raised);
      if (merged.lowerBound() >= cutoff + spare && Double.isFinite(cutoff)) {
        return new Outcome(region, null, cutoff, false, merged.solver(), List.of());
      }
      hint = merged.best() == null ? null : merged.best().site();
      bound = merged.lowerBound() * (1 - 1e-12) - 4 * context.roundingAt(coarse.centroid());
    }
    RegionSearch search =
        new RegionSearch(context, level, task(level, region), cutoff, tolerance(level, real), hint);
    if (!real && level != null) {
      return referee.runMerged(mergedSolver(level, search.task()), search);
    }
    return searchUntilProven(search).withBoundAtLeast(bound);
  }

  /**
   * Under auto, a solver that promised a proof and brought none is followed by the next that does.
   */
  private Outcome searchUntilProven(RegionSearch search) {
    Ranking<RegionSolver> ranking =
        Objects.requireNonNull(lineup.regions().get(search.task().region()));
    Ranking.Entry<RegionSolver> first = selector.require(ranking);
    Outcome outcome = referee.run(first.hired(), search);
    boolean promised =
        lineup.strategy().equals(Policy.AUTO) && first.offer().proves() && search.task().isConvex();
    for (Ranking.Entry<RegionSolver> next :
        ranking.entries().subList(1, ranking.entries().size())) {
      double toBeat = Math.min(outcome.cost(), search.cutoff());
      boolean open = outcome.lowerBound() < toBeat * (1 - context.policy().tolerance());
      if (promised && open && !outcome.stopped() && next.offer().proves()) {
        Outcome retried = referee.run(next.hired(), search);
        outcome = outcome.finishedBy(retried);
      }
    }
    return outcome;
  }

  private Hired<RegionSolver> mergedSolver(Level level, Task task) {
    return mergedSolvers
        .computeIfAbsent(level, unused -> new EnumMap<>(Region.class))
        .computeIfAbsent(
            task.region(), unused -> selector.require(selector.solvers(task, List.of())).hired());
  }

  // A named strategy is its own method from start to end, so only auto takes this way.
  private @Nullable Level coarser(@Nullable Level level) {
    boolean applies = lineup.strategy().equals(Policy.AUTO) && !context.problem().isRestricted();
    return applies && level != null ? level.coarse().orElse(null) : null;
  }

  private Task task(@Nullable Level level, Region region) {
    if (level == null) {
      Task task =
          Task.of(context.problem(), region, nanosPerPoint * context.problem().demand().size());
      return ((RoutedEvaluator) context.evaluator()).routed(task);
    }
    return Task.of(level.problem(), region, nanosPerPoint * level.problem().demand().size());
  }

  private double tolerance(@Nullable Level level, boolean real) {
    double wanted = context.policy().tolerance();
    Task task = task(level, lineup.regions().keySet().iterator().next());
    if (!real) {
      // Merging errs by about this much, so a finer answer would be no better a start.
      return Math.max(wanted, Math.min(1e-3, 1.0 / task.size() / task.size()));
    }
    boolean cheap =
        task.size() <= FEW_POINTS && task.isConvex() && lineup.strategy().equals(Policy.AUTO);
    return cheap ? Math.max(1e-12, wanted / 1000) : wanted;
  }
}
