package io.gatepoint.api;

/** The ℓ∞ norm. */
final class SquareShape implements Shape {
  private final Shape diamond = new DiamondShape();

  @Override
  public double length(double a, double b) {
    return Math.max(Math.abs(a), Math.abs(b));
  }

  @Override
  public double lengthAndGradient(double a, double b, double[] gradient) {
    double rising = Math.signum(a + b) / 2;
    double falling = Math.signum(a - b) / 2;
    gradient[0] = rising + falling;
    gradient[1] = rising - falling;
    return length(a, b);
  }

  // max(|a|, |b|) = |a + b|/2 + |b − a|/2: ℓ1 on the diagonals.
  @Override
  public void measure(Legs legs, double cos, double sin) {
    diamond.measure(legs, (cos - sin) / 2, (cos + sin) / 2);
  }
}
