package io.gatepoint.io.geo;

import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import java.time.Duration;
import java.util.List;

/**
 * The best site found for a {@link Scenario}.
 *
 * @deprecated A {@link Solution} is in the problem's own coordinates.
 */
@Deprecated
public final class Answer {
  private final Placement placement;
  private final Solution solution;

  Answer(Scenario scenario, Solution solution) {
    this.placement = new Placement(scenario, solution);
    this.solution = solution;
  }

  /** Returns the solution that this is a view of. */
  public Solution solution() {
    return solution;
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
    return solution.lowerBound();
  }

  /** Returns whether the site is proven to be the best. */
  public Status status() {
    return solution.status();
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
    return solution.warnings();
  }

  /** Returns how long the solve took. */
  public Duration elapsed() {
    return solution.elapsed();
  }
}
