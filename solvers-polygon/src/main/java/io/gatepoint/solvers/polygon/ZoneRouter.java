package io.gatepoint.solvers.polygon;

import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RouteFinder;
import io.gatepoint.api.spi.Router;
import io.gatepoint.solvers.polygon.route.ZoneRoutes;

/**
 * Routes across polygon zones with any norms, on the outlines as given. Round obstacles the routes
 * are exactly shortest. Across norms a graph over the edges finds each route's shape, and its gates
 * then move to their exact places.
 */
public final class ZoneRouter implements Router {
  private static final double NANOS_PER_ROUTE = 1e5;

  @Override
  public String name() {
    return "zones";
  }

  @Override
  public Offer offer(Territory territory) {
    if (!(territory instanceof ZonedTerritory zoned)) {
      return Offer.declined("needs polygon zones");
    }
    return hasOneNorm(zoned) ? Offer.proven(NANOS_PER_ROUTE) : Offer.heuristic(NANOS_PER_ROUTE);
  }

  static boolean hasOneNorm(Territory territory) {
    return territory.norms().stream().distinct().count() == 1;
  }

  @Override
  public RouteFinder prepare(Problem problem) {
    return new ZoneRoutes((ZonedTerritory) problem.territory(), problem.demand());
  }
}
