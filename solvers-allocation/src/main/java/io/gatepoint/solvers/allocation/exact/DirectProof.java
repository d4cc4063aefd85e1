package io.gatepoint.solvers.allocation.exact;

import io.gatepoint.api.Demand;
import io.gatepoint.api.spi.AllocationSearch;
import io.gatepoint.api.spi.AllocationSearch.CostedPlan;
import io.gatepoint.api.spi.SearchStoppedException;
import io.gatepoint.solvers.allocation.bound.DualAscent;
import io.gatepoint.solvers.allocation.search.PlanDistances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Tries to prove a plan with the dual ascent's own prices. If the plan is optimal and the bound can
 * close, those are nearly right: they are shifted so that every site of the plan gains exactly the
 * same, and it remains to show that no other site gains more.
 */
public final class DirectProof {
  /** The dual ascent leaves a gap of up to this where its bound could close. */
  private static final double WIDEST_GAP = 3e-4;

  /** At effort 1 the attempt ends after work of about so many nanoseconds. */
  private static final double MOST_NANOS = 5e8;

  private DirectProof() {}

  /** Returns a cost that no plan can beat, which is 0 if nothing was shown. */
  public static double bound(
      AllocationSearch search, CostedPlan plan, DualAscent.Prices start, double effort) {
    Demand demand = search.plane().points();
    boolean isNear =
        start.prices().length == demand.size()
            && start.bound(search.count()) >= plan.cost() * (1 - WIDEST_GAP);
    // Only areas can leave a finished plan with both a cost and a site that serves nobody.
    if (!isNear && !search.hasAreas()) {
      return 0;
    }
    WorkLimit work = new WorkLimit(search, effort * MOST_NANOS);
    SolvedColumns solved = new SolvedColumns(search, work, plan.cost());
    PlanDistances served = PlanDistances.of(search.plane(), search, plan.sites());
    if (served.clusters().stream().limit(search.count()).anyMatch(points -> points.length == 0)) {
      return eachPointAlone(search, solved);
    }
    if (!isNear) {
      return 0;
    }
    double[] payments =
        IntStream.range(0, demand.size())
            .mapToDouble(i -> demand.weight(i) * search.distanceToExisting(i))
            .toArray();
    try {
      List<CoveringColumn> columns = new ArrayList<>();
      for (int site = 0; site < search.count(); site++) {
        BitSet set = new BitSet();
        for (int point : served.clusters().get(site)) {
          set.set(point);
          payments[point] = demand.weight(point) * start.prices()[point];
        }

        columns.add(solved.solve(set, plan.sites().get(site)));
      }
      // Lowering prices never lets another site gain more, so all come down to the least gain.
      double gain =
          columns.stream().mapToDouble(column -> column.gain(payments)).min().orElseThrow();
      columns.forEach(column -> lowerTo(gain, column, payments, demand, served));
      double tolerance =
          BranchAndPrice.PRICING_SHARE * search.tolerance() * plan.cost() / search.count();
      ExactPricing pricing =
          new ExactPricing(search, solved, work, Branch.root(demand.size()), payments, tolerance);
      return Arrays.stream(payments).sum() * (1 - BranchAndPrice.ROUNDING)
          - search.count() * pricing.run(gain);
    } catch (SearchStoppedException spent) {
      return 0;
    }
  }

  /**
   * Returns the cost if every point had a site of its own. A plan with a site to spare, as where
   * areas keep the sites from the demand, usually costs just that.
   */
  private static double eachPointAlone(AllocationSearch search, SolvedColumns solved) {
    Demand demand = search.plane().points();
    double sum = 0;
    try {
      for (int point = 0; point < demand.size(); point++) {
        BitSet alone = new BitSet();
        alone.set(point);
        sum +=
            Math.min(
                demand.weight(point) * search.distanceToExisting(point),
                solved.solve(alone, demand.point(point)).cost);
      }
    } catch (SearchStoppedException spent) {
      return 0;
    }
    return sum * (1 - BranchAndPrice.ROUNDING);
  }

  /** Takes the same share off each point's margin. */
  private static void lowerTo(
      double gain, CoveringColumn column, double[] payments, Demand demand, PlanDistances served) {
    IntToDoubleFunction margin =
        point -> Math.max(0, payments[point] - demand.weight(point) * served.distances()[point]);
    double share =
        (column.gain(payments) - gain) / Arrays.stream(column.points).mapToDouble(margin).sum();
    for (int point : column.points) {
      payments[point] -= share > 0 ? Math.min(1, share) * margin.applyAsDouble(point) : 0;
    }
  }
}
