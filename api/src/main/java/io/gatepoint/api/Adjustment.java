package io.gatepoint.api;

import io.gatepoint.api.internal.Text;

/** A norm's factor and angle, with the angle's cosine and sine. */
record Adjustment(double factor, double angle, double cos, double sin) {
  static final Adjustment NONE = new Adjustment(1, 0, 1, 0);

  private static final double LARGEST_FACTOR = 1e20;

  Adjustment scaled(double by) {
    double product = factor * by;
    if (!(product >= 1 / LARGEST_FACTOR && product <= LARGEST_FACTOR)) {
      throw new InvalidInputException(
          "A norm's factor is "
              + Text.number(product)
              + "; use a positive number, from 1e-20 to 1e20.");
    }
    return new Adjustment(product, angle, cos, sin);
  }

  Adjustment turned(double degrees) {
    if (!Double.isFinite(degrees)) {
      throw new InvalidInputException(
          "A norm's angle is " + degrees + "; use a finite number of degrees.");
    }
    double total = (angle + degrees % 360) % 360 + 0.0;
    // Whole quarter turns are taken out first, so that they leave a grid exactly on the axes.
    double quarters = Math.rint(total / 90);
    double rest = Math.toRadians(total - 90 * quarters);
    double c = Math.cos(rest);
    double s = Math.sin(rest);
    return switch ((int) quarters & 3) {
      case 0 -> new Adjustment(factor, total, c, s);
      case 1 -> new Adjustment(factor, total, -s, c);
      case 2 -> new Adjustment(factor, total, -c, -s);
      default -> new Adjustment(factor, total, s, -c);
    };
  }

  /** The component of a displacement along the norm's first axis. */
  double first(double dx, double dy) {
    return cos * dx + sin * dy;
  }

  /** The component of a displacement along the norm's second axis. */
  double second(double dx, double dy) {
    return cos * dy - sin * dx;
  }

  /** Writes the gradient that is (a, b) in the plain norm's own axes. */
  void restore(double a, double b, double[] gradient) {
    gradient[0] = factor * (cos * a - sin * b);
    gradient[1] = factor * (sin * a + cos * b);
  }

  @Override
  public String toString() {
    return (factor == 1 ? "" : ",factor=" + Text.number(factor))
        + (angle == 0 ? "" : ",angle=" + Text.number(angle));
  }
}
