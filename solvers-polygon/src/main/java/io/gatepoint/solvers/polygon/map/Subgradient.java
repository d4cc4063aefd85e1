package io.gatepoint.solvers.polygon.map;

/**
 * A subgradient of a norm: a linear function of a leg that is never above the leg's cost.
 *
 * @param x the coefficient of x
 * @param y the coefficient of y
 */
public record Subgradient(double x, double y) {
  /** Returns the subgradient that is exact for one leg. */
  public static Subgradient of(Terrain terrain, Waypoint from, Waypoint to) {
    double[] gradient = new double[2];
    terrain.norm().lengthAndGradient(to.x() - from.x(), to.y() - from.y(), gradient);
    return new Subgradient(gradient[0], gradient[1]);
  }

  /** Returns the subgradient scaled by a share from 0 to 1, which keeps it under the norm. */
  public Subgradient times(double share) {
    return new Subgradient(share * x, share * y);
  }

  /** Returns the function's value for a leg. */
  public double underestimate(Waypoint from, Waypoint to) {
    return dot(to.x() - from.x(), to.y() - from.y());
  }

  /** Returns the function's value for a displacement. */
  public double dot(double dx, double dy) {
    return x * dx + y * dy;
  }
}
