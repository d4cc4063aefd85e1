package io.gatepoint.core.plugins;

import io.gatepoint.api.spi.AllocationSolver;
import io.gatepoint.api.spi.AreaOverlay;
import io.gatepoint.api.spi.CandidateSolver;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Geodesy;
import io.gatepoint.api.spi.NamedNorm;
import io.gatepoint.api.spi.Provider;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Router;
import io.gatepoint.api.spi.Settings;
import io.gatepoint.api.spi.Strategy;
import java.util.List;
import java.util.Objects;

/** A kind of provider: its interface, and what messages call it. */
public record ProviderKind<P extends Provider>(Class<P> type, String noun) {
  public static final ProviderKind<NamedNorm> NORM = new ProviderKind<>(NamedNorm.class, "norm");
  public static final ProviderKind<GateFinder> GATE_FINDER =
      new ProviderKind<>(GateFinder.class, "gate finder");
  public static final ProviderKind<RegionSolver> SOLVER =
      new ProviderKind<>(RegionSolver.class, "region solver");
  public static final ProviderKind<Router> ROUTER = new ProviderKind<>(Router.class, "router");
  public static final ProviderKind<Strategy> STRATEGY =
      new ProviderKind<>(Strategy.class, "strategy");
  public static final ProviderKind<Geodesy> GEODESY = new ProviderKind<>(Geodesy.class, "geodesy");
  public static final ProviderKind<AllocationSolver> ALLOCATION_SOLVER =
      new ProviderKind<>(AllocationSolver.class, "allocation solver");
  public static final ProviderKind<CandidateSolver> CANDIDATE_SOLVER =
      new ProviderKind<>(CandidateSolver.class, "candidate solver");
  public static final ProviderKind<AreaOverlay> AREA_OVERLAY =
      new ProviderKind<>(AreaOverlay.class, "area overlay");
  public static final List<ProviderKind<?>> ALL =
      List.of(
          NORM,
          GATE_FINDER,
          SOLVER,
          ROUTER,
          STRATEGY,
          GEODESY,
          ALLOCATION_SOLVER,
          CANDIDATE_SOLVER,
          AREA_OVERLAY);

  /** Returns a provider of this kind as configured. A mock, which answers null, stays as it is. */
  public P configured(Provider provider, Settings values) {
    return type.cast(Objects.requireNonNullElse(provider.configured(values), provider));
  }
}
