package io.gatepoint.solvers.allocation.search;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.Point;
import org.jspecify.annotations.Nullable;

/**
 * One descent step of a site towards the best place for its own points, in any territory.
 *
 * <p>It is Weiszfeld's step: the gradient over Σ w·|slope|²/d. A near point would make that step
 * crawl, so its cone is minimised exactly instead. Where a kink of the norm defeats the step, the
 * failed trial's tangent corrects the direction, as in a proximal bundle method.
 */
final class SiteStep {
  /** For ℓ2 any step up to twice Weiszfeld's lowers the cost, and the best is nearly that long. */
  private static final double OVER_RELAXATION = 1.8;

  private static final int MOST_TRIALS = 4;

  /** A distance whose slope is this nearly along the way from its point is taken for a cone. */
  private static final double CONE_COSINE = 0.9999;

  private final SearchSpace space;
  private final Demand demand;
  private final SiteDistances meter;

  // The tangent of the cost in hand: its slopes, and how far it lies below the cost at the site.
  private double slopeX;
  private double slopeY;
  private double error;

  SiteStep(SearchSpace space, SiteDistances meter) {
    this.space = space;
    this.demand = space.demand();
    this.meter = meter;
  }

  /** Moves the site if that gains, and leaves it unsettled if it gains this share of its cost. */
  void take(Cluster cluster, double precision) {
    cluster.isUnsettled = false;
    if (!(cluster.cost > 0 && Double.isFinite(cluster.cost))) {
      return;
    }
    int nearest = nearestMember(cluster);
    double curvature = sumOthers(cluster, nearest) / OVER_RELAXATION;
    double worthwhile = precision * cluster.cost;
    double weight = demand.weight(cluster.points[nearest]);
    Point target = stepWithCone(cluster, nearest, curvature);
    slopeX += weight * cluster.slopeX[nearest];
    slopeY += weight * cluster.slopeY[nearest];
    error = 0;
    if (cluster.distances[nearest] > 0) {
      curvature += curvatureOf(cluster, nearest) / OVER_RELAXATION;
    }
    if (target != null
        && curvature * cluster.squaredDistanceTo(target.x(), target.y()) <= worthwhile
        && cluster.distances[nearest] == 0) {
      return;
    }
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      if (target == null) {
        if (!((slopeX * slopeX + slopeY * slopeY) / curvature + error > worthwhile
            && curvature > 0)) {
          return;
        }
        target = new Point(cluster.x - slopeX / curvature, cluster.y - slopeY / curvature);
      }
      if (tryMove(cluster, space.nearestAllowed().apply(target), curvature, worthwhile)) {
        return;
      }
      target = null;
      curvature *= 2;
    }
  }

  /** Returns the member whose weight over its distance is greatest. */
  private int nearestMember(Cluster cluster) {
    int nearest = 0;
    double weight = demand.weight(cluster.points[0]);
    for (int k = 1; k < cluster.size; k++) {
      if (demand.weight(cluster.points[k]) * cluster.distances[nearest]
          > weight * cluster.distances[k]) {
        nearest = k;
        weight = demand.weight(cluster.points[k]);
      }
    }
    return nearest;
  }

  /** Sums the slopes of all members but one, and returns their Weiszfeld curvature. */
  private double sumOthers(Cluster cluster, int nearest) {
    double sumX = 0;
    double sumY = 0;
    double curvature = 0;
    for (int k = 0; k < cluster.size; k++) {
      if (k != nearest && cluster.distances[k] > 0) {
        double weight = demand.weight(cluster.points[k]);
        sumX += weight * cluster.slopeX[k];
        sumY += weight * cluster.slopeY[k];
        curvature += curvatureOf(cluster, k);
      }
    }
    slopeX = sumX;
    slopeY = sumY;
    return curvature;
  }

  private double curvatureOf(Cluster cluster, int k) {
    double squared = cluster.slopeX[k] * cluster.slopeX[k] + cluster.slopeY[k] * cluster.slopeY[k];
    return demand.weight(cluster.points[k]) * squared / cluster.distances[k];
  }

  /**
   * Minimises the nearest point's cone plus the others' parabola. That pulls their own step back
   * towards the point by a fixed length, and often all the way. Null if the cone is no good model.
   */
  private @Nullable Point stepWithCone(Cluster cluster, int nearest, double curvature) {
    int point = cluster.points[nearest];
    double fromX = cluster.x - demand.x(point);
    double fromY = cluster.y - demand.y(point);
    double gx = cluster.slopeX[nearest];
    double gy = cluster.slopeY[nearest];
    boolean isAtPoint = cluster.distances[nearest] == 0;
    double steepness = isAtPoint ? space.leastUnitCost() : Math.sqrt(gx * gx + gy * gy);
    double aimX = curvature * fromX - slopeX;
    double aimY = curvature * fromY - slopeY;
    double kept = 1 - demand.weight(point) * steepness / Math.sqrt(aimX * aimX + aimY * aimY);
    if (!(kept > 0)) {
      return demand.point(point);
    }
    boolean isCone =
        isAtPoint
            || gx * fromX + gy * fromY
                >= CONE_COSINE * steepness * Math.sqrt(fromX * fromX + fromY * fromY);
    return isCone
        ? new Point(
            demand.x(point) + kept * aimX / curvature, demand.y(point) + kept * aimY / curvature)
        : null;
  }

  /** Returns whether the step is over. If not, the tangent in hand takes in the trial's. */
  private boolean tryMove(Cluster cluster, Point target, double curvature, double worthwhile) {
    Legs trips = meter.measure(cluster.points, cluster.size, target.x(), target.y());
    double cost = 0;
    for (int k = 0; k < cluster.size; k++) {
      cost += demand.weight(cluster.points[k]) * trips.length()[k];
    }
    if (cost < cluster.cost) {
      cluster.isUnsettled = cluster.cost - cost > worthwhile;
      cluster.moveTo(target.x(), target.y(), trips);
      cluster.summarise(demand);
      return true;
    }
    if (Double.isFinite(cost)) {
      mixInTangent(cluster, target, trips, cost, curvature);
    }
    return false;
  }

  /** Takes the mixture of the two tangents from which the next proximal step gains most surely. */
  private void mixInTangent(Cluster cluster, Point at, Legs trips, double cost, double curvature) {
    double gx = 0;
    double gy = 0;
    for (int k = 0; k < cluster.size; k++) {
      gx += demand.weight(cluster.points[k]) * trips.gradientX()[k];
      gy += demand.weight(cluster.points[k]) * trips.gradientY()[k];
    }
    double trialError =
        Math.abs(cluster.cost - cost - gx * (cluster.x - at.x()) - gy * (cluster.y - at.y()));
    double dx = gx - slopeX;
    double dy = gy - slopeY;
    double share =
        (curvature * (error - trialError) - slopeX * dx - slopeY * dy) / (dx * dx + dy * dy);
    if (share > 0) {
      share = Math.min(1, share);
      slopeX += share * dx;
      slopeY += share * dy;
      error += share * (trialError - error);
    }
  }
}
