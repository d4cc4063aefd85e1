package io.gatepoint.api;

/** The ℓ2 norm. */
final class CircleShape implements Shape {
  /** Keeps the gradient at zero, and where squares underflow, inside the unit disc. */
  private static final double SHORTEST = 1e-150;

  @Override
  public double length(double a, double b) {
    double squared = a * a + b * b;
    return squared > 1e-290 && squared < 1e290 ? Math.sqrt(squared) : Math.hypot(a, b);
  }

  @Override
  public double lengthAndGradient(double a, double b, double[] gradient) {
    double length = length(a, b);
    gradient[0] = length == 0 ? 0 : a / length;
    gradient[1] = length == 0 ? 0 : b / length;
    return length;
  }

  @Override
  public void measure(Legs legs, double cos, double sin) {
    double factor = length(cos, sin);
    double[] dx = legs.dx();
    double[] dy = legs.dy();
    double[] length = legs.length();
    double[] gradientX = legs.gradientX();
    double[] gradientY = legs.gradientY();
    int n = legs.size();
    for (int i = 0; i < n; i++) {
      length[i] = factor * Math.sqrt(dx[i] * dx[i] + dy[i] * dy[i]);
    }
    double squared = factor * factor;
    double shortest = factor * SHORTEST;
    for (int i = 0; i < n; i++) {
      double scale = squared / (length[i] + shortest);
      gradientX[i] = scale * dx[i];
      gradientY[i] = scale * dy[i];
    }
  }
}
