package io.gatepoint.benchmarks;

import io.gatepoint.api.LpNorm;
import java.util.List;

/** The norms as one writes them without a library, and the loop that sums them to one site. */
final class PlainPass {
  private PlainPass() {}

  static double length(double p, double dx, double dy) {
    if (p == 1) {
      return Math.abs(dx) + Math.abs(dy);
    }
    if (p == 2) {
      return Math.sqrt(dx * dx + dy * dy);
    }
    if (Double.isInfinite(p)) {
      return Math.max(Math.abs(dx), Math.abs(dy));
    }
    return Math.pow(Math.pow(Math.abs(dx), p) + Math.pow(Math.abs(dy), p), 1 / p);
  }

  /** Sums in the dearest of ℓ2 and the workload's two norms: any that needs powers is dearer. */
  static double sum(Workload workload, double x, double y) {
    double p = 2;
    for (LpNorm norm : List.of(workload.above, workload.below)) {
      boolean needsPowers =
          norm.exponent() != 1 && norm.exponent() != 2 && Double.isFinite(norm.exponent());
      p = needsPowers ? norm.exponent() : p;
    }
    double sum = 0;
    for (int i = 0; i < workload.xs.length; i++) {
      sum += workload.weights[i] * length(p, workload.xs[i] - x, workload.ys[i] - y);
    }
    return sum;
  }
}
