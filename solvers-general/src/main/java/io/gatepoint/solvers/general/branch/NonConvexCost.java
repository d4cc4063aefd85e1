package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Point;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.Search;
import io.gatepoint.solvers.general.cuts.AffineFunction;

/** The part of a side's cost that is not convex: the demand that has a choice of routes. */
@FunctionalInterface
interface NonConvexCost {
  /** No demand has a choice. */
  NonConvexCost NONE = (site, radius) -> (dx, dy) -> AffineFunction.ZERO;

  /** Returns what a search's convex cost leaves out, for a site on one side. */
  static NonConvexCost of(Search search, Side side) {
    if (!(search.task().territory() instanceof SplitTerritory split)) {
      return NONE;
    }
    if (split.isBarrier()) {
      return search
          .demand(side.opposite())
          .<NonConvexCost>map(demand -> new BarrierCost(split, side, demand, search::shouldStop))
          .orElse(NONE);
    }
    return split.routing() == Routing.DIRECT || side == split.owner()
        ? NONE
        : search
            .demand(side)
            .<NonConvexCost>map(demand -> new ShortestRoutingCost(split, demand))
            .orElse(NONE);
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
