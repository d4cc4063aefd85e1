package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Status;
import io.gatepoint.api.internal.Text;
import io.gatepoint.core.prepared.AbstractPreparation;
import io.gatepoint.core.solve.CheckedSolution;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns plans into answers: their status, and what the caller must be told with each. */
final class Answers {
  private final SolveSetting setting;
  private final MultiSiteProblem problem;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> providers = new LinkedHashSet<>();

  /** Null with the caller's own distances. */
  private final @Nullable AbstractPreparation prepared;

  private OptionalDouble existingCost = OptionalDouble.empty();

  Answers(SolveSetting setting, @Nullable AbstractPreparation prepared) {
    this.setting = setting;
    this.problem = setting.problem();
    this.prepared = prepared;
    if (problem.splits() && !problem.hasCapacities()) {
      warn("No site has a capacity, so splitting points changes nothing.");
    }
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  void credit(String provider) {
    providers.add(provider);
  }

  void setExistingCost(double cost) {
    existingCost = OptionalDouble.of(cost);
  }

  /** Solves each count in turn, until the budget is spent. */
  List<CountOutcome> solveEach(int least, int most, IntFunction<CountOutcome> solve) {
    List<CountOutcome> outcomes = new ArrayList<>();
    for (int count = least; count <= most; count++) {
      if (count > least && setting.budget().isSpent()) {
        warn("A limit left no time for the counts from %d on.".formatted(count));
        break;
      }
      outcomes.add(solve.apply(count));
    }
    return outcomes;
  }

  /** Warns of the counts of a range that have no plan, given the outcomes from its least on. */
  void warnOfMissing(int least, List<CountOutcome> outcomes) {
    for (boolean isProven : new boolean[] {true, false}) {
      String counts =
          IntStream.range(0, outcomes.size())
              .filter(
                  k -> outcomes.get(k).plan().isEmpty() && outcomes.get(k).hasNone() == isProven)
              .mapToObj(k -> Integer.toString(least + k))
              .collect(Collectors.joining(", "));
      if (!counts.isEmpty()) {
        warn(
            (isProven
                    ? "No plan meets the limits with these counts of new sites: %s."
                    : "No plan was found with these counts of new sites, though one may exist: %s.")
                .formatted(counts));
      }
    }
  }

  /**
   * Returns the cheapest of some outcomes' plans, the earliest of any that tie. At least one must
   * have a plan. For a range, the others are its alternatives.
   */
  MultiSiteSolution cheapest(List<CountOutcome> outcomes, double bound) {
    List<CountOutcome> found = outcomes.stream().filter(it -> it.plan().isPresent()).toList();
    CountOutcome best = found.get(0);
    for (CountOutcome each : found) {
      best = each.cost() < best.cost() * (1 - setting.tolerance() / 4) ? each : best;
    }
    List<MultiSiteSolution> alternatives =
        problem.count().isRange()
            ? found.stream().map(each -> solution(each, List.of())).toList()
            : List.of();
    return solution(
        new CountOutcome(best.plan(), bound, best.leastCount(), setting.budget().isSpent()),
        alternatives);
  }

  private MultiSiteSolution solution(CountOutcome outcome, List<MultiSiteSolution> alternatives) {
    PlanTable table = outcome.plan().orElseThrow();
    Set<String> all = new LinkedHashSet<>();
    double distortion = 0;
    if (prepared != null) {
      distortion = prepared.distortion(Position.places(table.positions()));
      all.addAll(prepared.warnings(distortion));
    }
    all.addAll(setting.faults().warnings());
    all.addAll(warnings);
    warnOfIdleSites(table, all);
    warnOfUnserved(table, all);
    Status status =
        CheckedSolution.status(
            table.cost(), outcome.bound(), setting.tolerance(), outcome.stopped());
    if (problem.count().isFewest() && outcome.leastCount() < table.count()) {
      status = outcome.stopped() ? Status.STOPPED : Status.BEST_FOUND;
      all.add(
          "It is not proven that %d new sites are the fewest, only that no fewer than %d will do."
              .formatted(table.count(), outcome.leastCount()));
    }
    return new CheckedPlan(
        problem,
        table,
        Math.max(0, Math.min(outcome.bound(), table.cost())),
        status,
        existingCost,
        alternatives,
        distortion,
        List.copyOf(providers),
        List.copyOf(all),
        setting.budget().elapsed());
  }

  private void warnOfIdleSites(PlanTable table, Set<String> all) {
    List<String> idle =
        table.rows().stream().filter(site -> site.weight() == 0).map(PlannedSite::id).toList();
    if (!idle.isEmpty()) {
      all.add(
          (idle.size() == 1 ? "The site %s serves" : "The sites %s serve")
                  .formatted(Text.list(idle))
              + (problem.hasCapacities()
                  ? " no weight."
                  : " no weight, because every point is as near to another."));
    }
  }

  private void warnOfUnserved(PlanTable table, Set<String> all) {
    Demand demand = problem.base().demand();
    List<String> ids =
        IntStream.range(0, demand.size())
            .filter(point -> table.allocations().siteOf(point) < 0)
            .mapToObj(demand::id)
            .toList();
    if (!ids.isEmpty()) {
      all.add(
          "No open site has a way to %s, for which there is no route: %s."
              .formatted(Text.count(ids.size(), "point"), Text.list(ids)));
    }
  }
}
