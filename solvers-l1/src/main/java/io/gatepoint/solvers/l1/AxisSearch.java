package io.gatepoint.solvers.l1;

import org.jspecify.annotations.Nullable;

/** Finds where the slope of a convex function of one variable changes sign. */
final class AxisSearch {
  /** A slope that rises this many times faster than the curvature explains has passed a kink. */
  private static final double KINK_RISE = 6;

  /** The share of the allowed gap that one axis may use: under half, since there are two. */
  private static final double SHARE_OF_GAP = 0.4;

  /** How far a last step goes past the zero, as a share of the distance that costs the gap. */
  private static final double OVERSHOOT = 0.3;

  /** A step covers at most this share of the bracket, so that the bracket always shrinks. */
  private static final double LONGEST_STEP = 0.75;

  private final double curvature;
  private final double margin;
  private double low = Double.NEGATIVE_INFINITY;
  private double high = Double.POSITIVE_INFINITY;
  private double lowSlope = Double.NEGATIVE_INFINITY;
  private double highSlope = Double.POSITIVE_INFINITY;

  /** How many steps in a row moved the low end (negative) or the high end (positive). */
  private int streak;

  private boolean stepped;
  private @Nullable AxisKinks mesh;

  /**
   * Starts with a guess at the curvature; the margin is a distance too short to matter to the cost.
   */
  AxisSearch(double curvature, double margin) {
    this.curvature = curvature;
    this.margin = margin;
  }

  void addSlope(double at, double slope) {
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
    return highSlope - lowSlope > KINK_RISE * curvature * (high - low);
  }

  void useMesh(AxisKinks kinks) {
    mesh = kinks;
  }

  private boolean isSettled(double slack) {
    return isBracketed() && Math.min(-lowSlope, highSlope) * (high - low) <= SHARE_OF_GAP * slack;
  }

  /** Returns where to look next, when a cost within the slack of the least is good enough. */
  double next(double slack) {
    stepped = true;
    boolean fromLow = -lowSlope < highSlope;
    double end = fromLow ? low : high;
    if (isSettled(slack)) {
      return end;
    }
    double rate = isBracketed() ? (highSlope - lowSlope) / (high - low) : curvature;
    double step = Math.min(-lowSlope, highSlope) / rate;
    // Steps that keep falling short grow, and the last one must pass the zero to close the bracket.
    step = Math.scalb(step, Math.max(0, (fromLow ? -streak : streak) - (isBracketed() ? 1 : 0)));
    double distanceOfGap = Math.sqrt(slack / rate);
    step += step < distanceOfGap ? OVERSHOOT * distanceOfGap : 0;
    step = Math.min(step, LONGEST_STEP * (high - low));
    double target = fromLow ? end + step : end - step;
    return mesh == null ? target : mesh.besideKink(target, low, high, margin);
  }
}
