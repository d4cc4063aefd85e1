package io.gatepoint.api.spi;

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
}
