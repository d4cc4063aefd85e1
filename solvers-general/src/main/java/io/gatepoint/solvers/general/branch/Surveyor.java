package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.ConvexCost;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.solvers.general.branch.Minorant.Height;
import io.gatepoint.solvers.general.gates.Ray;
import java.util.EnumMap;
import java.util.Map;

/**
 * Evaluates sites for one search: the convex part by Gatepoint, and the choices of route beside it.
 */
final class Surveyor {
  /** Smaller demand is always costed exactly. */
  private static final int MANY_POINTS = 5000;

  /** Merged demand cannot cut a cell whose bound is within this share of the level. */
  private static final double MERGING_ERROR = 2e-4;

  /** A cell over which the cost varies by more than this share is too wide to be worth a pass. */
  private static final double WIDE_CELL = 1e-3;

  /**
   * Where merged demand costs less than the level, no splitting will let it close the cell. So a
   * pass is put off only while the cost varies over the cell by this many times that shortfall.
   */
  private static final double FALL_PER_SHORTFALL = 4;

  private final Search search;
  private final Point origin;
  private final Map<Side, Choices> choicesBySide = new EnumMap<>(Side.class);

  /** The most by which merged demand has been seen to cost too little. */
  private double mergingError;

  Surveyor(Search search, Point origin) {
    this.search = search;
    this.origin = origin;
  }

  /** Costs a site by one side's rule, with a minorant that holds over an outline. */
  Survey survey(Side side, Point site, ConvexPolygon outline) {
    Minorant choices = choices(side).under(site, reach(side, site, outline));
    return sum(choices, search.convexCost(side).tangentAt(site), site, true);
  }

  /**
   * Surveys a site no better than is needed to cut a cell at a level. Large demand is tried merged
   * first, and then with a tangent that is known already; only a site that may decide the matter
   * takes a whole pass.
   */
  Survey sketch(Cell cell, Point site, boolean isAllowed, double level) {
    Side side = cell.side();
    ConvexPolygon outline = cell.outline();
    ConvexCost convex = search.convexCost(side);
    if (!merges(side)) {
      return survey(side, site, outline);
    }
    double reach = reach(side, site, outline);
    Tangent known = new Tangent(site, 0, 0, 0);
    for (Tangent tangent : convex.tangents()) {
      known = higherAt(site, known, tangent);
    }
    Survey rough = null;
    if (cell.bound() < level - Math.max(MERGING_ERROR * level, mergingError)) {
      Tangent merged = higherAt(site, known, convex.coarse().orElseThrow().tangentAt(site));
      // Merged points are plain sums, and are rounded to the nearest doubles.
      double summing = Math.ulp(1.0) * search.task().size() * merged.cost();
      double ulp = Math.ulp(Math.abs(site.x()) + Math.abs(site.y()));
      Height margin = new Height(-summing - 4 * ulp * steepest(side), 0, 0);
      rough = sum(choices(side).roughlyUnder(site, reach).plus(margin), merged, site, false);
      double doubt = Math.max(WIDE_CELL * level, mergingError);
      double shortfall = level - rough.cost();
      boolean plainlyOpen = !isAllowed && shortfall > doubt;
      if (shortfall <= 0
          || plainlyOpen
          || rough.fall(outline) > Math.max(doubt, FALL_PER_SHORTFALL * shortfall)) {
        return rough;
      }
    }
    Minorant choices = choices(side).under(site, reach);
    Survey thrifty = sum(choices, known, site, false);
    Survey fine =
        thrifty.cost() >= level ? thrifty : sum(choices, convex.tangentAt(site), site, true);
    if (rough != null) {
      mergingError = Math.max(mergingError, fine.cost() - rough.cost());
    }
    return fine;
  }

  /** Returns whether the demand is large enough to be tried merged first. */
  boolean merges(Side side) {
    return search.task().size() >= MANY_POINTS && search.convexCost(side).coarse().isPresent();
  }

  /** Returns the cost and slope at a site, which bound nothing; on merged demand unless exact. */
  Tangent slopeAt(Side side, Point site, boolean exact) {
    ConvexCost convex = search.convexCost(side);
    Tangent part = (exact ? convex : convex.coarse().orElseThrow()).tangentAt(site);
    Height rest =
        (exact ? choices(side).under(site, 0) : choices(side).roughlyUnder(site, 0)).at(0, 0);
    return new Tangent(
        site,
        part.cost() + rest.value(),
        part.slopeX() + rest.slopeX(),
        part.slopeY() + rest.slopeY());
  }

  private static Tangent higherAt(Point site, Tangent a, Tangent b) {
    return b.at(site.x(), site.y()) > a.at(site.x(), site.y()) ? b : a;
  }

  private Survey sum(Minorant choices, Tangent convex, Point site, boolean exact) {
    Height plane = new Height(convex.at(site.x(), site.y()), convex.slopeX(), convex.slopeY());
    return new Survey(choices.plus(plane), placeOf(site), exact);
  }

  private Choices choices(Side side) {
    return choicesBySide.computeIfAbsent(side, it -> Choices.of(search, it));
  }

  private Point placeOf(Point site) {
    return new Point(site.x() - origin.x(), site.y() - origin.y());
  }

  /** Returns the cost of going from a site to the farthest part of an outline. */
  private double reach(Side side, Point site, ConvexPolygon outline) {
    Point place = placeOf(site);
    double reach = 0;
    for (int i = 0; i < outline.size(); i++) {
      reach =
          Math.max(reach, norm(side).length(outline.x(i) - place.x(), outline.y(i) - place.y()));
    }
    return reach;
  }

  /** Returns the most that the cost can change on a side, for a unit step along each axis. */
  double steepest(Side side) {
    Norm norm = norm(side);
    return search.problem().demand().totalWeight() * (norm.length(1, 0) + norm.length(0, 1));
  }

  /** Returns the least that it can cost to move all the demand by one unit of x, or of y. */
  double gentlest() {
    double least = Double.POSITIVE_INFINITY;
    for (Norm norm : search.task().territory().norms()) {
      least = Math.min(least, Ray.withSlope(norm, 0).slopeY());
      least = Math.min(least, Ray.withSlope(norm.turned(90), 0).slopeY());
    }
    return search.problem().demand().totalWeight() * least;
  }

  private Norm norm(Side side) {
    Territory territory = search.task().territory();
    return territory instanceof SplitTerritory split ? split.norm(side) : territory.norms().get(0);
  }
}
