package io.gatepoint.api;

/**
 * The ℓp norm for 1 &lt; p &lt; ∞.
 *
 * <p>With r the smaller coordinate over the larger and S = 1 + r^p, the gradient is S^(1/p − 1)
 * along the larger and r^(p − 1) times that along the smaller. Two powers thus give both length and
 * gradient, and no exponent can overflow them.
 */
final class PowerShape implements Shape {
  private final FixedPower ofRatio;
  private final FixedPower ofSum;

  PowerShape(double exponent) {
    ofRatio = new FixedPower(exponent - 1);
    ofSum = new FixedPower(1 / exponent - 1);
  }

  @Override
  public double length(double a, double b) {
    double larger = Math.max(Math.abs(a), Math.abs(b));
    if (larger == 0) {
      return 0;
    }
    double ratio = Math.min(Math.abs(a), Math.abs(b)) / larger;
    double sum = 1 + ratio * ofRatio.of(ratio);
    return larger * sum * ofSum.of(sum);
  }

  @Override
  public double lengthAndGradient(double a, double b, double[] gradient) {
    boolean firstLarger = Math.abs(a) >= Math.abs(b);
    double larger = Math.abs(firstLarger ? a : b);
    double ratio = larger == 0 ? 0 : Math.abs(firstLarger ? b : a) / larger;
    double power = ofRatio.of(ratio);
    double sum = 1 + ratio * power;
    double slope = ofSum.of(sum);
    gradient[0] = Math.signum(a) * (firstLarger ? slope : power * slope);
    gradient[1] = Math.signum(b) * (firstLarger ? power * slope : slope);
    return larger * sum * slope;
  }

  @Override
  public void measure(Legs legs, double cos, double sin) {
    Shape.rotate(legs.dx(), legs.dy(), cos, -sin, legs);
    double[] a = legs.gradientX();
    double[] b = legs.gradientY();
    double[] length = legs.length();
    double[] gradient = new double[2];
    for (int i = 0, n = legs.size(); i < n; i++) {
      length[i] = lengthAndGradient(a[i], b[i], gradient);
      a[i] = gradient[0];
      b[i] = gradient[1];
    }
    Shape.rotate(a, b, cos, sin, legs);
  }
}
