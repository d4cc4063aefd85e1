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
    return of(terrain, to.x() - from.x(), to.y() - from.y());
  }

  /** Returns the subgradient that is exact for one displacement. */
  public static Subgradient of(Terrain terrain, double dx, double dy) {
    double[] gradient = new double[2];
    terrain.norm().lengthAndGradient(dx, dy, gradient);
    return new Subgradient(gradient[0], gradient[1]);
  }

  /** Returns the subgradient scaled by a share from 0 to 1, which keeps it under the norm. */
  public Subgradient times(double share) {
    return new Subgradient(share * x, share * y);
  }

  /** Returns the mix with a share, from 0 to 1, of another subgradient of the same norm. */
  public Subgradient toward(Subgradient other, double share) {
    return new Subgradient(x + share * (other.x - x), y + share * (other.y - y));
  }

  /** Returns the difference of two, which is a linear function but no subgradient. */
  public Subgradient minus(Subgradient other) {
    return new Subgradient(x - other.x, y - other.y);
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
