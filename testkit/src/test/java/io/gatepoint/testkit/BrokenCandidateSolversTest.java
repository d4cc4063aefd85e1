package io.gatepoint.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.spi.CandidatePlan;
import io.gatepoint.api.spi.CandidateResult;
import io.gatepoint.api.spi.CandidateSearch;
import io.gatepoint.api.spi.CandidateSolver;
import io.gatepoint.api.spi.Offer;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class BrokenCandidateSolversTest {
  private record Solver(Function<CandidateSearch, CandidateResult> work)
      implements CandidateSolver {
    @Override
    public String name() {
      return "broken";
    }

    @Override
    public Offer offer(MultiSiteProblem problem) {
      return Offer.proven(1);
    }

    @Override
    public CandidateResult solve(CandidateSearch search) {
      return work.apply(search);
    }
  }

  @Test
  void aSolverThatCallsEveryProblemInfeasibleIsCaught() {
    CandidateSolver solver = new Solver(search -> CandidateResult.noneExists());

    assertThatThrownBy(Contracts.of(solver)::keepsTheLimitsAndGivesATrueBound)
        .hasMessageContaining("above the optimum");
  }

  @Test
  void aSolverThatIgnoresTheLimitsIsCaught() {
    CandidatePlan firstTwo = new CandidatePlan(List.of(0, 1), List.of());
    CandidateSolver solver = new Solver(search -> CandidateResult.of(firstTwo, 0));

    assertThatThrownBy(Contracts.of(solver)::keepsTheLimitsAndGivesATrueBound)
        .hasMessageContaining("gave a plan that");
  }
}
