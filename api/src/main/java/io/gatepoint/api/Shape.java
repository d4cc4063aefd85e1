package io.gatepoint.api;

/**
 * A plain ℓp norm in its own axes.
 *
 * <p>The batch methods are short loops without branches, which is what the JIT compiler vectorises.
 */
interface Shape {
  static Shape of(double exponent) {
    if (exponent == 1) {
      return new DiamondShape();
    }
    if (exponent == 2) {
      return new CircleShape();
    }
    return Double.isInfinite(exponent) ? new SquareShape() : new PowerShape(exponent);
  }

  double length(double a, double b);

  double lengthAndGradient(double a, double b, double[] gradient);

  /** Measures a batch in the norm whose first axis, times its factor, is (cos, sin). */
  void measure(Legs legs, double cos, double sin);

  /** Writes (xs, ys) times the complex number (cos, sin) into the gradient columns. */
  static void rotate(double[] xs, double[] ys, double cos, double sin, Legs legs) {
    double[] a = legs.gradientX();
    double[] b = legs.gradientY();
    for (int i = 0, n = legs.size(); i < n; i++) {
      double x = xs[i];
      double y = ys[i];
      a[i] = cos * x - sin * y;
      b[i] = sin * x + cos * y;
    }
  }
}
