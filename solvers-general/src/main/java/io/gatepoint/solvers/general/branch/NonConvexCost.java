package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.Search;
import io.gatepoint.solvers.general.cuts.AffineFunction;
import java.util.Optional;

/** The part of a side's cost that is not convex: the demand that has a choice of routes. */
@FunctionalInterface
interface NonConvexCost {
  /** No demand has a choice. */
  NonConvexCost NONE = (site, radius) -> (dx, dy) -> AffineFunction.ZERO;

  /** Returns what a search's convex cost leaves out, for a site on one side. */
  static NonConvexCost of(Search search, Side side) {
    Territory territory = search.task().territory();
    if (territory.isConvexIn(side.region())) {
      return NONE;
    }
    Optional<NonConvexCost> cost =
        territory.crossings().isEmpty()
            ? search.demand(side).map(it -> new ShortestRoutingCost(territory, side, it))
            : search.demand(side.opposite()).map(it -> new BarrierCost(search, side, it));
    return cost.orElse(NONE);
  }

  /**
   * Returns a minorant that equals the cost at a site. It holds within a radius of the site,
   * measured in the side's own norm.
   */
  Minorant minorantAt(Point site, double radius);

  /** Returns a minorant that may be quicker to make, and a little too low even at the site. */
  default Minorant coarseMinorantAt(Point site, double radius) {
    return minorantAt(site, radius);
  }
}
