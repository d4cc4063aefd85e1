package io.gatepoint.api.spi;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.Territory;
import java.util.Optional;

/** What a {@link RegionSolver} is asked to offer for. */
public final class Task {
  private final Territory territory;
  private final Region region;
  private final int size;
  private final boolean restricted;
  private final double evaluationNanos;
  private final boolean routesFollowTerritory;

  private Task(
      Territory territory,
      Region region,
      int size,
      boolean restricted,
      double evaluationNanos,
      boolean routesFollowTerritory) {
    this.routesFollowTerritory = routesFollowTerritory;
    this.territory = territory;
    this.region = region;
    this.size = size;
    this.restricted = restricted;
    this.evaluationNanos = evaluationNanos;
  }

  /** Returns the task of searching a region for a problem in which one cost takes so long. */
  public static Task of(Problem problem, Region region, double evaluationNanos) {
    return new Task(
        problem.territory(),
        region,
        problem.demand().size(),
        problem.isRestricted(),
        evaluationNanos,
        true);
  }

  /** Returns this task, with costs that come from a router's routes. */
  public Task routedBy(Router router) {
    return new Task(
        territory, region, size, restricted, evaluationNanos, router.followsTerritory());
  }

  /**
   * Returns whether costs are those of the territory's own routes. If not, a {@link Router} may
   * know shorter ways, and the territory's geometry gives no bound.
   */
  public boolean routesFollowTerritory() {
    return routesFollowTerritory;
  }

  /** Returns the territory. */
  public Territory territory() {
    return territory;
  }

  /** Returns the region to search. A side includes its edge, the line. */
  public Region region() {
    return region;
  }

  /** Returns the number of demand points. */
  public int size() {
    return size;
  }

  /** Returns whether areas limit where the site may be. */
  public boolean isRestricted() {
    return restricted;
  }

  /** Returns the estimated time of one evaluation of the cost, from which to price an offer. */
  public double evaluationNanos() {
    return evaluationNanos;
  }

  /** Returns the side whose norm holds in the region: for the line, its owner. */
  public Optional<Side> side() {
    return territory.sideIn(region);
  }

  /** Returns the norm that holds throughout the region, if one does. */
  public Optional<Norm> norm() {
    return territory.normIn(region);
  }

  /** Returns whether the cost is convex over the region, so that its tangents lie under it. */
  public boolean hasConvexCost() {
    return territory.isConvexIn(region);
  }

  /** Returns whether the cost is convex and the site may be anywhere in the region. */
  public boolean isConvex() {
    return hasConvexCost() && !restricted;
  }
}
