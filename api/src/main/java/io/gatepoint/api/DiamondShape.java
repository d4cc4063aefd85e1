package io.gatepoint.api;

/** The ℓ1 norm. */
final class DiamondShape implements Shape {
  @Override
  public double length(double a, double b) {
    return Math.abs(a) + Math.abs(b);
  }

  @Override
  public double lengthAndGradient(double a, double b, double[] gradient) {
    gradient[0] = Math.signum(a);
    gradient[1] = Math.signum(b);
    return length(a, b);
  }

  @Override
  public void measure(Legs legs, double cos, double sin) {
    Shape.rotate(legs.dx(), legs.dy(), cos, -sin, legs);
    double[] a = legs.gradientX();
    double[] b = legs.gradientY();
    double[] length = legs.length();
    int n = legs.size();
    for (int i = 0; i < n; i++) {
      length[i] = Math.abs(a[i]) + Math.abs(b[i]);
    }
    keepSigns(a, n);
    keepSigns(b, n);
    Shape.rotate(a, b, cos, sin, legs);
  }

  // Math.signum is not vectorised on JDK 17; a clamp is.
  private static void keepSigns(double[] values, int n) {
    for (int i = 0; i < n; i++) {
      values[i] = Math.max(-1, Math.min(1, values[i] * Double.MAX_VALUE));
    }
  }
}
