package io.gatepoint.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.AllocationResult;
import io.gatepoint.api.spi.AllocationSearch;
import io.gatepoint.api.spi.AllocationSolver;
import io.gatepoint.api.spi.Offer;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BrokenAllocationSolversTest {
  private record Solver(Function<AllocationSearch, AllocationResult> work)
      implements AllocationSolver {
    @Override
    public String name() {
      return "broken";
    }

    @Override
    public Offer offer(MultiSiteProblem problem) {
      return Offer.proven(1);
    }

    @Override
    public AllocationResult solve(AllocationSearch search) {
      return work.apply(search);
    }
  }

  private static List<Point> firstPoints(AllocationSearch search) {
    return IntStream.range(0, search.count()).mapToObj(search.plane().points()::point).toList();
  }

  @Test
  void aLocalOptimumThatIsCalledProvenIsCaught() {
    AllocationSolver solver =
        new Solver(
            search -> {
              AllocationSearch.CostedPlan plan = search.submit(firstPoints(search));
              return AllocationResult.of(plan.sites(), plan.cost());
            });

    assertThatThrownBy(Contracts.of(solver)::givesTheSitesAskedForAndATrueBound)
        .hasMessageContaining("above the optimum");
  }

  @Test
  void aSolverThatStopsWithNothingIsCaught() {
    AllocationSolver solver =
        new Solver(
            search -> {
              search.checkpoint();
              return AllocationResult.of(firstPoints(search), 0);
            });

    Contracts.of(solver).givesTheSitesAskedForAndATrueBound();
    assertThatThrownBy(Contracts.of(solver)::givesSitesEvenWithNoTime)
        .hasMessageContaining("stopped before it gave any sites");
  }

  @Test
  void aSolverThatKeepsStateIsCaught() {
    AtomicInteger calls = new AtomicInteger();
    AllocationSolver solver =
        new Solver(
            search -> AllocationResult.of(firstPoints(search), 1e-6 * calls.incrementAndGet()));

    assertThatThrownBy(Contracts.of(solver)::givesEveryThreadTheSameAnswers)
        .hasMessageContaining("The answers change");
  }
}
