package io.gatepoint.core.policy;

import io.gatepoint.api.Region;
import io.gatepoint.core.plugins.ProviderKind;
import java.util.Locale;

/** A piece of work that one provider is chosen for. */
public enum Job {
  GATES(ProviderKind.GATE_FINDER),
  ROUTES(ProviderKind.ROUTER),
  LEFT(ProviderKind.SOLVER),
  RIGHT(ProviderKind.SOLVER),
  LINE(ProviderKind.SOLVER),
  PLANE(ProviderKind.SOLVER),
  GEODESY(ProviderKind.GEODESY),
  SITES(ProviderKind.ALLOCATION_SOLVER),
  CANDIDATES(ProviderKind.CANDIDATE_SOLVER),
  AREAS(ProviderKind.AREA_OVERLAY);

  @SuppressWarnings("ImmutableEnumChecker") // A record of a class and a string.
  private final ProviderKind<?> kind;

  Job(ProviderKind<?> kind) {
    this.kind = kind;
  }

  /** Returns the job of searching a region. */
  public static Job of(Region region) {
    return valueOf(region.name());
  }

  ProviderKind<?> kind() {
    return kind;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
