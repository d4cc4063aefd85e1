package io.gatepoint.core.multisite;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProgress;
import io.gatepoint.api.Solution;
import io.gatepoint.api.internal.Text;
import io.gatepoint.api.spi.AllocationResult;
import io.gatepoint.api.spi.AllocationSearch.CostedPlan;
import io.gatepoint.api.spi.AllocationSolver;
import io.gatepoint.core.plugins.ProviderHandle;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.solve.CheckedSolution;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The plans of the counts that have been solved, and the bounds that they give for every count. */
final class PlansByCount {
  /** The share by which a bound may exceed a known cost, by rounding in the solver's own sums. */
  private static final double BOUND_SLACK = 1e-11;

  /**
   * One count's plan.
   *
   * @param travel the sum of weight × distance
   * @param claims the solver's result, for its bounds
   */
  record Entry(PlanTable table, double travel, AllocationResult claims, boolean stopped) {}

  private final MultiSiteContext context;
  private final Policy policy;
  private final ProviderHandle<AllocationSolver> solver;
  private final Consumer<MultiSiteProgress> listener;
  private final TreeMap<Integer, Entry> entries = new TreeMap<>();

  /** The plans of the same problem {@link WithoutObstacles}, if it has any. */
  private final @Nullable PlansByCount relaxed;

  PlansByCount(
      MultiSiteContext context,
      Policy policy,
      ProviderHandle<AllocationSolver> solver,
      Consumer<MultiSiteProgress> listener,
      @Nullable PlansByCount relaxed) {
    this.context = context;
    this.policy = policy;
    this.solver = solver;
    this.listener = listener;
    this.relaxed = relaxed;
  }

  /** Solves a count, unless it has been. */
  void solve(int count) {
    if (entries.containsKey(count)) {
      return;
    }
    FixedCountSearch search = new FixedCountSearch(context, policy, solver, listener, count);
    AllocationResult claims = run(search, count);
    Entry fewer = entries.get(count - 1);
    if (fewer != null && fewer.travel() < search.best().cost()) {
      // One more site must never seem to cost more travel, so the smaller plan gets another.
      List<Position> sites = new ArrayList<>(newSites(count - 1));
      sites.add(search.best().sites().get(0));
      search.offer(new PlanFinisher(context).finish(sites));
    }
    Assignment best = search.best();
    if (!Double.isFinite(best.cost())) {
      throw new InvalidInputException(
          "No plan with "
              + Text.count(count, "new site")
              + " was found that every point can reach; ask for more.");
    }
    entries.put(count, new Entry(tableOf(best), best.cost(), claims, context.budget().isSpent()));
    entries.forEach(this::checkBound);
  }

  private PlanTable tableOf(Assignment plan) {
    return new PlanTable(
        context.problem(),
        context.prepared(),
        Site.at(context.problem(), plan.sites()),
        Allocations.whole(plan.siteOf(), plan.distances()));
  }

  private AllocationResult run(FixedCountSearch search, int count) {
    if (count == 0) {
      return AllocationResult.of(
          List.of(), search.offer(context.existingAlone().orElseThrow()).cost());
    }
    if (count == 1 && context.problem().existing().isEmpty()) {
      Solution best = context.bestSingleSite();
      Assignment plan = search.offer(context.assigner().assign(List.of(Position.of(best))));
      return AllocationResult.of(List.of(best.site()), Math.min(best.lowerBound(), plan.cost()));
    }
    if (relaxed != null) {
      relaxed.solve(count);
      CostedPlan plan = search.submit(Position.places(relaxed.newSites(count)));
      if (CheckedSolution.isProven(plan.cost(), travelBound(count), policy.tolerance())
          || context.budget().isSpent()) {
        return AllocationResult.of(plan.sites(), 0);
      }
    }
    return search.run();
  }

  private List<Position> newSites(int count) {
    List<Position> all = get(count).table().positions();
    return all.subList(context.existing().size(), all.size());
  }

  private void checkBound(int count, Entry entry) {
    double bound = travelBound(count);
    if (bound > entry.travel() * (1 + BOUND_SLACK) + context.rounding(entry.table().positions())) {
      throw solver.fault(
          "claimed the lower bound %s where a plan of %s costs %s"
              .formatted(bound, Text.count(count, "site"), entry.travel()));
    }
  }

  private double travelBound(int count) {
    double bound = relaxed == null ? 0 : relaxed.travelBound(count);
    for (Entry entry : entries.values()) {
      bound = Math.max(bound, entry.claims().lowerBound(count));
    }
    return bound;
  }

  /** Returns a cost, site costs included, that no plan of a count can beat, solved or not. */
  double lowerBound(int count) {
    return travelBound(count) + count * context.problem().siteCost();
  }

  /** Returns the cost of a solved count's plan, site costs included. */
  double cost(int count) {
    return get(count).table().cost();
  }

  /** Returns the count of the cheapest plan. Of those that tie, it is the one with fewest sites. */
  int cheapest() {
    int best = entries.firstKey();
    for (int count : entries.keySet()) {
      best = cost(count) < cost(best) * (1 - policy.tolerance() / 4) ? count : best;
    }
    return best;
  }

  Entry get(int count) {
    return Objects.requireNonNull(entries.get(count));
  }

  NavigableSet<Integer> counts() {
    return entries.navigableKeySet();
  }
}
