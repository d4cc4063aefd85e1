package io.gatepoint.solvers.l1;

import org.jspecify.annotations.Nullable;

/** Finds where the slope of a convex function of one variable changes sign. */
final class AxisSearch {
  private final double curvature;
  private final double hair;
  private double low = Double.NEGATIVE_INFINITY;
  private double high = Double.POSITIVE_INFINITY;
  private double lowSlope = Double.NEGATIVE_INFINITY;
  private double highSlope = Double.POSITIVE_INFINITY;

  /** How many steps in a row moved the low end (negative) or the high end (positive). */
  private int streak;

  private boolean stepped;
  private @Nullable Mesh mesh;

  /** Starts with a guess at the curvature; a hair is a distance too short to matter to the cost. */
  AxisSearch(double curvature, double hair) {
    this.curvature = curvature;
    this.hair = hair;
  }

  void learn(double at, double slope) {
    if (at < low || at > high) {
      return;
    }
    if (slope <= 0) {
      low = at;
      lowSlope = slope;
    }
    if (slope >= 0) {
      high = at;
      highSlope = slope;
    }
    if (stepped) {
      streak = slope < 0 ? Math.min(streak, 0) - 1 : Math.max(streak, 0) + 1;
    }
  }

  boolean hasSlope() {
    return Double.isFinite(low) || Double.isFinite(high);
  }

  boolean isBracketed() {
    return Double.isFinite(high - low);
  }

  double low() {
    return low;
  }

  double high() {
    return high;
  }

  boolean wantsMesh(double slack) {
    return mesh == null && isBracketed() && !isSettled(slack);
  }

  /** Returns whether the slope rises across the bracket by far more than the curvature explains. */
  boolean holdsLargeKink() {
    return highSlope - lowSlope > 6 * curvature * (high - low);
  }

  void useMesh(Mesh kinks) {
    mesh = kinks;
  }

  private boolean isSettled(double slack) {
    return isBracketed() && Math.min(-lowSlope, highSlope) * (high - low) <= 0.4 * slack;
  }

  /** Returns where to look next, when a cost within the slack of the least is good enough. */
  double next(double slack) {
    stepped = true;
    boolean fromLow = -lowSlope < highSlope;
    double end = fromLow ? low : high;
    if (isSettled(slack)) {
      return end;
    }
    double bend = isBracketed() ? (highSlope - lowSlope) / (high - low) : curvature;
    double step = Math.min(-lowSlope, highSlope) / bend;
    // Steps that keep falling short grow, and the last one must pass the zero to close the bracket.
    step = Math.scalb(step, Math.max(0, (fromLow ? -streak : streak) - (isBracketed() ? 1 : 0)));
    double reach = Math.sqrt(slack / bend);
    step += step < reach ? 0.3 * reach : 0;
    step = Math.min(step, 0.75 * (high - low));
    double target = fromLow ? end + step : end - step;
    return mesh == null ? target : mesh.besideKink(target, low, high, hair);
  }
}
