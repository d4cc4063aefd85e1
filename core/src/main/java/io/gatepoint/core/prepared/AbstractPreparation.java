package io.gatepoint.core.prepared;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.PreparedTerritory;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Progress;
import io.gatepoint.api.Side;
import io.gatepoint.api.Solution;
import io.gatepoint.api.spi.SearchPlane;
import io.gatepoint.core.solve.Budget;
import io.gatepoint.core.solve.CheckedSolution;
import io.gatepoint.core.solve.SolveRequest;
import io.gatepoint.core.territory.Evaluator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What every prepared territory shares: the checks of its arguments, and a solve's limits. */
public abstract class AbstractPreparation implements PreparedTerritory {
  final Engine engine;
  final Problem problem;

  AbstractPreparation(Engine engine, Problem problem) {
    this.engine = engine;
    this.problem = problem;
  }

  /** Solves within a budget whose clock may have started before the preparation. */
  public abstract CheckedSolution solve(SolveRequest request);

  @Override
  public abstract AbstractPreparation withDemand(Demand points);

  /**
   * Returns this preparation, but with a site on a barrier always on one bank. Otherwise each part
   * of the demand would take the bank that is cheaper for itself.
   */
  public AbstractPreparation onBank(Side bank) {
    return this;
  }

  /** Returns the demand in the plane in which a search for several sites works. */
  public abstract SearchPlane searchPlane();

  /** Returns the problem with its areas in that plane. */
  public abstract Problem areasInSearchPlane(SearchPlane plane);

  /** Returns the most by which a projection stretches a length at the demand or at some sites. */
  public double distortion(List<Point> sites) {
    return 0;
  }

  /** Returns what every answer to the problem must tell the caller, given its distortion. */
  public abstract List<String> warnings(double distortion);

  abstract void measure(Point site, double[] distances, Evaluator.@Nullable Slopes slopes);

  abstract double[] costsOf(List<Point> sites);

  /** Returns nothing for a site that some demand cannot reach. */
  abstract Optional<CostedSite> reach(Point site);

  @Override
  public final Problem problem() {
    return problem;
  }

  @Override
  public final void distances(Point site, double[] distances) {
    measure(checked(site), roomy(distances), null);
  }

  @Override
  public final void distances(Point site, double[] distances, double[] slopeX, double[] slopeY) {
    measure(checked(site), roomy(distances), new Evaluator.Slopes(roomy(slopeX), roomy(slopeY)));
  }

  @Override
  public final double[] costs(List<Point> sites) {
    return costsOf(sites.stream().map(this::checked).toList());
  }

  @Override
  public final CostedSite evaluate(Point site) {
    return reach(checked(site))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "No route reaches %s: it is inside an obstacle or walled off; choose another place."
                        .formatted(site)));
  }

  @Override
  public final Solution solve(Consumer<Progress> listener) {
    return solve(engine.request(listener));
  }

  @Override
  public final Solution solve(Point start, int mostEvaluations) {
    if (mostEvaluations < 1) {
      throw new InvalidInputException(
          "The budget is " + mostEvaluations + " evaluations; give at least 1.");
    }
    Budget budget = new Budget(engine.policy().timeLimitNanos(), mostEvaluations);
    return solve(new SolveRequest(budget, progress -> {}, checked(start), true));
  }

  private Point checked(Point site) {
    return problem.coordinates().require(Objects.requireNonNull(site, "site"), "The site");
  }

  private double[] roomy(double[] results) {
    if (results.length < problem.demand().size()) {
      throw new InvalidInputException(
          "An array has room for %d results, and there are %d points; give a longer one."
              .formatted(results.length, problem.demand().size()));
    }
    return results;
  }
}
