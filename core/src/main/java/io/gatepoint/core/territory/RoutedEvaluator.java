package io.gatepoint.core.territory;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Route;
import io.gatepoint.api.spi.Parallel;
import io.gatepoint.api.spi.RouteFinder;
import io.gatepoint.api.spi.Router;
import io.gatepoint.core.plugins.ProviderHandle;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks and sums the routes that a {@link Router} finds. */
final class RoutedEvaluator extends Evaluator {
  private final Demand demand;
  private final ProviderHandle<Router> router;
  private final RouteFinder finder;
  private final Parallel threads;
  private final EvaluationListener listener;
  private @Nullable Point lastSite;

  /** Empty if the last site cannot be reached. */
  private List<Route> lastRoutes = List.of();

  RoutedEvaluator(
      Problem problem,
      ProviderHandle<Router> router,
      RouteFinder finder,
      Parallel threads,
      EvaluationListener listener) {
    super(problem);
    this.demand = problem.demand();
    this.router = router;
    this.finder = finder;
    this.threads = threads;
    this.listener = listener;
  }

  @Override
  public Optional<RouteFinder> routeFinder() {
    return Optional.of(finder);
  }

  @Override
  public double cost(Point site) {
    listener.evaluating();
    List<Route> routes = find(site);
    if (routes.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = 0;
    for (int i = 0; i < demand.size(); i++) {
      cost += demand.weight(i) * routes.get(i).distance();
    }
    listener.costed(site, cost, List.of(Region.PLANE), true);
    return cost;
  }

  @Override
  public void measure(Point site, double[] distances, @Nullable Slopes slopes) {
    List<Route> routes = find(site);
    for (int i = 0; i < demand.size(); i++) {
      distances[i] = routes.isEmpty() ? Double.POSITIVE_INFINITY : routes.get(i).distance();
      if (slopes != null) {
        double[] slope = routes.isEmpty() ? new double[2] : lastLegSlope(routes.get(i), site);
        slopes.x()[i] = slope[0];
        slopes.y()[i] = slope[1];
      }
    }
  }

  private static double[] lastLegSlope(Route route, Point site) {
    double[] slope = new double[2];
    int last = route.norms().size() - 1;
    if (last >= 0) {
      Point from = route.path().get(last);
      route.norms().get(last).lengthAndGradient(site.x() - from.x(), site.y() - from.y(), slope);
    }
    return slope;
  }

  @Override
  public List<Route> routes(Point site) {
    return new LazyRoutes(problem(), find(site)::get);
  }

  private List<Route> find(Point site) {
    if (!site.equals(lastSite)) {
      lastRoutes =
          router
              .callWithInput(provider -> finder.routesTo(site, threads).map(List::copyOf))
              .map(routes -> checked(routes, site))
              .orElse(List.of());
      lastSite = site;
    }
    return lastRoutes;
  }

  private List<Route> checked(List<Route> routes, Point site) {
    if (routes.size() != demand.size()) {
      throw router.fault("returned " + routes.size() + " routes for " + demand.size() + " points");
    }
    for (int i = 0; i < demand.size(); i++) {
      List<Point> path = routes.get(i).path();
      boolean joins = path.get(0).equals(demand.point(i)) && path.get(path.size() - 1).equals(site);
      if (!joins || !Double.isFinite(routes.get(i).distance())) {
        throw router.fault(
            "returned the route " + routes.get(i) + " from " + demand.point(i) + " to " + site);
      }
    }
    return routes;
  }
}
