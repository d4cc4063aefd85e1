package io.gatepoint.solvers.polygon.map;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All ground with one norm, or all blocked ground. A map has one instance for each. */
public final class Terrain {
  /** Ground that no route may enter. */
  public static final Terrain BLOCKED = new Terrain(null);

  private final @Nullable Norm norm;

  Terrain(@Nullable Norm norm) {
    this.norm = norm;
  }

  /** Returns whether routes may enter. */
  public boolean isOpen() {
    return norm != null;
  }

  /** Returns the norm of an open terrain. */
  public Norm norm() {
    return Objects.requireNonNull(norm, "Blocked ground has no norm.");
  }

  /** Returns the cost of a displacement, which is infinite on blocked ground. */
  public double length(double dx, double dy) {
    return norm == null ? Double.POSITIVE_INFINITY : norm.length(dx, dy);
  }

  /** Returns a cost for one unit of distance that no direction exceeds. */
  public double maxUnitCost() {
    return Math.hypot(length(1, 0), length(0, 1));
  }

  /** Returns one spelling of a norm for all that mean the same: ℓp repeats every quarter turn. */
  static Norm canonical(Norm norm) {
    if (norm instanceof LpNorm lp) {
      double angle = lp.exponent() == 2 ? 0 : (lp.angle() % 90 + 90) % 90;
      return Norm.lp(lp.exponent()).scaled(lp.factor()).turned(angle);
    }
    return norm;
  }
}
