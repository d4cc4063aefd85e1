package io.gatepoint.solvers.polygon;

import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.api.spi.Offer;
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
    if (!isZoned(territory)) {
      return Offer.declined("needs polygon zones");
    }
    return hasOneNorm(territory) ? Offer.proven(NANOS_PER_ROUTE) : Offer.heuristic(NANOS_PER_ROUTE);
  }

  @Override
  public boolean followsTerritory() {
    return true;
  }

  /** The list of zones may be empty. The one norm is then only a background, and needs a router. */
  static boolean isZoned(Territory territory) {
    return territory.zones().isEmpty()
        ? territory.norms().size() == 1 && territory.normIn(Region.PLANE).isEmpty()
        : !territory.norms().isEmpty();
  }

  static boolean hasOneNorm(Territory territory) {
    return territory.norms().stream().distinct().count() == 1;
  }

  @Override
  public ZoneRouteFinder prepare(Problem problem) {
    ZonedTerritory territory = (ZonedTerritory) problem.territory();
    PreparedZones prepared = preparedZones.get(territory);
    if (prepared == null) {
      // Laid out without the lock, so that other territories need not wait.
      prepared = new PreparedZones(territory);
      preparedZones.put(territory, prepared);
    }
    return ZoneRouteFinder.of(problem.demand(), prepared);
  }
}
