package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.solvers.general.gates.Ray;
import java.util.EnumMap;
import java.util.Map;

/**
 * Evaluates sites for one search: the convex part by Gatepoint, and the choices of route beside it.
 */
final class Surveyor {
  private final Search search;
  private final Point origin;
  private final Map<Side, Choices> choices = new EnumMap<>(Side.class);

  Surveyor(Search search, Point origin) {
    this.search = search;
    this.origin = origin;
  }

  /** Costs a site by one side's rule, with a minorant that holds over an outline. */
  Survey survey(Side side, Point site, ConvexPolygon outline) {
    Point place = new Point(site.x() - origin.x(), site.y() - origin.y());
    Norm norm = norm(side);
    double reach = 0;
    for (int i = 0; i < outline.size(); i++) {
      reach = Math.max(reach, norm.length(outline.x(i) - place.x(), outline.y(i) - place.y()));
    }
    Tangent convex = search.convexCost(side).tangentAt(site);
    Minorant rest = choices.computeIfAbsent(side, it -> Choices.of(search, it)).under(site, reach);
    return new Survey(
        rest.plus(new Minorant.Height(convex.cost(), convex.slopeX(), convex.slopeY())), place);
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
