package io.gatepoint.solvers.general.cuts;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexCost;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Tangent;

/**
 * Minimises a convex cost with proof. It follows a step rule, and cuts at the centroid whenever the
 * rule stops making progress, so it converges for any norm. It ends when the bundle is closed, or
 * when no untried pair of doubles is left near the centroid.
 */
public final class CuttingPlanes {
  /** A good rule closes the bundle in so many steps, which need not shrink it on the way. */
  private static final int TRUSTED_STEPS = 10;

  /** A later step must shrink the open polygon to this share, as a centroid cut always does. */
  private static final double LEAST_PROGRESS = 0.7;

  /** Far more than centroid cuts need to use up the digits of a double. */
  private static final int MOST_STEPS = 1000;

  private final Search search;
  private final FeasibleSet feasible;
  private final ConvexCost cost;
  private final Bundle bundle;
  private final Point start;

  private CuttingPlanes(Search search, Point start) {
    this.search = search;
    feasible = new FeasibleSet(search);
    cost = search.convexCost();
    this.start = feasible.project(start);
    double cutoff = search.cutoff();
    // Until some cost is known there is no bound on where the best site can be.
    if (Double.isInfinite(cutoff)) {
      cost.tangentAt(this.start);
    }
    bundle = new Bundle(feasible, cost.tangents(), this.start, cutoff, search.tolerance());
  }

  /** Searches a convex task's whole region from a start. */
  public static RegionResult solve(Search search, Point start, StepRule rule) {
    return new CuttingPlanes(search, start).minimise(rule);
  }

  private RegionResult minimise(StepRule rule) {
    if (!bundle.isClosed()) {
      tryNew(start);
    }
    boolean trusted = true;
    for (int step = 0; !bundle.isClosed(); step++) {
      if (search.shouldStop() || step == MOST_STEPS) {
        return result().stopped();
      }
      Tangent best = bundle.best().orElse(null);
      double before = extent();
      boolean byRule = trusted && best != null && tryRule(rule, best);
      if (!byRule && !bundle.isClosed() && !tryCentroid()) {
        break;
      }
      trusted = !byRule || step < TRUSTED_STEPS || extent() < LEAST_PROGRESS * before;
    }
    return result();
  }

  private boolean tryRule(StepRule rule, Tangent best) {
    Point site = rule.next(bundle, best);
    return !bundle.isClosed() && Double.isFinite(site.x() + site.y()) && tryNew(site);
  }

  /** Tries the centroid or, if it rounds to a site already tried, one of its eight neighbours. */
  private boolean tryCentroid() {
    Point centroid = bundle.centroid();
    double ulp = Math.ulp(Math.max(Math.abs(centroid.x()), Math.abs(centroid.y())));
    int[] steps = {0, 1, -1};
    for (int dy : steps) {
      for (int dx : steps) {
        if (tryNew(new Point(centroid.x() + dx * ulp, centroid.y() + dy * ulp))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean tryNew(Point wanted) {
    Point site = feasible.project(wanted);
    for (Tangent tangent : bundle.tangents()) {
      if (tangent.site().equals(site)) {
        return false;
      }
    }
    bundle.add(cost.tangentAt(site));
    return true;
  }

  /** The area still open, or its length if it is a segment. */
  private double extent() {
    ConvexPolygon open = bundle.open();
    return open.size() == 2
        ? Math.abs(open.x(1) - open.x(0)) + Math.abs(open.y(1) - open.y(0))
        : open.area();
  }

  private RegionResult result() {
    double bound = bundle.lowerBound();
    return bundle
        .best()
        .map(best -> RegionResult.of(best.site(), bound))
        .orElseGet(() -> RegionResult.ruledOut(bound));
  }
}
