package io.gatepoint.core.solve;

import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Task;
import io.gatepoint.core.plugins.ProviderHandle;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.policy.Ranking;
import io.gatepoint.core.policy.Selector;
import io.gatepoint.core.policy.Strategies;
import io.gatepoint.core.territory.Evaluator;
import java.util.ArrayList;
import java.util.Comparator;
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
final class RegionSequence {
  /** Up to this size a tighter gap costs microseconds, and gives the site more good digits. */
  private static final int FEW_POINTS = 200;

  private static final double TIGHTER_BY = 1000;
  private static final double LEAST_TOLERANCE = 1e-12;
  private static final double LOOSEST_MERGED_TOLERANCE = 1e-3;

  /**
   * A cost must be lower by this share to beat an earlier region's, which is more than rounding.
   */
  private static final double TIE = 1e-14;

  /** The share by which rounding the merged points may have raised their cost. */
  private static final double MERGING_ERROR = 1e-12;

  private final SolveContext context;
  private final Evaluator real;
  private final ResultValidator validator;
  private final Selector selector;
  private final Strategies.SolverChoice choice;
  private final boolean isAuto;
  private final Map<Evaluator, Map<Region, ProviderHandle<RegionSolver>>> mergedSolvers =
      new HashMap<>();

  RegionSequence(SolveContext context, Selector selector, Strategies.SolverChoice choice) {
    this.context = context;
    this.real = context.evaluator();
    this.validator = new ResultValidator(context);
    this.selector = selector;
    this.choice = choice;
    isAuto = choice.strategy().equals(Policy.AUTO);
  }

  /** Returns each region's outcome; the first holds the best site, if any region has one. */
  List<RegionOutcome> run() {
    List<Region> order = new ArrayList<>(choice.regions().keySet());
    Point start = context.request().start();
    if (start != null) {
      // Costed first, so that the answer is never worse. Its region is the likeliest to win.
      double cost = real.cost(start);
      if (Double.isFinite(cost) && AllowedSites.surelyAdmit(context.problem(), start)) {
        context.incumbent().offer(new SiteCost(start, cost));
      }
      Region home = real.regionOf(start);
      Region first = home == Region.LINE ? real.regionNoWorseThan(home).orElse(home) : home;
      order.sort(Comparator.comparingInt(it -> it == first ? 0 : it == Region.LINE ? 2 : 1));
    }
    return searchAll(real, order);
  }

  private List<RegionOutcome> searchAll(Evaluator level, List<Region> regions) {
    List<Region> order = regions;
    Evaluator coarse = coarser(level);
    if (coarse != null
        && order.size() > 1
        && order.stream().allMatch(region -> task(coarse, region).isConvex())) {
      order = searchAll(coarse, regions).stream().map(RegionOutcome::region).toList();
    }
    List<RegionOutcome> outcomes = new ArrayList<>();
    double cutoff = Double.POSITIVE_INFINITY;
    double tolerance = tolerance(level);
    for (Region region : order) {
      double known = level.equals(real) ? inheritedBound(region, outcomes) : 0;
      RegionOutcome outcome;
      if (known >= cutoff * (1 - tolerance)) {
        outcome = RegionOutcome.unsearched(region, known, false);
      } else if (Double.isFinite(cutoff) && context.budget().isSpent()) {
        outcome = RegionOutcome.unsearched(region, known, true);
      } else {
        outcome = search(level, region, cutoff);
      }
      boolean wins = outcome.cost() < cutoff * (1 - TIE);
      outcomes.add(wins ? 0 : outcomes.size(), outcome);
      cutoff = wins ? outcome.cost() : cutoff;
    }
    return outcomes;
  }

  private double inheritedBound(Region region, List<RegionOutcome> outcomes) {
    Region noWorse = outcomes.isEmpty() ? null : real.regionNoWorseThan(region).orElse(null);
    for (RegionOutcome earlier : outcomes) {
      if (earlier.region() == noWorse) {
        return Math.max(0, earlier.lowerBound());
      }
    }
    return 0;
  }

  private RegionOutcome search(Evaluator level, Region region, double cutoff) {
    Task task = task(level, region);
    Evaluator coarse = coarser(level);
    // From a caller's start, each later region is entered where it is nearest the best site.
    Point hint = context.request().start();
    if (hint != null) {
      hint = context.incumbent().best().map(SiteCost::site).orElse(hint);
    }
    double bound = 0;
    if (coarse != null && task.isConvex()) {
      // Merged points are rounded, so their bound must pass the cutoff with something to spare.
      double rounding = 4 * real.roundingAt(coarse.centroid());
      double needed = cutoff * (1 + MERGING_ERROR) + rounding;
      RegionOutcome merged = search(coarse, region, needed / (1 - tolerance(coarse)));
      if (merged.lowerBound() >= needed && Double.isFinite(cutoff)) {
        return new RegionOutcome(region, null, cutoff, false, merged.solver(), List.of());
      }
      hint = merged.best() == null ? hint : merged.best().site();
      bound = merged.lowerBound() * (1 - MERGING_ERROR) - rounding;
    }
    RegionSearch search = new RegionSearch(context, level, task, cutoff, tolerance(level), hint);
    return level.equals(real)
        ? searchUntilProven(search).withBoundAtLeast(bound)
        : validator.runMerged(mergedSolver(level, task), search);
  }

  /** Under auto, a solver that promised a proof and gave none is followed by the next that does. */
  private RegionOutcome searchUntilProven(RegionSearch search) {
    Ranking<RegionSolver> ranking =
        Objects.requireNonNull(choice.regions().get(search.task().region()));
    Ranking.Entry<RegionSolver> first = selector.require(ranking);
    RegionOutcome outcome = validator.run(first.handle(), search);
    boolean promised = isAuto && first.offer().proves() && search.task().isConvex();
    for (Ranking.Entry<RegionSolver> next :
        ranking.entries().subList(1, ranking.entries().size())) {
      double toBeat = Math.min(outcome.cost(), search.cutoff());
      boolean open = outcome.lowerBound() < toBeat * (1 - context.policy().tolerance());
      if (promised && open && !outcome.stopped() && next.offer().proves()) {
        outcome = outcome.finishedBy(validator.run(next.handle(), search));
      }
    }
    return outcome;
  }

  private ProviderHandle<RegionSolver> mergedSolver(Evaluator level, Task task) {
    return mergedSolvers
        .computeIfAbsent(level, unused -> new EnumMap<>(Region.class))
        .computeIfAbsent(
            task.region(), unused -> selector.require(selector.solvers(task, List.of())).handle());
  }

  // A named strategy is its own method from start to end, so only auto takes this way.
  private @Nullable Evaluator coarser(Evaluator level) {
    return isAuto && !context.problem().isRestricted() ? level.coarse().orElse(null) : null;
  }

  private Task task(Evaluator level, Region region) {
    return context.model().task(level.problem(), region);
  }

  private double tolerance(Evaluator level) {
    double wanted = context.policy().tolerance();
    int size = level.problem().demand().size();
    if (!level.equals(real)) {
      // Merging errs by about 1/n², so a finer answer would be no better a start.
      return Math.max(wanted, Math.min(LOOSEST_MERGED_TOLERANCE, 1.0 / size / size));
    }
    boolean isCheap =
        size <= FEW_POINTS
            && isAuto
            && context.request().start() == null
            && task(level, choice.regions().keySet().iterator().next()).isConvex();
    return isCheap ? Math.max(LEAST_TOLERANCE, wanted / TIGHTER_BY) : wanted;
  }
}
