package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import java.util.List;

/** ℓp of √(a² + width²) and √(b² + width²), where a and b are the components on its axes. */
final class SmoothLpNorm implements SmoothNorm {
  /** Beyond this exponent the corners are too sharp to follow, and ℓp is ℓ∞ to nine digits. */
  private static final double AS_INFINITE = 1e9;

  private final LpNorm plain;
  private final double factor;
  private final double cos;
  private final double sin;

  SmoothLpNorm(LpNorm norm) {
    // ℓ∞ is ℓ1 turned by 45° and divided by √2.
    boolean square = norm.exponent() > AS_INFINITE;
    double angle = Math.toRadians(norm.angle() + (square ? 45 : 0));
    plain = Norm.lp(square ? 1 : norm.exponent());
    factor = norm.factor() * (square ? Math.sqrt(0.5) : 1);
    cos = Math.cos(angle);
    sin = Math.sin(angle);
  }

  @Override
  public void differentiate(double dx, double dy, double width, Derivatives into) {
    // a, b: the components; ra, rb: their rounded sizes; ga, gb: the slopes of the norm in those.
    double a = cos * dx + sin * dy;
    double b = cos * dy - sin * dx;
    double ra = Math.sqrt(a * a + width * width);
    double rb = Math.sqrt(b * b + width * width);
    double[] slopes = into.first;
    double length = plain.lengthAndGradient(ra, rb, slopes);
    double ga = factor * slopes[0] / ra;
    double gb = factor * slopes[1] / rb;
    into.clear();
    into.add(cos, sin, ga * a, ga * (width / ra) * (width / ra));
    into.add(-sin, cos, gb * b, gb * (width / rb) * (width / rb));
    if (plain.exponent() > 1) {
      double acrossA = rb * (a / ra);
      double acrossB = -ra * (b / rb);
      double curvature = (plain.exponent() - 1) * ga * gb / (factor * length);
      into.add(cos * acrossA - sin * acrossB, sin * acrossA + cos * acrossB, 0, curvature);
    }
  }

  @Override
  public List<Point> kinks() {
    return plain.exponent() == 1 ? List.of(new Point(cos, sin), new Point(-sin, cos)) : List.of();
  }
}
