package io.gatepoint.solvers.allocation.discrete;

import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.spi.CandidateResult;
import io.gatepoint.api.spi.CandidateSearch;
import io.gatepoint.api.spi.CandidateSolver;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.solvers.allocation.Effort;
import java.util.List;

/**
 * Sites among candidates, for every objective and limit. Local search finds the plan, Lagrangian
 * prices bound it, and branch and bound proves it where the work allows.
 */
public final class LagrangianSolver implements CandidateSolver {
  /** The work of a solve: so much, and so much more for each distance in the table. */
  private static final double BASE_NANOS = 5e9;

  private static final double NANOS_PER_DISTANCE = 100;

  /** The share of that which is spent when no proof is wanted. */
  private static final double WITHOUT_PROOF = 0.1;

  @Override
  public String name() {
    return "lagrangian";
  }

  @Override
  public List<Setting> settings() {
    return List.of(Effort.SETTING);
  }

  @Override
  public Offer offer(MultiSiteProblem problem) {
    return Offer.proven(BASE_NANOS);
  }

  @Override
  public CandidateResult solve(CandidateSearch search) {
    double nanos =
        search.setting(Effort.SETTING)
            * (BASE_NANOS + NANOS_PER_DISTANCE * search.points() * search.sites())
            * (search.goal() == CandidateSearch.Goal.PLAN ? WITHOUT_PROOF : 1);
    return new CandidateRun(search, new Work(search, nanos)).solve();
  }
}
