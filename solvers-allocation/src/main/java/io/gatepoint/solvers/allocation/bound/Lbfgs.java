package io.gatepoint.solvers.allocation.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Limited-memory BFGS (Nocedal, 1980) for a smooth convex function, with a diagonal preconditioner
 * and a backtracking line search. It runs for a number of iterations and promises only descent.
 */
final class Lbfgs {
  private static final int MEMORY = 8;
  private static final int MOST_HALVINGS = 30;

  /** A step must gain this share of what its slope promises (Armijo's condition). */
  private static final double SUFFICIENT_DECREASE = 1e-4;

  /** The function to minimise. */
  interface Objective {
    double valueAndGradient(double[] x, double[] gradient);
  }

  /** A past step, the change of the gradient over it, and their inner product. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Pair(double[] step, double[] change, double curvature) {}

  private final Objective objective;
  private final double[] inverseCurvatures;
  private final List<Pair> pairs = new ArrayList<>();
  private double scale = 1;

  Lbfgs(Objective objective, double[] inverseCurvatures) {
    this.objective = objective;
    this.inverseCurvatures = inverseCurvatures;
  }

  /** Moves x downhill. */
  void minimise(double[] x, int iterations, BooleanSupplier stop) {
    double[] gradient = new double[x.length];
    double[] trial = new double[x.length];
    double value = objective.valueAndGradient(x, gradient);
    for (int iteration = 0; iteration < iterations && !stop.getAsBoolean(); iteration++) {
      double[] step = direction(gradient);
      double[] next = new double[x.length];
      double slope = dot(step, gradient);
      double length = 2;
      double reached = Double.POSITIVE_INFINITY;
      for (int halving = 0; !(reached <= value + SUFFICIENT_DECREASE * length * slope); halving++) {
        if (halving == MOST_HALVINGS || !(slope < 0)) {
          return;
        }
        length /= halving < 2 ? 2 : 4;
        System.arraycopy(x, 0, trial, 0, x.length);
        addTimes(trial, length, step);
        reached = objective.valueAndGradient(trial, next);
      }
      for (int i = 0; i < x.length; i++) {
        step[i] *= length;
        x[i] = trial[i];
        gradient[i] = next[i] - gradient[i];
      }
      remember(step, gradient);
      gradient = next;
      value = reached;
    }
  }

  private void remember(double[] step, double[] change) {
    double curvature = dot(step, change);
    double squared = 0;
    for (int i = 0; i < change.length; i++) {
      squared += change[i] * change[i] * inverseCurvatures[i];
    }
    if (!(curvature > 0 && squared > 0)) {
      // The function was linear along the step, so a longer one is due.
      scale *= 2;
      return;
    }
    scale = curvature / squared;
    pairs.add(new Pair(step, change, curvature));
    if (pairs.size() > MEMORY) {
      pairs.remove(0);
    }
  }

  /** The two-loop recursion. */
  private double[] direction(double[] gradient) {
    double[] direction = new double[gradient.length];
    addTimes(direction, -1, gradient);
    double[] factors = new double[pairs.size()];
    for (int k = pairs.size() - 1; k >= 0; k--) {
      factors[k] = dot(pairs.get(k).step(), direction) / pairs.get(k).curvature();
      addTimes(direction, -factors[k], pairs.get(k).change());
    }
    for (int i = 0; i < direction.length; i++) {
      direction[i] *= scale * inverseCurvatures[i];
    }
    for (int k = 0; k < pairs.size(); k++) {
      addTimes(
          direction,
          factors[k] - dot(pairs.get(k).change(), direction) / pairs.get(k).curvature(),
          pairs.get(k).step());
    }
    return direction;
  }

  private static void addTimes(double[] sum, double factor, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
