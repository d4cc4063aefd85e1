package io.gatepoint.api;

/** A plugin's norm with a factor and an angle. */
record AdjustedNorm(Norm plain, Adjustment adjustment) implements Norm {
  @Override
  public double length(double dx, double dy) {
    return adjustment.factor() * plain.length(adjustment.first(dx, dy), adjustment.second(dx, dy));
  }

  @Override
  public double lengthAndGradient(double dx, double dy, double[] gradient) {
    double length =
        plain.lengthAndGradient(adjustment.first(dx, dy), adjustment.second(dx, dy), gradient);
    adjustment.restore(gradient[0], gradient[1], gradient);
    return adjustment.factor() * length;
  }

  @Override
  public Norm scaled(double factor) {
    return new AdjustedNorm(plain, adjustment.scaled(factor));
  }

  @Override
  public Norm turned(double degrees) {
    return new AdjustedNorm(plain, adjustment.turned(degrees));
  }

  @Override
  public Norm unadjusted() {
    return plain;
  }

  @Override
  public String toString() {
    return plain.toString() + adjustment;
  }
}
