package io.gatepoint.core.solve;

import io.gatepoint.api.Problem;
import io.gatepoint.api.spi.Parallel;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.territory.Evaluator;
import io.gatepoint.core.territory.TerritoryModel;

/** What all the searches of one attempt at a problem share. */
record SolveContext(
    Policy policy,
    SolveRequest request,
    TerritoryModel model,
    Evaluator evaluator,
    Incumbent incumbent,
    Parallel threads) {
  Problem problem() {
    return evaluator.problem();
  }

  Budget budget() {
    return request.budget();
  }

  /** Returns the demand's weighted mean Euclidean distance from a site, or somewhat less. */
  double meanDistance(SiteCost best) {
    double most = evaluator.unitCosts().orElseThrow().most();
    return best.cost() / (problem().demand().totalWeight() * most);
  }
}
