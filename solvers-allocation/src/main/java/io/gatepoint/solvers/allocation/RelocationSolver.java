package io.gatepoint.solvers.allocation;

import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.spi.AllocationResult;
import io.gatepoint.api.spi.AllocationSearch;
import io.gatepoint.api.spi.AllocationSearch.CostedPlan;
import io.gatepoint.api.spi.AllocationSolver;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.solvers.allocation.bound.DualAscent;
import io.gatepoint.solvers.allocation.exact.BranchAndPrice;
import io.gatepoint.solvers.allocation.exact.DirectProof;
import io.gatepoint.solvers.allocation.search.PlanSearch;
import java.util.List;

/**
 * Several sites in any territory. Annealed relocations find the plan. Prices for the demand then
 * give a Lagrangian bound, which is tight wherever the distances have tangents, and in a small
 * problem branch and price closes what gap is left.
 */
public final class RelocationSolver implements AllocationSolver {

  private static final double NANOS_PER_POINT = 1e6;

  @Override
  public String name() {
    return "relocation";
  }

  @Override
  public List<Setting> settings() {
    return List.of(Effort.SETTING);
  }

  @Override
  public Offer offer(MultiSiteProblem problem) {
    return Offer.proven(NANOS_PER_POINT * problem.base().demand().size());
  }

  @Override
  public AllocationResult solve(AllocationSearch search) {
    double effort = search.setting(Effort.SETTING);
    PlanSearch planSearch = new PlanSearch(search, effort);
    CostedPlan plan = search.submit(planSearch.run());
    boolean hasFloor = search.plane().leastUnitCost(plan.sites().get(0)) > 0;
    if (!hasFloor || plan.cost() == 0 || Double.isInfinite(plan.cost()) || search.shouldStop()) {
      return AllocationResult.of(plan.sites(), 0);
    }
    DualAscent.Prices prices = new DualAscent(search, plan, effort).run();
    double bound = prices.bound(search.count());
    if (isOpen(search, plan, bound) && prices.openSites().size() == search.count()) {
      plan = search.submit(planSearch.improve(prices.openSites(), plan.sites()));
    }
    if (isOpen(search, plan, bound)) {
      bound = Math.max(bound, DirectProof.bound(search, plan, prices, effort));
    }
    if (isOpen(search, plan, bound) && BranchAndPrice.applies(search.plane())) {
      BranchAndPrice exact = new BranchAndPrice(search, plan, effort);
      bound = Math.max(bound, exact.run(prices));
      plan = exact.plan();
    }
    return AllocationResult.of(plan.sites(), bound)
        .withPrices(prices.revenue(), prices.greatestGain());
  }

  private static boolean isOpen(AllocationSearch search, CostedPlan plan, double bound) {
    return bound < plan.cost() * (1 - search.tolerance())
        && search.plane().hasTightTangents()
        && !search.shouldStop();
  }
}
