package io.gatepoint.core.cost;

import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Route;
import io.gatepoint.api.Territory;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.core.policy.Ranking;
import io.gatepoint.core.policy.Selector;
import java.util.List;
import java.util.Optional;

/** The true cost and routes of any site, for one problem and one calling thread. */
public interface Evaluator {
  /** Prepares for a problem, with the providers that a selector picks. */
  static Evaluator of(
      Problem problem, Selector selector, Workers workers, Watch watch, boolean wantsCoarse) {
    return problem.territory() instanceof ZonedTerritory
        ? new RoutedEvaluator(problem, selector.require(selector.routers()), watch)
        : new LineEvaluator(problem, selector, workers, watch, wantsCoarse);
  }

  /** Estimates the time of one evaluation, without preparing for any. */
  static double estimateNanos(Problem problem, Selector selector) {
    Territory territory = problem.territory();
    Optional<? extends Ranking<?>> providers = selector.routeProviders();
    double each = providers.flatMap(Ranking::best).map(best -> best.offer().nanos()).orElse(0.0);
    return problem.demand().size()
        * (territory instanceof ZonedTerritory ? each : Geometry.nanosPerPoint(territory, each));
  }

  /** Returns a site's cost, or infinity if some demand cannot reach it. */
  double cost(Point site);

  /** Returns the region that a site is in. */
  Region regionOf(Point site);

  /** Returns the routes to a site of finite cost, in the demand's order. */
  List<Route> routes(Point site);

  /** Returns the name of the gate finder or router at work, if one is needed. */
  Optional<String> provider();
}
