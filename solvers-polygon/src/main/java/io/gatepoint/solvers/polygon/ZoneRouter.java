package io.gatepoint.solvers.polygon;

import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RouteFinder;
import io.gatepoint.api.spi.Router;
import io.gatepoint.solvers.polygon.route.PreparedZones;
import io.gatepoint.solvers.polygon.route.ZoneRouteFinder;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Routes across polygon zones with any norms, on the outlines as given. Round obstacles the routes
 * are exactly shortest. Across norms a graph over the edges finds each route's shape, and its gates
 * then move to their exact places.
 */
public final class ZoneRouter implements Router {
  private static final double NANOS_PER_ROUTE = 1e5;

  /** Spares further calls about a territory the building of its graph. It changes no answer. */
  private final Map<ZonedTerritory, PreparedZones> preparedZones =
      Collections.synchronizedMap(new WeakHashMap<>());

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

  @Override
  public boolean followsTerritory() {
    return true;
  }

  static boolean hasOneNorm(Territory territory) {
    return territory.norms().stream().distinct().count() == 1;
  }

  @Override
  public RouteFinder prepare(Problem problem) {
    ZonedTerritory territory = (ZonedTerritory) problem.territory();
    PreparedZones prepared = preparedZones.get(territory);
    if (prepared == null) {
      // Laid out without the lock, so that other territories need not wait.
      prepared = new PreparedZones(territory);
      preparedZones.put(territory, prepared);
    }
    return new ZoneRouteFinder(problem, prepared);
  }
}
