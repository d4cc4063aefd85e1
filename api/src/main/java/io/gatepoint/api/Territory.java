package io.gatepoint.api;

import java.util.List;

/** The ground that routes cross: which norm holds where. Later releases may add kinds. */
public abstract class Territory {
  Territory() {}

  /** Returns the territory with one norm everywhere. */
  public static UniformTerritory uniform(Norm norm) {
    return new UniformTerritory(norm);
  }

  /** Returns the territory that a line splits in two, with direct routing. */
  public static SplitTerritory split(Line line, Norm left, Norm right) {
    return new SplitTerritory(line, left, right, Routing.DIRECT, List.of());
  }

  /**
   * Returns the territory of polygon zones over a background norm. Where zones overlap the later
   * one wins. Solving it takes {@code io.gatepoint:gatepoint-solvers-polygon}.
   */
  public static ZonedTerritory zoned(Norm background, List<Zone> zones) {
    return new ZonedTerritory(background, zones);
  }

  /** Returns every norm that holds somewhere. */
  public abstract List<Norm> norms();
}
