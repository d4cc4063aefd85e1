package io.gatepoint.benchmarks;

import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * What a Java engineer would write without Gatepoint: Hipparchus's BOBYQA on each side, with a
 * Brent search for each gate. It proves nothing.
 */
final class Peer {
  private static final double M = Workload.SLOPE;
  private static final double LENGTH = Math.hypot(1, M);

  private final Workload workload;
  private final BrentOptimizer brent = new BrentOptimizer(1e-9, 1e-9);

  Peer(Workload workload) {
    this.workload = workload;
  }

  /** Returns the least cost that it finds. */
  double solve() {
    return Math.min(solveSide(true), solveSide(false));
  }

  // The variables are the distances along the line and from it, so that a side is a box.
  private double solveSide(boolean above) {
    double sign = above ? 1 : -1;
    return new BOBYQAOptimizer(5, 10, 1e-6)
        .optimize(
            new MaxEval(10_000),
            new ObjectiveFunction(
                v ->
                    cost(
                        (v[0] - sign * M * v[1]) / LENGTH,
                        (M * v[0] + sign * v[1]) / LENGTH,
                        above)),
            GoalType.MINIMIZE,
            new InitialGuess(new double[] {70, 10}),
            new SimpleBounds(new double[] {0, 0}, new double[] {150, 100}))
        .getValue();
  }

  private double cost(double x, double y, boolean siteAbove) {
    double near = (siteAbove ? workload.above : workload.below).exponent();
    double far = (siteAbove ? workload.below : workload.above).exponent();
    double sum = 0;
    for (int i = 0; i < workload.xs.length; i++) {
      double a = workload.xs[i];
      double b = workload.ys[i];
      boolean sameSide = (b >= M * a) == siteAbove;
      sum +=
          workload.weights[i]
              * (sameSide ? PlainPass.length(near, x - a, y - b) : across(far, a, b, near, x, y));
    }
    return sum;
  }

  private double across(double far, double a, double b, double near, double x, double y) {
    double low = Math.min(Math.min(a, b / M), Math.min(x, y / M));
    double high = Math.max(Math.max(a, b / M), Math.max(x, y / M));
    return brent
        .optimize(
            new MaxEval(1000),
            new UnivariateObjectiveFunction(
                g ->
                    PlainPass.length(far, g - a, M * g - b)
                        + PlainPass.length(near, x - g, y - M * g)),
            GoalType.MINIMIZE,
            new SearchInterval(low - 1e-9, high + 1e-9))
        .getValue();
  }
}
