package io.gatepoint.core.territory;

import io.gatepoint.api.Legs;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.DistanceMeter;
import java.util.Arrays;
import java.util.Objects;

/** True distances from a model's evaluator, with only the tangents of a floor under them. */
final class EvaluatorMeter implements DistanceMeter {
  private static final Workers ONE_THREAD = new Workers(Runnable::run, 1);

  private final TerritoryModel model;
  private final Problem problem;
  private final NormMeter floor;
  private Legs results = new Legs(0);

  EvaluatorMeter(TerritoryModel model, Problem problem) {
    this.model = model;
    this.problem = problem;
    floor =
        new NormMeter(Objects.requireNonNull(model.tangentTraits().floor()), problem.demand(), 0);
  }

  @Override
  public Legs measure(int[] points, int count, double x, double y) {
    results = results.withSize(count);
    if (count > 0) {
      Problem part = problem.withDemand(problem.demand().subset(Arrays.copyOf(points, count)));
      model
          .evaluator(part, ONE_THREAD, EvaluationListener.NONE, false)
          .measure(
              new Point(x, y),
              results.length(),
              new Evaluator.Slopes(results.gradientX(), results.gradientY()));
    }
    return results;
  }

  @Override
  public Legs tangents(
      int way, Side side, int[] points, int count, double x, double y, double radius) {
    return floor.measure(points, count, x, y);
  }

  @Override
  public double ceiling(double tangent, double radius) {
    return Double.POSITIVE_INFINITY;
  }
}
