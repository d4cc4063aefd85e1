package io.gatepoint.solvers.polygon.search;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.map.Loops;
import io.gatepoint.solvers.polygon.route.RoutedSite;
import io.gatepoint.solvers.polygon.route.ZoneRouteFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds a local minimum by cutting planes. While the routes keep their shapes the cost is convex.
 * If a cut shows that it is not convex in the current box, the search starts again in a smaller
 * one. It proves nothing.
 */
final class CuttingPlaneDescent {
  private static final int MOST_BOXES = 24;
  private static final int MOST_CUTS = 160;

  /** The box is off centre, since the start is often on an edge, where slopes are ambiguous. */
  private static final double BOX_WEST = 0.97;

  private static final double BOX_SOUTH = 1.05;
  private static final double BOX_EAST = 1.03;
  private static final double BOX_NORTH = 0.95;

  /** After a move of this share of the radius, the minimum may lie outside the box. */
  private static final double NEAR_BOX_EDGE = 0.6;

  /** How many times smaller the box becomes where the cost is not convex. */
  private static final int SHRINK = 6;

  /** Costs that differ by this many times the precision differ by more than noise. */
  static final int CLEAR_DIFFERENCE = 10;

  /** Early tangents say too little about a basin to give it up for a better one elsewhere. */
  private static final int CUTS_BEFORE_GIVING_UP = 8;

  private final ZoneRouteFinder routes;
  private final FeasibleSites feasible;
  private final Loops loops;
  private final double precision;

  /** The precision is the share of the cost below which a gain is not worth seeking. */
  CuttingPlaneDescent(
      ZoneRouteFinder routes, FeasibleSites feasible, Loops loops, double precision) {
    this.routes = routes;
    this.feasible = feasible;
    this.loops = loops;
    this.precision = precision;
  }

  /** Descends from a site. It gives up early in a basin that cannot beat the cutoff. */
  RoutedSite from(RoutedSite start, double firstRadius, double cutoff) {
    RoutedSite best = start;
    double radius = firstRadius;
    for (int box = 0; box < MOST_BOXES; box++) {
      Point centre = best.site();

      ConvexPolygon square =
          ConvexPolygon.box(
              centre.x() - BOX_WEST * radius,
              centre.y() - BOX_SOUTH * radius,
              centre.x() + BOX_EAST * radius,
              centre.y() + BOX_NORTH * radius);
      CentreOfGravityMethod cuts = new CentreOfGravityMethod(square, best);
      best = cuts.run(cutoff);
      double moved =
          Math.max(Math.abs(best.site().x() - centre.x()), Math.abs(best.site().y() - centre.y()));
      if (moved > NEAR_BOX_EDGE * radius) {
        radius *= 2;
      } else if (cuts.foundNonConvexity() && radius > Areas.roundingAt(centre.x(), centre.y())) {
        radius /= SHRINK;
      } else {
        break;
      }
    }
    return best;
  }

  /** Seeks a site in a polygon that beats the cutoff, and returns the best that it saw. */
  RoutedSite within(ConvexPolygon polygon, RoutedSite start, double cutoff) {
    return new CentreOfGravityMethod(polygon, start).run(cutoff);
  }

  /**
   * Returns the least that the cost is likely to be in a polygon. It allows for twice a tangent's
   * fall, since the cost bends downwards wherever a route changes shape.
   */
  static double likelyMinimum(Tangent tangent, ConvexPolygon polygon) {
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < polygon.size(); corner++) {
      least = Math.min(least, tangent.at(polygon.x(corner), polygon.y(corner)));
    }
    return tangent.cost() - 2 * (tangent.cost() - least);
  }

  /** One run of the centre-of-gravity method. */
  private final class CentreOfGravityMethod {
    private final List<Tangent> tangents = new ArrayList<>();

    private ConvexPolygon polygon;
    private RoutedSite best;
    private boolean isStuckAtWall;

    CentreOfGravityMethod(ConvexPolygon polygon, RoutedSite start) {

      this.polygon = polygon;
      this.best = start;
    }

    RoutedSite run(double cutoff) {
      for (int cut = 0; cut < MOST_CUTS && !polygon.isEmpty(); cut++) {
        Point centre = polygon.centroid();
        Optional<Point> site = feasible.admit(centre);
        ConvexPolygon rest =
            site.isPresent() ? cut(site.get()) : feasible.cutOff(polygon, best.site(), centre);
        if (!(rest.area() < polygon.area())) {
          isStuckAtWall = site.isEmpty();
          break;
        }
        polygon = rest;

        double target = cut < CUTS_BEFORE_GIVING_UP ? best.cost() : Math.min(cutoff, best.cost());
        if (tangents.stream()
            .anyMatch(t -> likelyMinimum(t, polygon) >= target * (1 - precision))) {
          break;
        }
      }
      return best;
    }

    private ConvexPolygon cut(Point site) {
      RoutedSite routed = routes.moveSite(best, site, loops);
      best = routed.cost() < best.cost() ? routed : best;
      Tangent tangent = routed.tangent();
      tangents.add(tangent);
      double x = tangent.slopeX();
      double y = tangent.slopeY();
      return polygon.clip(x, y, x * site.x() + y * site.y());
    }

    /** Whether a cut was wrong: a tangent passes above the best site's cost. */
    boolean foundNonConvexity() {
      Point site = best.site();
      double ceiling = best.cost() * (1 + CLEAR_DIFFERENCE * precision);
      return isStuckAtWall || tangents.stream().anyMatch(t -> t.at(site.x(), site.y()) > ceiling);
    }
  }
}
