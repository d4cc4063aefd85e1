package io.gatepoint.solvers.polygon.search;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.solvers.polygon.ground.Areas;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.route.Service;
import io.gatepoint.solvers.polygon.route.ZoneRoutes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the bottom of one basin by cutting planes. While routes keep their shapes the cost is
 * convex, kinks and all; where a cut shows that it is not, the search starts again in a smaller
 * box. It proves nothing.
 */
final class Descent {
  private static final int MOST_BOXES = 24;
  private static final int MOST_CUTS = 160;
  private static final int MOST_POINTS_TO_ROUTE_AFRESH = 200;

  private final ZoneRoutes routes;
  private final SiteGround ground;
  private final Runnable checkpoint;
  private final double precision;

  /** The precision is the share of the cost below which a gain is not worth seeking. */
  Descent(ZoneRoutes routes, SiteGround ground, Runnable checkpoint, double precision) {
    this.routes = routes;
    this.ground = ground;
    this.checkpoint = checkpoint;
    this.precision = precision;
  }

  /** Descends from a site. It gives up early in a basin that cannot beat a rival's cost. */
  Service from(Service start, double firstRadius, double rival) {
    Service best = start;
    double radius = firstRadius;
    for (int box = 0; box < MOST_BOXES; box++) {
      Point centre = best.site();
      // The box is off centre, since the start is often on an edge, where slopes are ambiguous.
      Cuts cuts =
          new Cuts(
              ConvexPolygon.box(
                  centre.x() - 0.97 * radius,
                  centre.y() - 1.05 * radius,
                  centre.x() + 1.03 * radius,
                  centre.y() + 0.95 * radius),
              best,
              /* afresh= */ false);
      best = cuts.run(rival);
      double moved =
          Math.max(Math.abs(best.site().x() - centre.x()), Math.abs(best.site().y() - centre.y()));
      if (moved > 0.6 * radius) {
        radius *= 2;
      } else if (cuts.misled()
          && radius > Areas.rounding(Math.abs(centre.x()) + Math.abs(centre.y()))) {
        radius /= 6;
      } else {
        break;
      }
    }
    return best;
  }

  /** Seeks a site in a polygon that beats a rival's cost, and returns the best that it saw. */
  Service within(ConvexPolygon polygon, Service start, double rival) {
    boolean afresh = routes.demand().size() <= MOST_POINTS_TO_ROUTE_AFRESH && spansMedia(polygon);
    return new Cuts(polygon, start, afresh).run(rival);
  }

  /** Routes change shape as the site crosses an edge, and dragged ones would miss that. */
  private boolean spansMedia(ConvexPolygon polygon) {
    return IntStream.range(0, polygon.size())
            .mapToObj(i -> routes.map().mediaAt(Waypoint.at(polygon.x(i), polygon.y(i))))
            .flatMap(List::stream)
            .distinct()
            .count()
        > 1;
  }

  /**
   * Returns the least that the cost is likely to be in a polygon. It allows for twice a tangent's
   * fall, since the cost bends downwards wherever a route changes shape.
   */
  static double floor(Tangent tangent, ConvexPolygon polygon) {
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < polygon.size(); corner++) {
      least = Math.min(least, tangent.at(polygon.x(corner), polygon.y(corner)));
    }
    return tangent.cost() - 2 * (tangent.cost() - least);
  }

  /** One run of the centre-of-gravity method. */
  private final class Cuts {
    private final List<Tangent> tangents = new ArrayList<>();
    private final boolean afresh;
    private ConvexPolygon polygon;
    private Service best;
    private boolean fencedInVain;

    Cuts(ConvexPolygon polygon, Service start, boolean afresh) {
      this.afresh = afresh;
      this.polygon = polygon;
      this.best = start;
    }

    Service run(double rival) {
      for (int cut = 0; cut < MOST_CUTS && !polygon.isEmpty(); cut++) {
        Point centre = polygon.centroid();
        Optional<Point> site = ground.admit(centre);
        ConvexPolygon rest =
            site.isPresent() ? cut(site.get()) : ground.fence(polygon, best.site(), centre);
        if (!(rest.area() < polygon.area())) {
          fencedInVain = site.isEmpty();
          break;
        }
        polygon = rest;
        // A rival is only reason to stop once the cuts have shown which way the basin falls.
        double target = cut < 8 ? best.cost() : Math.min(rival, best.cost());
        if (tangents.stream().anyMatch(t -> floor(t, polygon) >= target * (1 - precision))) {
          break;
        }
      }
      return best;
    }

    private ConvexPolygon cut(Point site) {
      Service service =
          afresh ? routes.serve(site, checkpoint) : routes.drag(best, site, checkpoint);
      best = service.cost() < best.cost() ? service : best;
      Tangent tangent = service.tangent();
      tangents.add(tangent);
      double x = tangent.slopeX();
      double y = tangent.slopeY();
      return polygon.clip(x, y, x * site.x() + y * site.y());
    }

    /** Whether a cut was wrong: a tangent passes above the best site's cost. */
    boolean misled() {
      Point site = best.site();
      double ceiling = best.cost() * (1 + 10 * precision);
      return fencedInVain || tangents.stream().anyMatch(t -> t.at(site.x(), site.y()) > ceiling);
    }
  }
}
