package io.gatepoint.solvers.general.cuts;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexCost;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.api.spi.Task;

/**
 * Minimises a convex cost with proof. It follows a guide, and cuts at the centre of gravity
 * whenever the guide stops paying, so it converges for any norm. It ends when the bundle is closed,
 * or when the coordinates have no digits left.
 */
public final class CuttingPlanes {
  /** A good guide closes the bundle in a few steps that need not shrink it on the way. */
  private static final int TRUSTED_STEPS = 10;

  private static final int MOST_STEPS = 1000;

  private final Search search;
  private final Ground ground;
  private final ConvexCost cost;
  private final Bundle bundle;
  private final Point start;

  /** Prepares to search some ground for a site that beats a cutoff, within a search's limits. */
  public CuttingPlanes(Search search, ConvexCost cost, Ground ground, Point start, double cutoff) {
    this.search = search;
    this.ground = ground;
    this.cost = cost;
    this.start = ground.admit(start);
    // Until some cost is known there is no bound on where the best site can be.
    if (Double.isInfinite(cutoff)) {
      cost.tangentAt(this.start);
    }
    bundle = new Bundle(ground, cost.tangents(), this.start, cutoff, search.tolerance());
  }

  /** Searches a convex task's whole region from a start. */
  public static RegionResult solve(Search search, Point start, StepRule guide) {
    return new CuttingPlanes(search, search.convexCost(), Ground.of(search), start, search.cutoff())
        .minimise(guide);
  }

  /** Returns why a task is not one convex search, or else the given offer. */
  public static Offer ifConvex(Task task, Offer offer) {
    if (!task.hasConvexCost()) {
      return Offer.declined("needs a cost that is convex over the region");
    }
    return task.isRestricted() ? Offer.declined("cannot keep the site within areas") : offer;
  }

  /** Runs the search to its end. */
  public RegionResult minimise(StepRule guide) {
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
      boolean guided = trusted && best != null && tryGuide(guide, best);
      if (!guided && !bundle.isClosed() && !tryCentre()) {
        break;
      }
      trusted = !guided || step < TRUSTED_STEPS || extent() < 0.7 * before;
    }
    return result();
  }

  private boolean tryGuide(StepRule guide, Tangent best) {
    Point site = guide.next(bundle, best);
    return !bundle.isClosed() && Double.isFinite(site.x() + site.y()) && tryNew(site);
  }

  // Where the centre rounds to a site already tried, its neighbours may still cut.
  private boolean tryCentre() {
    Point centre = bundle.centre();
    double ulp = Math.ulp(Math.max(Math.abs(centre.x()), Math.abs(centre.y())));
    for (int i = 0; i < 9; i++) {
      int dx = (i % 3 + 1) % 3 - 1;
      int dy = (i / 3 + 1) % 3 - 1;
      if (tryNew(new Point(centre.x() + dx * ulp, centre.y() + dy * ulp))) {
        return true;
      }
    }
    return false;
  }

  private boolean tryNew(Point wanted) {
    Point site = ground.admit(wanted);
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
