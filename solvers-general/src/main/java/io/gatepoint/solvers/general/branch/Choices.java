package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Point;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.Search;

/** The part of a side's cost that is not convex: the demand that has a choice of routes. */
@FunctionalInterface
interface Choices {
  /** No demand has a choice. */
  Choices NONE = (site, reach) -> (dx, dy) -> new Minorant.Height(0, 0, 0);

  /** Returns what a search's convex cost leaves out, for a site on one side. */
  static Choices of(Search search, Side side) {
    if (!(search.task().territory() instanceof SplitTerritory split)) {
      return NONE;
    }
    if (split.isBarrier()) {
      return search
          .demand(side.opposite())
          .<Choices>map(demand -> new CrossingChoices(split, side, demand, search::shouldStop))
          .orElse(NONE);
    }
    return split.routing() == Routing.DIRECT || side == split.owner()
        ? NONE
        : search
            .demand(side)
            .<Choices>map(demand -> new ShortcutChoices(split, demand))
            .orElse(NONE);
  }

  /** Returns a minorant at a site, good for steps up to a length in the side's own norm. */
  Minorant under(Point site, double reach);

  /** Returns one that may be quicker to make, and a little too low even at the site. */
  default Minorant roughlyUnder(Point site, double reach) {
    return under(site, reach);
  }
}
