package io.gatepoint.integration.random;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import java.util.SplittableRandom;

/** Random norms, and formulas for them that share no code with the library. */
final class LineNorms {
  private static final double[] EXPONENTS = {
    1, 1, 1, 2, 2, 2, Double.POSITIVE_INFINITY, 1.000001, 1.01, 1.05, 1.5, 3, 9.5, 200, 1e6
  };

  private LineNorms() {}

  static Norm random(SplittableRandom random) {
    if (random.nextInt(8) == 0) {
      return random.nextBoolean()
          ? new Hexagonal(random.nextDouble(Math.PI))
          : new Elliptic(random.nextDouble(1, 4));
    }
    double exponent =
        random.nextInt(5) == 0
            ? random.nextDouble(1, 4)
            : EXPONENTS[random.nextInt(EXPONENTS.length)];
    double angle =
        switch (random.nextInt(6)) {
          case 0 -> 45;
          case 1, 2 -> random.nextDouble(-180, 180);
          default -> 0;
        };
    return Norm.lp(exponent).turned(angle);
  }

  /** Returns a norm for the other side: the same, nearly the same, or up to 10,000 times dearer. */
  static Norm beside(Norm norm, SplittableRandom random) {
    Norm other = random.nextInt(4) == 0 ? norm : random(random);
    return switch (random.nextInt(8)) {
      case 0, 1 -> other;
      case 2, 3 -> other.scaled(1 + Math.pow(10, -random.nextInt(2, 13)));
      case 4 -> other.scaled(Math.pow(10, random.nextDouble(4)));
      default -> other.scaled(random.nextDouble(1, 3));
    };
  }

  /** Returns the textbook formula for an ℓp norm, and any other norm as it is. */
  static Norm independent(Norm norm) {
    if (!(norm instanceof LpNorm lp)) {
      return norm;
    }
    double angle = Math.toRadians(lp.angle());
    return new Textbook(lp.exponent(), lp.factor(), Math.cos(angle), Math.sin(angle));
  }

  /** A norm as a plugin would write it. */
  private interface Formula extends Norm {
    @Override
    default double length(double dx, double dy) {
      return lengthAndGradient(dx, dy, new double[2]);
    }
  }

  private record Textbook(double p, double factor, double cos, double sin) implements Formula {
    @Override
    public double lengthAndGradient(double dx, double dy, double[] gradient) {
      double a = cos * dx + sin * dy;
      double b = cos * dy - sin * dx;
      double larger = Math.max(Math.abs(a), Math.abs(b));
      double ratio = larger == 0 ? 0 : Math.min(Math.abs(a), Math.abs(b)) / larger;
      double power = p == Double.POSITIVE_INFINITY ? 0 : power(ratio, p - 1);
      double sum = 1 + ratio * power;
      double root = power(sum, 1 / p);
      boolean firstIsLarger = Math.abs(a) == larger;
      double slopeA = Math.signum(a) * (firstIsLarger ? 1 : power) * root / sum;
      double slopeB = Math.signum(b) * (firstIsLarger ? power : 1) * root / sum;
      gradient[0] = factor * (cos * slopeA - sin * slopeB);
      gradient[1] = factor * (sin * slopeA + cos * slopeB);
      return factor * larger * root;
    }

    private static double power(double base, double exponent) {
      if (exponent == 0 || exponent == 1) {
        return exponent == 0 ? 1 : base;
      }
      return exponent == 0.5 ? Math.sqrt(base) : Math.pow(base, exponent);
    }
  }

  private record Elliptic(double ratio) implements Formula {
    @Override
    public double lengthAndGradient(double dx, double dy, double[] gradient) {
      double length = Math.sqrt(dx * dx + ratio * ratio * dy * dy);
      gradient[0] = length == 0 ? 0 : dx / length;
      gradient[1] = length == 0 ? 0 : ratio * ratio * dy / length;
      return length;
    }
  }

  /** The longest of three projections, 60° apart. */
  private static final class Hexagonal implements Formula {
    private final double[] cos = new double[3];
    private final double[] sin = new double[3];

    Hexagonal(double angle) {
      for (int i = 0; i < 3; i++) {
        cos[i] = Math.cos(angle + i * Math.PI / 3);
        sin[i] = Math.sin(angle + i * Math.PI / 3);
      }
    }

    @Override
    public double lengthAndGradient(double dx, double dy, double[] gradient) {
      double longest = -1;
      for (int i = 0; i < 3; i++) {
        double projection = cos[i] * dx + sin[i] * dy;
        if (Math.abs(projection) > longest) {
          longest = Math.abs(projection);
          gradient[0] = Math.signum(projection) * cos[i];
          gradient[1] = Math.signum(projection) * sin[i];
        }
      }
      return longest;
    }

    @Override
    public String toString() {
      return "hexagonal";
    }
  }
}
