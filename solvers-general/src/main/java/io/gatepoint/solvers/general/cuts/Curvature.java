package io.gatepoint.solvers.general.cuts;

import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.api.spi.Task;
import java.util.function.Function;

/**
 * An estimate of a cost's second derivatives: a positive definite matrix.
 *
 * @param xx the curvature along x
 * @param xy the mixed derivative
 * @param yy the curvature along y
 */
public record Curvature(double xx, double xy, double yy) {
  /** Differences span a share of the mean distance that covers so many merged points, about. */
  private static final double POINTS_SPANNED = 10;

  private static final double LEAST_SPAN = 0.1;
  private static final double MOST_SPAN = 0.4;

  /** A flat direction gets Weiszfeld's curvature divided by this, so that steps stay finite. */
  private static final double FLATTEST = 50;

  /** Weiszfeld's Σ w/d is too much, since a distance curves only across its own direction. */
  private static final double WEISZFELD_SHARE = 0.7;

  /** Limiting the mixed derivative keeps the matrix positive definite. */
  private static final double MOST_CORRELATION = 0.95;

  /** Estimates the curvature near a site: measured on the coarse cost, or else Weiszfeld's. */
  public static Curvature near(Search search, Tangent best) {
    double guess = weiszfeld(search, best);
    return search
        .convexCost()
        .coarse()
        .map(coarse -> measured(search, coarse::tangentAt, best))
        .orElseGet(() -> new Curvature(guess, 0, guess));
  }

  /** Measures the curvature near a site on a cheap approximation of the cost. */
  public static Curvature measured(
      Search search, Function<Point, Tangent> approximation, Tangent best) {
    double share =
        Math.max(LEAST_SPAN, Math.min(MOST_SPAN, POINTS_SPANNED / Math.sqrt(search.task().size())));
    double span = share * best.cost() / costOfUnitMove(search);
    return finiteDifferences(
        search.task(), approximation, best.site(), span, weiszfeld(search, best) / FLATTEST);
  }

  private static double weiszfeld(Search search, Tangent best) {
    double meanDistance = best.cost() / costOfUnitMove(search);
    return WEISZFELD_SHARE * costOfUnitMove(search) / meanDistance;
  }

  /** The cost of moving all the demand by one unit, in a typical direction. */
  private static double costOfUnitMove(Search search) {
    Norm norm = search.task().norm().orElse(Norm.lp(2));
    return search.problem().demand().totalWeight() * norm.length(1, 1) / Math.sqrt(2);
  }

  /** Differences the slopes at three sites, on axes u along the line and n into the side. */
  private static Curvature finiteDifferences(
      Task task, Function<Point, Tangent> cost, Point site, double span, double least) {
    double ux = 1;
    double uy = 0;
    double depth = span;
    Line line = task.territory().dividingLine().orElse(null);
    if (line != null) {
      int sign = task.side().orElseThrow().sign();
      ux = sign * line.directionX();
      uy = sign * line.directionY();
      depth = sign * line.signedDistance(site.x(), site.y());
    }
    // The three sites form a triangle around the given one, moved to stay within the side.
    double back = Math.min(depth, span / 2);
    double x = site.x() + back * uy;
    double y = site.y() - back * ux;
    Tangent a = cost.apply(new Point(x - span * ux, y - span * uy));
    Tangent b = cost.apply(new Point(x + span * ux, y + span * uy));
    double alongX = (b.slopeX() - a.slopeX()) / (2 * span);
    double alongY = (b.slopeY() - a.slopeY()) / (2 * span);
    double uu = Math.max(least, alongX * ux + alongY * uy);
    if (task.region() == Region.LINE) {
      return new Curvature(uu, 0, uu);
    }
    double rise = 1.5 * span;
    Tangent c = cost.apply(new Point(x - rise * uy, y + rise * ux));
    double acrossX = (c.slopeX() - (a.slopeX() + b.slopeX()) / 2) / rise;
    double acrossY = (c.slopeY() - (a.slopeY() + b.slopeY()) / 2) / rise;
    double nn = Math.max(least, acrossY * ux - acrossX * uy);
    double limit = MOST_CORRELATION * Math.sqrt(uu) * Math.sqrt(nn);
    double mixed = (alongY * ux - alongX * uy + acrossX * ux + acrossY * uy) / 2;
    double un = Math.max(-limit, Math.min(limit, mixed));
    return new Curvature(
        uu * ux * ux - 2 * un * ux * uy + nn * uy * uy,
        (uu - nn) * ux * uy + un * (ux * ux - uy * uy),
        uu * uy * uy + 2 * un * ux * uy + nn * ux * ux);
  }

  /** Returns the second derivative along the vector (dx, dy). */
  public double along(double dx, double dy) {
    return product(dx, dy, dx, dy);
  }

  double product(double ax, double ay, double bx, double by) {
    return ax * (xx * bx + xy * by) + ay * (xy * bx + yy * by);
  }
}
