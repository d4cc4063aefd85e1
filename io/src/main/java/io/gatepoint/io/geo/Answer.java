package io.gatepoint.io.geo;

import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The best site found for a {@link Scenario}: a {@link Solution} in the user's coordinates. */
public final class Answer {
  private final Placement placement;
  private final Solution solution;
  private final double lowerBound;
  private final Status status;
  private final Duration elapsed;

  Answer(
      Placement placement, Solution solution, double lowerBound, Status status, Duration elapsed) {
    this.placement = placement;
    this.solution = solution;
    this.lowerBound = lowerBound;
    this.status = status;
    this.elapsed = elapsed;
  }

  /** Returns the site with its routes and its projection. */
  public Placement placement() {
    return placement;
  }

  /** Returns the site, in the scenario's coordinates. */
  public Point site() {
    return placement.site();
  }

  /** Returns the true cost of the site. */
  public double cost() {
    return placement.cost();
  }

  /** Returns a cost that no site can beat, or 0 when nothing is proven. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns whether the site is proven to be the best. */
  public Status status() {
    return status;
  }

  /** Returns where the site is: a side or the line, a barrier's bank, or else the plane. */
  public Region region() {
    return solution.region();
  }

  /** Returns the name of the strategy whose answer this is. */
  public String strategy() {
    return solution.strategy();
  }

  /** Returns the names of the providers that did the work. */
  public List<String> providers() {
    return solution.providers();
  }

  /** Returns what the user should know of the solve and of the projection. */
  public List<String> warnings() {
    return Stream.concat(solution.warnings().stream(), placement.warnings().stream()).toList();
  }

  /** Returns how long the solve took. */
  public Duration elapsed() {
    return elapsed;
  }
}
