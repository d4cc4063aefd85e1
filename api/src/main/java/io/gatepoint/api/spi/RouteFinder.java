package io.gatepoint.api.spi;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import java.util.List;
import java.util.Optional;

/** The shortest routes from one problem's demand. One thread uses it at a time. */
public interface RouteFinder {
  /**
   * Returns each demand point's route to a site, in the demand's order, or nothing if the site is
   * blocked or walled off.
   */
  Optional<List<Route>> routesTo(Point site);

  /** Returns the same routes, and may use the policy's threads to find them. */
  default Optional<List<Route>> routesTo(Point site, Parallel threads) {
    return routesTo(site);
  }

  /**
   * Returns a finder for other demand in the same territory that shares this one's preparation, or
   * nothing if the router must prepare again. Any thread may call this.
   *
   * @throws InvalidInputException if the demand is at fault
   */
  default Optional<RouteFinder> forDemand(Demand demand) {
    return Optional.empty();
  }
}
