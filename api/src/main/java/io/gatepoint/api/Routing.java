package io.gatepoint.api;

import java.util.Locale;

/** How two points on the same side of a line are joined. */
public enum Routing {
  /** Straight, in their side's norm. */
  DIRECT,
  /** Straight, or along the line through two gates where that is cheaper. */
  SHORTEST;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
