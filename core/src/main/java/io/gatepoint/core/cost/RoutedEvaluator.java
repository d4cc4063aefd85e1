package io.gatepoint.core.cost;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Route;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.RouteFinder;
import io.gatepoint.api.spi.Router;
import io.gatepoint.api.spi.Task;
import io.gatepoint.core.plugins.Hired;
import io.gatepoint.core.policy.Ranking;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sums the routes that a {@link Router} finds. */
public final class RoutedEvaluator implements Evaluator {
  private final Demand demand;
  private final Hired<Router> router;
  private final RouteFinder finder;
  private final Watch watch;
  private @Nullable Point lastSite;
  private Optional<List<Route>> lastRoutes = Optional.empty();

  RoutedEvaluator(Problem problem, Ranking.Entry<Router> chosen, Watch watch) {
    this.demand = problem.demand();
    this.router = chosen.hired();
    this.watch = watch;
    finder = router.callWithInput(provider -> provider.prepare(problem));
  }

  /** Returns a task with what the router guarantees. */
  public Task routed(Task task) {
    return router.call(task::routedBy);
  }

  /** Returns what the router prepared. */
  public RouteFinder finder() {
    return finder;
  }

  @Override
  public double cost(Point site) {
    watch.evaluating();
    List<Route> routes = find(site).orElse(null);
    if (routes == null) {
      return Double.POSITIVE_INFINITY;
    }
    if (routes.size() != demand.size()) {
      throw router.fault("returned " + routes.size() + " routes for " + demand.size() + " points");
    }
    double cost = 0;
    for (int i = 0; i < demand.size(); i++) {
      List<Point> path = routes.get(i).path();
      boolean joins = path.get(0).equals(demand.point(i)) && path.get(path.size() - 1).equals(site);
      if (!joins || !Double.isFinite(routes.get(i).distance())) {
        throw router.fault(
            "returned the route " + routes.get(i) + " from " + demand.point(i) + " to " + site);
      }
      cost += demand.weight(i) * routes.get(i).distance();
    }
    watch.costed(Side.LEFT, site, cost);
    return cost;
  }

  private Optional<List<Route>> find(Point site) {
    if (!site.equals(lastSite)) {
      lastRoutes = router.callWithInput(provider -> finder.routesTo(site));
      lastSite = site;
    }
    return lastRoutes;
  }

  @Override
  public Region regionOf(Point site) {
    return Region.PLANE;
  }

  @Override
  public List<Route> routes(Point site) {
    List<Route> routes = find(site).orElseThrow();
    return IntStream.range(0, demand.size())
        .mapToObj(i -> routes.get(i).serving(demand, i))
        .toList();
  }

  @Override
  public Optional<String> provider() {
    return Optional.of(router.name());
  }
}
