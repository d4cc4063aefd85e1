package io.gatepoint.solvers.general.cuts;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.SplitTerritory;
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
  /** Estimates the curvature near a site: measured on the coarse cost, or else Weiszfeld's. */
  public static Curvature near(Search search, Tangent best) {
    double guess = weiszfeld(search, best);
    return search
        .convexCost()
        .coarse()
        .map(coarse -> measured(search, coarse::tangentAt, best))
        .orElseGet(() -> new Curvature(guess, 0, guess));
  }

  /** Measures the curvature near a site on a cheap likeness of the cost. */
  public static Curvature measured(Search search, Function<Point, Tangent> likeness, Tangent best) {
    // The span must cover several merged points, and fewer points are merged more coarsely.
    double share = Math.max(0.1, Math.min(0.4, 10 / Math.sqrt(search.task().size())));
    double span = share * best.cost() / pull(search);
    return difference(search.task(), likeness, best.site(), span, weiszfeld(search, best) / 50);
  }

  /** Weiszfeld's step divides by Σ w/d, of which a distance bends only across its own direction. */
  private static double weiszfeld(Search search, Tangent best) {
    double meanDistance = best.cost() / pull(search);
    return 0.7 * pull(search) / meanDistance;
  }

  /** The cost of moving all the demand by one unit, in a typical direction. */
  private static double pull(Search search) {
    Norm norm = search.task().norm().orElse(Norm.lp(2));
    return search.problem().demand().totalWeight() * norm.length(1, 1) / Math.sqrt(2);
  }

  /** Differences the slopes at three sites, on axes u along the line and n into the side. */
  private static Curvature difference(
      Task task, Function<Point, Tangent> cost, Point site, double span, double least) {
    double ux = 1;
    double uy = 0;
    double room = span;
    if (task.territory() instanceof SplitTerritory split) {
      int sign = task.side().orElseThrow().sign();
      ux = sign * split.line().directionX();
      uy = sign * split.line().directionY();
      room = sign * split.line().signedDistance(site.x(), site.y());
    }
    double back = Math.min(room, span / 2);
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
    double limit = 0.95 * Math.sqrt(uu) * Math.sqrt(nn);
    double mixed = (alongY * ux - alongX * uy + acrossX * ux + acrossY * uy) / 2;
    double un = Math.max(-limit, Math.min(limit, mixed));
    return new Curvature(
        uu * ux * ux - 2 * un * ux * uy + nn * uy * uy,
        (uu - nn) * ux * uy + un * (ux * ux - uy * uy),
        uu * uy * uy + 2 * un * ux * uy + nn * ux * ux);
  }

  /**
   * Returns the second derivative along (dx, dy): twice the cost that the bend adds to that step.
   */
  public double along(double dx, double dy) {
    return product(dx, dy, dx, dy);
  }

  double product(double ax, double ay, double bx, double by) {
    return ax * (xx * bx + xy * by) + ay * (xy * bx + yy * by);
  }
}
