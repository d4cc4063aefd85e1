package io.gatepoint.api;

/**
 * The cost of going straight, as a function of the displacement.
 *
 * <p>An implementation must be a true norm: positive except at zero, symmetric, in proportion to
 * the displacement, and obeying the triangle inequality. Proofs rest on this. It must be
 * thread-safe, and its {@code toString} should be the text that names it.
 */
public interface Norm {
  /**
   * Returns the ℓp norm: 1 for a street grid, 2 for open country, up to {@link
   * Double#POSITIVE_INFINITY}.
   *
   * @throws InvalidInputException if the exponent is less than 1
   */
  static LpNorm lp(double exponent) {
    return LpNorm.plain(exponent);
  }

  /** Returns the cost of the displacement (dx, dy). */
  double length(double dx, double dy);

  /**
   * Returns the length, and writes its gradient into {@code gradient[0]} and {@code gradient[1]}.
   * At a kink, or at zero, any subgradient will do.
   */
  double lengthAndGradient(double dx, double dy, double[] gradient);

  /** Fills in the lengths and gradients of a batch. Override it only for speed. */
  default void measure(Legs legs) {
    double[] gradient = new double[2];
    for (int i = 0; i < legs.size(); i++) {
      legs.length()[i] = lengthAndGradient(legs.dx()[i], legs.dy()[i], gradient);
      legs.gradientX()[i] = gradient[0];
      legs.gradientY()[i] = gradient[1];
    }
  }

  /**
   * Returns this norm times a factor: a detour ratio, or a cost or time per unit of length.
   *
   * @throws InvalidInputException if the factor is not positive
   */
  default Norm scaled(double factor) {
    return new AdjustedNorm(this, Adjustment.NONE.scaled(factor));
  }

  /**
   * Returns this norm with its axes turned counter-clockwise.
   *
   * @throws InvalidInputException if the angle is not finite
   */
  default Norm turned(double degrees) {
    return new AdjustedNorm(this, Adjustment.NONE.turned(degrees));
  }

  /** Returns the norm from which {@link #scaled} and {@link #turned} made this one, or this one. */
  default Norm unadjusted() {
    return this;
  }
}
