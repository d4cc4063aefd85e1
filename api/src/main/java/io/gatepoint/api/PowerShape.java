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
  private final Powers ofRatios;
  private final Powers ofSums;

  PowerShape(double exponent) {
    ofRatio = new FixedPower(exponent - 1);
    ofSum = new FixedPower(1 / exponent - 1);
    ofRatios = VectorSupport.fastest(ofRatio);
    ofSums = VectorSupport.fastest(ofSum);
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
    double[] power = legs.scratch(0);
    double[] slope = legs.scratch(1);
    int n = legs.size();
    // The length column holds the ratio and then the sum, until the last step.
    findRatios(a, b, length, n);
    ofRatios.raise(length, power, n);
    for (int i = 0; i < n; i++) {
      length[i] = 1 + length[i] * power[i];
    }
    ofSums.raise(length, slope, n);
    findLengths(a, b, slope, length, n);
    for (int i = 0; i < n; i++) {
      power[i] *= slope[i];
    }
    orderSlopes(a, b, slope, power, n);
    takeSigns(a, slope, n);
    takeSigns(b, power, n);
    Shape.rotate(a, b, cos, sin, legs);
  }

  private static void findRatios(double[] a, double[] b, double[] ratio, int n) {
    for (int i = 0; i < n; i++) {
      double x = Math.abs(a[i]);
      double y = Math.abs(b[i]);
      ratio[i] = Math.min(x, y) / (Math.max(x, y) + Double.MIN_NORMAL);
    }
  }

  private static void findLengths(double[] a, double[] b, double[] slope, double[] sum, int n) {
    for (int i = 0; i < n; i++) {
      sum[i] *= slope[i] * Math.max(Math.abs(a[i]), Math.abs(b[i]));
    }
  }

  /**
   * Swaps the larger and the smaller slope wherever b is the larger coordinate, without a branch.
   */
  private static void orderSlopes(
      double[] a, double[] b, double[] larger, double[] smaller, int n) {
    for (int i = 0; i < n; i++) {
      double push = (Math.abs(a[i]) - Math.abs(b[i])) * Double.MAX_VALUE;
      double ofA = Math.max(smaller[i], Math.min(larger[i], push));
      smaller[i] += larger[i] - ofA;
      larger[i] = ofA;
    }
  }

  private static void takeSigns(double[] coordinate, double[] slope, int n) {
    for (int i = 0; i < n; i++) {
      coordinate[i] = Math.max(-slope[i], Math.min(slope[i], coordinate[i] * Double.MAX_VALUE));
    }
  }
}
