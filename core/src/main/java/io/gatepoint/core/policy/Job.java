package io.gatepoint.core.policy;

import io.gatepoint.api.Region;
import io.gatepoint.core.plugins.Kind;
import java.util.Locale;

/** A piece of work that one provider is chosen for. */
public enum Job {
  GATES(Kind.GATE_FINDER),
  ROUTES(Kind.ROUTER),
  LEFT(Kind.SOLVER),
  RIGHT(Kind.SOLVER),
  LINE(Kind.SOLVER),
  PLANE(Kind.SOLVER);

  @SuppressWarnings("ImmutableEnumChecker") // A record of a class and a string.
  private final Kind<?> kind;

  Job(Kind<?> kind) {
    this.kind = kind;
  }

  /** Returns the job of searching a region. */
  public static Job of(Region region) {
    return valueOf(region.name());
  }

  Kind<?> kind() {
    return kind;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
