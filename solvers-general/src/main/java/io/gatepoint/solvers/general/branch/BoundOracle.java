package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.ConvexCost;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.solvers.general.cuts.AffineFunction;
import io.gatepoint.solvers.general.gates.Ray;
import java.util.EnumMap;
import java.util.Map;

/**
 * Makes the bounds of one search. Each is the sum of a tangent of the cost's convex part, which
 * Gatepoint evaluates, and a minorant of the {@link NonConvexCost}.
 */
final class BoundOracle {

  /** Below this size a pass over the demand is too cheap to be worth avoiding. */
  private static final int MANY_POINTS = 5000;

  /** Merged demand costs about this share too little, so it cannot close a smaller gap. */
  private static final double USUAL_MERGING_ERROR = 2e-4;

  /** A cell over which the cost varies by more than this share is too wide to be worth a pass. */
  private static final double WIDE_CELL = 1e-3;

  /**
   * The shortfall is how far merged demand costs less than the level at the site. Splitting does
   * not shrink it, so a full pass is put off only while the bound drops over the cell by this many
   * times as much.
   */
  private static final double DROP_PER_SHORTFALL = 4;

  private final Search search;
  private final Point origin;
  private final Map<Side, NonConvexCost> nonConvexCosts = new EnumMap<>(Side.class);

  /** The most by which merged demand has been seen to cost too little. */
  private double mergingError;

  BoundOracle(Search search, Point origin) {
    this.search = search;
    this.origin = origin;
  }

  /** Costs a site on all the demand, with a bound that holds over a polygon. */
  TangentBound exact(Side side, Point site, ConvexPolygon polygon) {
    Minorant nonConvex = nonConvexCost(side).minorantAt(site, radius(side, site, polygon));
    return sum(nonConvex, search.convexCost(side).tangentAt(site), site, /* exact= */ true);
  }

  /**
   * Returns the cheapest bound that helps to prune a cell at a level. Large demand is tried merged
   * first, then with an earlier tangent for its convex part, and only then in a full pass.
   */
  TangentBound cheapestUseful(OpenCell cell, Point site, boolean isAllowed, double level) {
    Side side = cell.side();
    if (!usesMergedDemand(side)) {
      return exact(side, site, cell.polygon());
    }
    ConvexCost convex = search.convexCost(side);
    double radius = radius(side, site, cell.polygon());
    Tangent known = new Tangent(site, 0, 0, 0);
    for (Tangent tangent : convex.tangents()) {
      known = higherAt(site, known, tangent);
    }
    TangentBound coarse = null;
    if (cell.lowerBound() < level - Math.max(USUAL_MERGING_ERROR * level, mergingError)) {
      coarse = onMergedDemand(side, site, radius, known);
      double uncertainty = Math.max(WIDE_CELL * level, mergingError);
      double shortfall = level - coarse.cost();
      // A site that is not allowed cannot become the incumbent, so its exact cost is of no use.
      if (shortfall <= 0
          || (!isAllowed && shortfall > uncertainty)
          || coarse.largestDrop(cell.polygon())
              > Math.max(uncertainty, DROP_PER_SHORTFALL * shortfall)) {
        return coarse;
      }
    }
    Minorant nonConvex = nonConvexCost(side).minorantAt(site, radius);
    TangentBound bound = sum(nonConvex, known, site, /* exact= */ false);
    if (bound.cost() < level) {
      bound = sum(nonConvex, convex.tangentAt(site), site, /* exact= */ true);
    }
    if (coarse != null) {
      mergingError = Math.max(mergingError, bound.cost() - coarse.cost());
    }
    return bound;
  }

  private TangentBound onMergedDemand(Side side, Point site, double radius, Tangent known) {
    Tangent merged =
        higherAt(site, known, search.convexCost(side).coarse().orElseThrow().tangentAt(site));
    // Merged points come from uncompensated sums, and are rounded to the nearest doubles.
    double summing = Math.ulp(1.0) * search.task().size() * merged.cost();
    double ulp = Math.ulp(Math.abs(site.x()) + Math.abs(site.y()));
    AffineFunction margin = new AffineFunction(-summing - 4 * ulp * steepestSlope(side), 0, 0);
    Minorant nonConvex = nonConvexCost(side).coarseMinorantAt(site, radius).plus(margin);
    return sum(nonConvex, merged, site, /* exact= */ false);
  }

  /** Returns whether the demand is large enough to be tried merged first. */
  boolean usesMergedDemand(Side side) {
    return search.task().size() >= MANY_POINTS && search.convexCost(side).coarse().isPresent();
  }

  /** Returns the whole cost and its slope, on merged demand unless exact. It is no lower bound. */
  Tangent costAndSlope(Side side, Point site, boolean exact) {
    ConvexCost convex = search.convexCost(side);
    Tangent part = (exact ? convex : convex.coarse().orElseThrow()).tangentAt(site);
    AffineFunction rest =
        (exact
                ? nonConvexCost(side).minorantAt(site, 0)
                : nonConvexCost(side).coarseMinorantAt(site, 0))
            .at(0, 0);
    return new Tangent(
        site,
        part.cost() + rest.value(),
        part.slopeX() + rest.slopeX(),
        part.slopeY() + rest.slopeY());
  }

  private static Tangent higherAt(Point site, Tangent a, Tangent b) {
    return b.at(site.x(), site.y()) > a.at(site.x(), site.y()) ? b : a;
  }

  private TangentBound sum(Minorant nonConvex, Tangent convex, Point site, boolean exact) {
    AffineFunction tangent =
        new AffineFunction(convex.at(site.x(), site.y()), convex.slopeX(), convex.slopeY());
    return new TangentBound(nonConvex.plus(tangent), relative(site), exact);
  }

  private NonConvexCost nonConvexCost(Side side) {
    return nonConvexCosts.computeIfAbsent(side, it -> NonConvexCost.of(search, it));
  }

  private Point relative(Point site) {
    return new Point(site.x() - origin.x(), site.y() - origin.y());
  }

  /** Returns the cost of going from a site to the farthest part of a polygon. */
  private double radius(Side side, Point site, ConvexPolygon polygon) {
    Point centre = relative(site);
    double radius = 0;
    for (int i = 0; i < polygon.size(); i++) {
      radius =
          Math.max(radius, norm(side).length(polygon.x(i) - centre.x(), polygon.y(i) - centre.y()));
    }
    return radius;
  }

  /** Returns the most that the cost can change on a side, for a unit step along each axis. */
  double steepestSlope(Side side) {
    Norm norm = norm(side);
    return search.problem().demand().totalWeight() * (norm.length(1, 0) + norm.length(0, 1));
  }

  /** Returns the least that it can cost to move all the demand by one unit of x, or of y. */
  double leastCostOfUnitMove() {
    double least = Double.POSITIVE_INFINITY;
    for (Norm norm : search.task().territory().norms()) {
      least = Math.min(least, Ray.withSlope(norm, 0).slopeY());
      least = Math.min(least, Ray.withSlope(norm.turned(90), 0).slopeY());
    }
    return search.problem().demand().totalWeight() * least;
  }

  private Norm norm(Side side) {
    return search.task().territory().normIn(side.region()).orElseThrow();
  }
}
