package io.gatepoint.benchmarks;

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

  /** Sums ℓ2 distances, which is the least that looking at every point can take. */
  static double sum(Workload workload, double x, double y) {
    double sum = 0;
    for (int i = 0; i < workload.xs.length; i++) {
      sum += workload.weights[i] * length(2, workload.xs[i] - x, workload.ys[i] - y);
    }
    return sum;
  }
}
