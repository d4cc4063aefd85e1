package io.gatepoint.geo;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.DemandClusters;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;

/**
 * Branch and bound for the geodesic median, over all the allowed ground of the ellipsoid.
 *
 * <p>A cell is bounded first by the {@link LocalBound} of the best site, which needs no pass over
 * the demand. If that does not prune it, it gets a local bound of its own at an allowed site, which
 * is also a candidate. The areas' edges are the true ones, straight in degrees.
 */
final class GlobeSearch {
  /** Larger demand is merged into this many points, which are enough to prune distant cells. */
  private static final int COARSE_POINTS = 2000;

  /** The search gives up after this many geodesics, or this many passes if that is more. */
  private static final long GEODESICS = 5_000_000;

  private static final long PASSES = 40;

  /** What a cell costs beside its geodesics, so that tiny demand cannot fill the memory. */
  private static final int CELL_WORK = 20;

  /** {@link GlobeCell#outlineError} holds this far from a projection's centre, in km. */
  private static final double OUTLINE_REACH = 3000;

  /** A full pass pays only once a cell is so small that the merging error is a third of its gap. */
  private static final double GAP_PER_MERGING_ERROR = 3;

  private record Open(GlobeCell cell, double bound) {}

  /** A cost that no allowed site in a cell can beat, and the site that might come nearest to it. */
  private record Estimate(double bound, Point site) {}

  private final Demand demand;
  private final GlobeCell earth;
  private final double tolerance;
  private final BooleanSupplier stop;
  private final Demand coarse;

  /** The most by which the coarse demand's cost differs from the true one, at any site. */
  private final double mergingError;

  /** The best site's bounds, by the power of two that is their radius. */
  private final Map<Integer, QuadraticBound> aroundBest = new HashMap<>();

  private LocalBound best;
  private long work;

  /** Takes the whole Earth as a cell, and an allowed site. */
  GlobeSearch(
      Demand demand, GlobeCell earth, LocalBound start, double tolerance, BooleanSupplier stop) {
    this.demand = demand;
    this.earth = earth;
    this.tolerance = tolerance;
    this.stop = stop;
    this.best = start;
    DemandClusters clusters = DemandClusters.of(demand, COARSE_POINTS);
    this.coarse = clusters.merge(demand);
    double moved = 0;
    for (int k = 0; k < clusters.size(); k++) {
      Point leader = coarse.point(k);
      moved +=
          clusters
              .members(k)
              .mapToDouble(i -> demand.weight(i) * Earth.distance(leader, demand.point(i)))
              .sum();
    }
    this.mergingError = moved;
  }

  /** Searches until the gap closes or the budget ends, and returns the lower bound. */
  double run() {
    PriorityQueue<Open> open = new PriorityQueue<>(Comparator.comparingDouble(Open::bound));
    open.add(new Open(earth, 0));
    // Cells do not inherit this bound, because their own ones say which to split first.
    double paired = best.pairedBound(demand);
    long budget = Math.max(GEODESICS, PASSES * demand.size());
    while (!open.isEmpty()
        && Math.max(paired, open.element().bound()) < goal()
        && work < budget
        && !stop.getAsBoolean()) {
      Open lowest = open.remove();
      for (GlobeCell half : lowest.cell().halves()) {
        open.add(new Open(half, Math.max(lowest.bound(), bound(half))));
      }
    }
    return open.isEmpty() ? paired : Math.max(paired, open.element().bound());
  }

  LocalBound best() {
    return best;
  }

  /** Half the tolerance is kept back, so that rounding cannot reopen a closed gap. */
  private double goal() {
    return best.cost() * (1 - tolerance / 2);
  }

  private double bound(GlobeCell cell) {
    work += CELL_WORK;
    QuadraticBound fromBest = aroundBest(reach(best.site(), cell));
    // Without areas the best site's slope is zero, and the disc says as much as the outline.
    List<Point> outline = earth.hasEdges() ? cell.outline() : List.of();
    Estimate known = estimate(best.site(), fromBest, cell, outline);
    if (known.bound() >= goal()) {
      return known.bound();
    }
    Point site = cell.nearestAllowed(cell.hasEdges() ? known.site() : cell.centre());
    LocalBound local = measure(site, coarse);
    double bound = Math.max(known.bound(), bound(local, cell, outline) - mergingError);
    if (mergingError > 0) {
      boolean isBetter = local.cost() + mergingError < best.cost();
      boolean isSmall = local.cost() - bound < GAP_PER_MERGING_ERROR * mergingError;
      // Where the best site's bound already rules out this site, smaller cells may need no pass.
      boolean isRuledOut =
          fromBest.radius() <= OUTLINE_REACH
              && fromBest.at(new Equidistant(best.site()).toPlane(site)) >= goal();
      if (!isBetter && (bound >= goal() || !isSmall || isRuledOut)) {
        return bound;
      }
      local = measure(site, demand);
      bound = Math.max(bound, bound(local, cell, outline));
    }
    if (local.cost() < goal()) {
      improve(mergingError > 0 ? local : measure(site, demand));
    }
    return bound;
  }

  private double bound(LocalBound local, GlobeCell cell, List<Point> outline) {
    double reach = reach(local.site(), cell);
    return Math.max(
        local.cost() - demand.totalWeight() * reach,
        estimate(local.site(), local.within(reach), cell, outline).bound());
  }

  private Estimate estimate(
      Point origin, QuadraticBound quadratic, GlobeCell cell, List<Point> outline) {
    double inDisc = quadratic.leastInDisc();
    if (outline.isEmpty() || quadratic.radius() > OUTLINE_REACH || inDisc >= goal()) {
      return new Estimate(inDisc, cell.centre());
    }
    work += outline.size();
    Equidistant plane = new Equidistant(origin);
    Point lowest = quadratic.lowestIn(outline.stream().map(plane::toPlane).toList());
    double error = demand.totalWeight() * cell.outlineError(quadratic.radius());
    return new Estimate(Math.max(inDisc, quadratic.at(lowest) - error), plane.fromPlane(lowest));
  }

  private static double reach(Point origin, GlobeCell cell) {
    return Earth.distance(origin, cell.centre()) + cell.radius();
  }

  private QuadraticBound aroundBest(double reach) {
    return aroundBest.computeIfAbsent(
        Math.getExponent(reach) + 1, power -> best.within(Math.scalb(1.0, power)));
  }

  private LocalBound measure(Point site, Demand points) {
    work += points.size();
    return best.at(site, points);
  }

  /** Newton's steps cannot land on a point of the demand, so the nearest one is tried as well. */
  private void improve(LocalBound better) {
    best = better.polish(demand, site -> earth.allows(site) && !stop.getAsBoolean());
    aroundBest.clear();
    int nearest = best.nearest();
    Point point = demand.point(nearest);
    double distance = Earth.distance(best.site(), point);
    if (distance > 0
        && earth.allows(point)
        && best.within(distance).at(best.seen().point(nearest)) <= best.cost()) {
      LocalBound there = measure(point, demand);
      best = there.cost() <= best.cost() ? there : best;
    }
  }
}
