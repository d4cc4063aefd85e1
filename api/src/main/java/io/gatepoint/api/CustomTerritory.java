package io.gatepoint.api;

import java.util.List;

/**
 * A kind of territory that measures its own distances, in the problem's own coordinates. A subclass
 * is all that Gatepoint needs to cost sites, give routes and prepare the territory. It must be
 * thread-safe, and its {@code toString} should describe it.
 *
 * <p>If it {@linkplain #isConvex is convex} and has a {@linkplain #leastUnitCost least unit cost},
 * the bundled solvers find and prove its best site, unless areas limit it. Otherwise a {@link
 * io.gatepoint.api.spi.RegionSolver} of your own must offer to.
 */
public abstract class CustomTerritory extends Territory {
  /** Creates the territory. */
  protected CustomTerritory() {}

  /**
   * Writes each point's distance to a site, infinite if there is no way, and that distance's slope
   * as the site moves along x and along y. At a kink any subgradient will do. A solve calls this
   * for every site that it tries.
   */
  public abstract void distances(
      Demand points, Point site, double[] distances, double[] slopeX, double[] slopeY);

  /** Returns the vertices of the trip that {@link #distances} measures: by default its two ends. */
  public List<Point> path(Point from, Point to) {
    return List.of(from, to);
  }

  /**
   * Returns a number that no trip's distance, over its straight Euclidean length, is below. If it
   * is positive, it confines the search for the best site.
   */
  public double leastUnitCost() {
    return 0;
  }

  /** Returns whether every distance is finite, and a convex function of the site. */
  protected boolean isConvex() {
    return false;
  }

  // Without a least unit cost, convex solvers would have nowhere to start cutting from.
  @Override
  public final boolean isConvexIn(Region region) {
    return isConvex() && leastUnitCost() > 0;
  }

  @Override
  public final List<Norm> norms() {
    return List.of();
  }
}
