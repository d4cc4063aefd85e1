package io.gatepoint.api.spi;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;

/** Finds routes in territories that Gatepoint has no rule of its own for, such as polygon zones. */
public interface Router extends Provider {
  /** Says whether this router handles a territory, and the time that one route takes. */
  Offer offer(Territory territory);

  /**
   * Prepares for a problem whose territory it has offered to handle.
   *
   * @throws InvalidInputException if the territory or the demand is at fault
   */
  RouteFinder prepare(Problem problem);

  /**
   * Returns whether every route is one that the territory allows: each leg stays out of obstacles,
   * and is measured in the norm of the ground that it covers. Only then may a solver prove bounds
   * from the territory's own geometry. A router that adds a road or a ferry must not say so.
   */
  default boolean followsTerritory() {
    return false;
  }
}
