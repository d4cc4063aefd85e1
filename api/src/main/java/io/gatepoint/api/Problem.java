package io.gatepoint.api;

import java.util.List;
import java.util.Objects;

/** The question: which site has the least weighted distance to this demand, in this territory? */
public final class Problem {
  private final Demand demand;
  private final Territory territory;
  private final List<Area> allowed;
  private final List<Area> avoided;

  private Problem(Demand demand, Territory territory, List<Area> allowed, List<Area> avoided) {
    this.demand = Objects.requireNonNull(demand, "demand");
    this.territory = Objects.requireNonNull(territory, "territory");
    this.allowed = allowed;
    this.avoided = avoided;
  }

  /** Returns the problem in which the site may be anywhere. */
  public static Problem of(Demand demand, Territory territory) {
    return new Problem(demand, territory, List.of(), List.of());
  }

  /**
   * Returns this problem with the site confined to these areas, edges included, in place of any
   * given before. Solving it takes {@code io.gatepoint:gatepoint-solvers-polygon}.
   *
   * @throws InvalidInputException if there is no area
   */
  public Problem within(List<Area> areas) {
    if (areas.isEmpty()) {
      throw new InvalidInputException("The site must be within no area; give at least one.");
    }
    return new Problem(demand, territory, Lists.copyOf(areas, "Allowed area"), avoided);
  }

  /**
   * Returns this problem with the site kept out of these areas, in place of any given before. The
   * site may be on their outer edge, and routes may cross them. Solving it takes {@code
   * io.gatepoint:gatepoint-solvers-polygon}.
   */
  public Problem avoiding(List<Area> areas) {
    return new Problem(demand, territory, allowed, Lists.copyOf(areas, "Avoided area"));
  }

  /** Returns the points to be served. */
  public Demand demand() {
    return demand;
  }

  /** Returns the ground that routes cross. */
  public Territory territory() {
    return territory;
  }

  /** Returns the areas in one of which the site must be, or none if it is not confined. */
  public List<Area> allowedAreas() {
    return allowed;
  }

  /** Returns the areas that the site must stay out of. */
  public List<Area> avoidedAreas() {
    return avoided;
  }

  /** Returns whether areas limit where the site may be. */
  public boolean isRestricted() {
    return !allowed.isEmpty() || !avoided.isEmpty();
  }

  @Override
  public String toString() {
    return demand + "; " + territory;
  }
}
