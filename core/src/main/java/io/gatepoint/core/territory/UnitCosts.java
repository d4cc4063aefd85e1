package io.gatepoint.core.territory;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Territory;

/** The least and the most that a unit of Euclidean length can cost in a territory. */
public record UnitCosts(double least, double most) {
  private static final int DIRECTIONS = 32;

  /**
   * Returns bounds that hold for every norm of a territory.
   *
   * @throws InvalidInputException if a plugin's norm is plainly not one
   */
  static UnitCosts of(Territory territory) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (Norm norm : territory.norms()) {
      UnitCosts one = norm instanceof LpNorm lp ? of(lp) : sampled(norm);
      least = Math.min(least, one.least);
      most = Math.max(most, one.most);
    }
    return new UnitCosts(least, most);
  }

  private static UnitCosts of(LpNorm norm) {
    double diagonal = Math.pow(2, 1 / norm.exponent() - 0.5);
    return new UnitCosts(
        norm.factor() * Math.min(1, diagonal), norm.factor() * Math.max(1, diagonal));
  }

  /**
   * Gradients g and h, with their opposites, span a parallelogram inside the dual ball, so the norm
   * is at least that parallelogram's inner radius. With g the longest, h is taken at right angles.
   */
  private static UnitCosts sampled(Norm norm) {
    double[] g = {0, 0};
    for (int i = 0; i < DIRECTIONS; i++) {
      double[] gradient =
          checkedGradient(
              norm, Math.cos(i * Math.PI / DIRECTIONS), Math.sin(i * Math.PI / DIRECTIONS));
      g = Math.hypot(gradient[0], gradient[1]) > Math.hypot(g[0], g[1]) ? gradient : g;
    }
    double[] h = checkedGradient(norm, -g[1], g[0]);
    double longestSide =
        Math.max(Math.hypot(g[0] + h[0], g[1] + h[1]), Math.hypot(g[0] - h[0], g[1] - h[1]));
    return new UnitCosts(
        Math.abs(g[0] * h[1] - g[1] * h[0]) / longestSide, norm.length(1, 0) + norm.length(0, 1));
  }

  private static double[] checkedGradient(Norm norm, double dx, double dy) {
    double[] gradient = new double[2];
    double length = norm.lengthAndGradient(dx, dy, gradient);
    double backwards = norm.length(-dx, -dy);
    double alongGradient = gradient[0] * dx + gradient[1] * dy;
    if (!(Math.abs(backwards - length) + Math.abs(alongGradient - length) < 1e-9 * length)) {
      throw new InvalidInputException(
          ("The norm %s is not a norm: %s has length %s, its opposite %s, and its gradient implies %s."
                  + " All three must be equal and positive; test it with the testkit's NormContract.")
              .formatted(norm, new Point(dx, dy), length, backwards, alongGradient));
    }
    return gradient;
  }
}
