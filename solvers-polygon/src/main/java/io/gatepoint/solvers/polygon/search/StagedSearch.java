package io.gatepoint.solvers.polygon.search;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.bound.ZoneLowerBound;
import io.gatepoint.solvers.polygon.map.DemandGroups;
import io.gatepoint.solvers.polygon.map.Loops;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import io.gatepoint.solvers.polygon.route.ZoneRouteFinder;
import java.util.function.Consumer;

/**
 * Searches among zones on as few points as will do, since routes are dear. A few groups of points
 * find the first site, some hundreds serve the search of the whole map, and the true demand only
 * settles the last digits.
 */
public final class StagedSearch {
  private static final int FIRST_GROUPS = 32;
  private static final int SEARCH_GROUPS = 256;
  private static final int LAST_GROUPS = 2048;
  private static final int MOST_UNGROUPED = 10_000;

  // The shares of the cost below which a gain is not worth seeking.
  private static final double FIRST_PRECISION = 1e-4;
  private static final double SEARCH_PRECISION = 1e-7;
  private static final double GATE_PRECISION = 1e-10;
  private static final double EXACT_PRECISION = 1e-13;

  /** Merged points, and the routes of a graph that skips vertices, err by more than this. */
  private static final double COARSE_PRECISION = 1e-6;

  /** The shares of a mean trip within which the next stage's minimum is likely to be. */
  private static final double FIRST_REACH = 0.4;

  private static final double SEARCH_REACH = 0.05;
  private static final double LAST_REACH = 0.01;

  /** Above this gap the bound's cells are a poor guide to other basins, and sampling takes over. */
  private static final double WIDE_GAP = 0.05;

  private final ZoneRouteFinder routes;
  private final FeasibleSites feasible;
  private final DemandGroups groups;
  private final Loops loops;
  private final Loops unlimited;
  private final Consumer<Point> listener;
  private SiteSearch stage;

  /**
   * Finds a first good site, which cannot be cut short. The listener hears of each site that is
   * better for the true demand.
   *
   * @throws io.gatepoint.api.InvalidInputException if no place is left for the site
   */
  public StagedSearch(
      ZoneRouteFinder routes, FeasibleSites feasible, Loops loops, Consumer<Point> listener) {
    this.routes = routes;
    this.feasible = feasible;
    this.groups = new DemandGroups(routes.demand(), routes.map());
    this.loops = loops;
    this.unlimited = Loops.unlimited(loops.threads());
    this.listener = listener;
    Point centre =
        new DemandGroups(routes.demand(), ZoneMap.uniform(Norm.lp(2))).atLeast(1).get(0).centre();
    ZoneRouteFinder first = finder(FIRST_GROUPS);
    stage =
        new SiteSearch(
            first, feasible, feasible.nearest(centre), FIRST_PRECISION, unlimited, any -> {});
    stage.descend(FIRST_REACH);
  }

  /** Returns the finder for about so many groups, or the true one if that is not twice as large. */
  private ZoneRouteFinder finder(int count) {
    return routes.demand().size() < 2L * count
        ? routes
        : routes.forDemandInScope(groups.merged(count, routes::reaches));
  }

  private boolean isTrue() {
    return stage.demand().equals(routes.demand());
  }

  /** Goes on from the best site with so many groups, and descends. */
  private void advance(int count, double precision, double reach) {
    ZoneRouteFinder next = finder(count);
    boolean isReal = next.equals(routes);
    loops.checkpoint().run();
    // Any answer needs the true routes, so finding them is never cut short.
    stage =
        new SiteSearch(
            next,
            feasible,
            stage.site(),
            precision,
            isReal ? unlimited : loops,
            isReal ? listener : any -> {});
    boolean isCoarse = !isReal || stage.skipsVertices();
    stage.with(isCoarse ? Math.max(precision, COARSE_PRECISION) : precision, loops).descend(reach);
  }

  /** Searches the whole map, and raises the bound if it is wanted. The checkpoint may throw. */
  public void run(ZoneLowerBound bound, boolean wantsBound, double tolerance) {
    advance(SEARCH_GROUPS, SEARCH_PRECISION, SEARCH_REACH);
    if (stage.cost() == 0 && isTrue()) {
      return;
    }
    if (routes.map().hasSeveralNorms()) {
      amongNorms(bound, wantsBound);
    } else {
      amongObstacles(bound, wantsBound, tolerance);
    }
  }

  private void amongNorms(ZoneLowerBound bound, boolean wantsBound) {
    boolean wasMerged = !isTrue();
    if (wantsBound && stage.cost() > 0) {
      bound.raise(stage, routes.windowFor(stage.site()));
    }
    if (bound.gap(stage) > WIDE_GAP) {
      stage.multistart(bound.domain(stage.cost()));
    }
    // On a graph that skips vertices, the routes' own errors hide what more points would show.
    if (!stage.skipsVertices()) {
      advance(LAST_GROUPS, GATE_PRECISION, LAST_REACH);
    }
    if (wantsBound && bound.isAtFloor(site(), cost())) {
      advance(Integer.MAX_VALUE, EXACT_PRECISION, LAST_REACH);
      if (stage.cost() != 0) {
        bound.proveByFloor(stage);
      }
    } else if (wantsBound
        && wasMerged
        && routes.demand().size() <= MOST_UNGROUPED
        && (bound.gap(stage) > WIDE_GAP || !stage.hasGates())) {
      // Merging may have hidden a barrier between near points; and without gates, a proof is
      // likely.
      bound.raiseUngrouped(
          stage.with(stage.skipsVertices() ? COARSE_PRECISION : GATE_PRECISION, loops),
          routes.windowFor(site()));
    }
  }

  private void amongObstacles(ZoneLowerBound bound, boolean wantsBound, double tolerance) {
    // A proof finds other basins itself, but each then costs a descent on the true demand.
    boolean samplesFirst = !wantsBound || !isTrue();
    if (samplesFirst && stage.cost() > 0) {
      stage.multistart(bound.domain(stage.cost()));
    }
    if (routes.demand().size() >= 2 * LAST_GROUPS) {
      // Digits beyond the tolerance are not worth passes over large demand.
      advance(LAST_GROUPS, SEARCH_PRECISION, LAST_REACH);
      advance(Integer.MAX_VALUE, Math.max(EXACT_PRECISION, tolerance / 10), LAST_REACH / 10);
    } else {
      advance(Integer.MAX_VALUE, EXACT_PRECISION, LAST_REACH);
    }
    if (wantsBound && stage.cost() != 0) {
      bound.prove(stage);
    }
    if (wantsBound && bound.gap(stage) > tolerance) {
      if (!samplesFirst) {
        stage.multistart(bound.domain(stage.cost()));
      }
      bound.raise(stage, routes.windowFor(stage.site()));
    }
  }

  /** Returns the best site. If the true demand has no routes to it yet, it gets them now. */
  public Point site() {
    if (!isTrue()) {
      stage = new SiteSearch(routes, feasible, stage.site(), COARSE_PRECISION, unlimited, listener);
    }
    return stage.site();
  }

  /** Returns the true cost of the {@link #site}. */
  public double cost() {
    site();
    return stage.cost();
  }

  /** Returns whether the routes come from a graph with only some of the outlines' vertices. */
  public boolean skipsVertices() {
    return stage.skipsVertices();
  }
}
