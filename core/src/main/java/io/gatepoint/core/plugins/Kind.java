package io.gatepoint.core.plugins;

import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.NamedNorm;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Router;
import io.gatepoint.api.spi.Settings;
import io.gatepoint.api.spi.Strategy;
import java.util.List;
import java.util.Objects;

/** A kind of provider: its interface, and what messages call it. */
public record Kind<P extends Provider>(Class<P> type, String noun) {
  public static final Kind<NamedNorm> NORM = new Kind<>(NamedNorm.class, "norm");
  public static final Kind<GateFinder> GATE_FINDER = new Kind<>(GateFinder.class, "gate finder");
  public static final Kind<RegionSolver> SOLVER = new Kind<>(RegionSolver.class, "region solver");
  public static final Kind<Router> ROUTER = new Kind<>(Router.class, "router");
  public static final Kind<Strategy> STRATEGY = new Kind<>(Strategy.class, "strategy");
  public static final List<Kind<?>> ALL = List.of(NORM, GATE_FINDER, SOLVER, ROUTER, STRATEGY);

  /** Returns a provider of this kind as configured. A mock, which answers null, stays as it is. */
  public P configured(Provider provider, Settings values) {
    return type.cast(Objects.requireNonNullElse(provider.configured(values), provider));
  }
}
