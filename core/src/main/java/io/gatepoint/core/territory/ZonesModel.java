package io.gatepoint.core.territory;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.RouteFinder;
import io.gatepoint.api.spi.Router;
import io.gatepoint.api.spi.Task;
import io.gatepoint.core.plugins.ProviderHandle;
import io.gatepoint.core.policy.Ranking;
import io.gatepoint.core.policy.Selector;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Polygon zones, whose routes a {@link Router} finds. */
final class ZonesModel implements TerritoryModel {
  private final Problem whole;
  private final Selector selector;
  private final Ranking<Router> routers;

  /** The finder for the whole demand, from which those for other demand are derived. */
  private volatile @Nullable RouteFinder first;

  private final AtomicBoolean firstIsTaken = new AtomicBoolean();

  ZonesModel(Problem whole, Selector selector) {
    this.whole = whole;
    this.selector = selector;
    routers = selector.routers();
  }

  @Override
  public Optional<Ranking<?>> routeProviders() {
    return Optional.of(routers);
  }

  @Override
  public double nanosPerPoint() {
    return routers.bestNanos();
  }

  @Override
  public Task task(Problem problem, Region region) {
    Task task = TerritoryModel.super.task(problem, region);
    return routers.best().map(best -> best.handle().call(task::routedBy)).orElse(task);
  }

  @Override
  public TangentTraits tangentTraits() {
    List<Norm> norms = whole.territory().norms().stream().distinct().toList();
    if (!router().call(Router::followsTerritory)) {
      return TangentTraits.ofLeastUnitCost(0);
    }
    return norms.size() == 1
        ? TangentTraits.ofFloor(norms.get(0))
        : TangentTraits.ofLeastUnitCost(UnitCosts.of(whole.territory()).least());
  }

  @Override
  public void prepare() {
    first = router().callWithInput(router -> router.prepare(whole));
  }

  private ProviderHandle<Router> router() {
    return selector.require(routers).handle();
  }

  @Override
  public Evaluator evaluator(
      Problem problem, Workers workers, EvaluationListener listener, boolean expectsCoarse) {
    RouteFinder shared = Objects.requireNonNull(first);
    RouteFinder finder =
        problem.demand().equals(whole.demand()) && !firstIsTaken.getAndSet(true)
            ? shared
            : router()
                .callWithInput(
                    router ->
                        shared
                            .forDemand(problem.demand())
                            .orElseGet(() -> router.prepare(problem)));
    return new RoutedEvaluator(problem, router(), finder, workers, listener);
  }
}
