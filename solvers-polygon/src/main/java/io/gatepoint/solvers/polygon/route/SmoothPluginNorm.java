package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * A norm that is known only by its values and gradients. In the plane, every norm is a sum of terms
 * |k·v|, one for each kink, and a remainder without kinks. The kinks are found by bisection and
 * rounded one by one; the curvature of the remainder comes from differences of its gradient.
 */
final class SmoothPluginNorm implements SmoothNorm {
  private static final int SECTORS = 360;
  private static final int BISECTIONS = 36;

  /** A smaller jump in the gradient, relative to the norm, is taken for curvature. */
  private static final double LEAST_KINK = 1e-6;

  /** The angle of the finite difference, in radians. */
  private static final double DIFFERENCE_ANGLE = 1e-6;

  /** Bisection is a little off centre, so that it does not keep landing on a kink. */
  private static final double OFF_CENTRE = 0.49;

  private final Norm norm;
  private final List<Point> kinks = new ArrayList<>();

  // Only the constructor uses these two.
  private final double[] before = new double[2];
  private final double[] after = new double[2];

  SmoothPluginNorm(Norm norm) {
    this.norm = norm;
    // Sectors start at one radian, so that none ends on a kink at a round angle.
    for (int sector = 0; sector < SECTORS; sector++) {
      findKink(1 + Math.PI * sector / SECTORS, 1 + Math.PI * (sector + 1) / SECTORS);
    }
  }

  private void findKink(double start, double end) {
    double low = start;
    double high = end;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = low + OFF_CENTRE * (high - low);
      if (jump(low, middle) > jump(middle, high)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    // One more width each way clears a kink on which an end has come to lie.
    if (jump(2 * low - high, 2 * high - low) > LEAST_KINK * norm.length(1, 0)) {
      kinks.add(new Point((after[0] - before[0]) / 2, (after[1] - before[1]) / 2));
    }
  }

  private double jump(double from, double to) {
    norm.lengthAndGradient(Math.cos(from), Math.sin(from), before);
    norm.lengthAndGradient(Math.cos(to), Math.sin(to), after);
    return Math.hypot(after[0] - before[0], after[1] - before[1]);
  }

  @Override
  public void differentiate(double dx, double dy, double width, Derivatives into) {
    into.clear();
    double[] behind = into.first;
    double[] ahead = into.second;
    for (Point kink : kinks) {
      double rounding = width * (Math.abs(kink.x()) + Math.abs(kink.y()));
      addRounded(kink.x(), kink.y(), kink.x() * dx + kink.y() * dy, rounding, into);
    }
    double squared = dx * dx + dy * dy;
    double rounding = width * norm.length(1, 0);
    if (squared == 0) {
      addRounded(norm.length(1, 0), 0, 0, rounding, into);
      addRounded(0, norm.length(0, 1), 0, rounding, into);
      return;
    }
    gradientOfRemainder(dx + DIFFERENCE_ANGLE * dy, dy - DIFFERENCE_ANGLE * dx, behind);
    gradientOfRemainder(dx - DIFFERENCE_ANGLE * dy, dy + DIFFERENCE_ANGLE * dx, ahead);
    double gx = (behind[0] + ahead[0]) / 2;
    double gy = (behind[1] + ahead[1]) / 2;
    double share = addRounded(gx, gy, gx * dx + gy * dy, rounding, into);
    double curvature =
        (dx * (ahead[1] - behind[1]) - dy * (ahead[0] - behind[0]))
            / (2 * DIFFERENCE_ANGLE * squared);
    into.add(-dy, dx, 0, Math.max(0, share * curvature) / squared);
  }

  /** Adds √(value² + rounding²) for a value with gradient (gx, gy), and returns its slope. */
  private static double addRounded(
      double gx, double gy, double value, double rounding, Derivatives into) {
    double size = Math.sqrt(value * value + rounding * rounding);
    into.add(gx, gy, value / size, (rounding / size) * (rounding / size) / size);
    return value / size;
  }

  private void gradientOfRemainder(double dx, double dy, double[] gradient) {
    norm.lengthAndGradient(dx, dy, gradient);
    for (Point kink : kinks) {
      double sign = Math.signum(kink.x() * dx + kink.y() * dy);
      gradient[0] -= sign * kink.x();
      gradient[1] -= sign * kink.y();
    }
  }

  @Override
  public List<Point> kinks() {
    return kinks;
  }
}
