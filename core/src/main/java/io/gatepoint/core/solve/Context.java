package io.gatepoint.core.solve;

import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.core.cost.Evaluator;
import io.gatepoint.core.cost.LineEvaluator;
import io.gatepoint.core.policy.Policy;

/** What all the searches of one attempt at a problem share. */
record Context(
    Problem problem, Policy policy, Budget budget, Evaluator evaluator, Witness witness) {
  /** Returns the evaluator of a territory with one norm or a line. */
  LineEvaluator lines() {
    if (evaluator instanceof LineEvaluator lines) {
      return lines;
    }
    throw new IllegalStateException("The cost over zones has no sides and no tangents.");
  }

  /** Returns how much the cost can change when a site is rounded to the nearest doubles. */
  double roundingAt(Point site) {
    return evaluator instanceof LineEvaluator lines ? lines.roundingAt(site) : 0;
  }

  /** Returns the demand's weighted mean Euclidean distance from a site, or somewhat less. */
  double meanDistance(Candidate candidate) {
    return candidate.cost() / (problem.demand().totalWeight() * lines().stretch().most());
  }
}
