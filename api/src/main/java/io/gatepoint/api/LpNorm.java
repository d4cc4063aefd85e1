package io.gatepoint.api;

import io.gatepoint.api.internal.Text;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The norm factor · ℓp(v turned by −angle). Get one from {@link Norm#lp}. */
public final class LpNorm implements Norm {
  private final double exponent;
  private final Adjustment adjustment;
  private final Shape shape;

  private LpNorm(double exponent, Adjustment adjustment, Shape shape) {
    this.exponent = exponent;
    this.adjustment = adjustment;
    this.shape = shape;
  }

  static LpNorm plain(double exponent) {
    if (!(exponent >= 1)) {
      throw new InvalidInputException(
          "A norm's exponent is " + Text.number(exponent) + "; use 1 or more, up to infinity.");
    }
    return new LpNorm(exponent, Adjustment.NONE, Shape.of(exponent));
  }

  /** Returns p, from 1 to infinity. */
  public double exponent() {
    return exponent;
  }

  /** Returns the cost of one unit along the norm's own axes. */
  public double factor() {
    return adjustment.factor();
  }

  /** Returns the direction of the norm's first axis, in degrees counter-clockwise from x. */
  public double angle() {
    return adjustment.angle();
  }

  @Override
  public LpNorm scaled(double factor) {
    return new LpNorm(exponent, adjustment.scaled(factor), shape);
  }

  @Override
  public LpNorm turned(double degrees) {
    return new LpNorm(exponent, adjustment.turned(degrees), shape);
  }

  @Override
  public LpNorm unadjusted() {
    return new LpNorm(exponent, Adjustment.NONE, shape);
  }

  @Override
  public double length(double dx, double dy) {
    return factor() * shape.length(adjustment.first(dx, dy), adjustment.second(dx, dy));
  }

  @Override
  public double lengthAndGradient(double dx, double dy, double[] gradient) {
    double length =
        shape.lengthAndGradient(adjustment.first(dx, dy), adjustment.second(dx, dy), gradient);
    adjustment.restore(gradient[0], gradient[1], gradient);
    return factor() * length;
  }

  @Override
  public void measure(Legs legs) {
    shape.measure(legs, factor() * adjustment.cos(), factor() * adjustment.sin());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LpNorm norm
        && exponent == norm.exponent
        && factor() == norm.factor()
        && angle() == norm.angle();
  }

  @Override
  public int hashCode() {
    return Objects.hash(exponent, factor(), angle());
  }

  /** Returns the text that names this norm, such as {@code l1.5,factor=1.3,angle=29}. */
  @Override
  public String toString() {
    return "l" + (Double.isInfinite(exponent) ? "inf" : Text.number(exponent)) + adjustment;
  }
}
