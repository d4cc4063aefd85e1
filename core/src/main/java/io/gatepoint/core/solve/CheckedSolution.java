package io.gatepoint.core.solve;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Route;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A costed site, with what is proven about it and who found it. Only this class sets a status. */
public record CheckedSolution(
    CostedSite best,
    double lowerBound,
    Status status,
    Region region,
    String strategy,
    Map<Region, String> solvers,
    List<String> providers,
    Duration elapsed)
    implements Solution {

  /** Returns whether a bound proves a cost. */
  public static boolean isProven(double cost, double bound, double tolerance) {
    return cost - Math.max(0, bound) <= tolerance * cost;
  }

  /** Returns the status of a cost and a bound, after a search that a limit may have cut short. */
  public static Status status(double cost, double bound, double tolerance, boolean stopped) {
    Status unproven = stopped ? Status.STOPPED : Status.BEST_FOUND;
    return isProven(cost, bound, tolerance) ? Status.OPTIMAL : unproven;
  }

  /** Keeps the bound between zero and the cost. */
  public CheckedSolution {
    lowerBound = Math.max(0, Math.min(lowerBound, best.cost()));
  }

  /** Returns the solution at another site or in other coordinates, found by the same providers. */
  public CheckedSolution at(CostedSite site, double bound, Status newStatus, Duration time) {
    return new CheckedSolution(site, bound, newStatus, region, strategy, solvers, providers, time);
  }

  @Override
  public Problem problem() {
    return best.problem();
  }

  @Override
  public Point site() {
    return best.site();
  }

  @Override
  public double cost() {
    return best.cost();
  }

  @Override
  public List<Route> routes() {
    return best.routes();
  }

  @Override
  public List<String> warnings() {
    return best.warnings();
  }

  @Override
  public CostedSite inPlane() {
    return best.inPlane();
  }

  @Override
  public PlaneProjection projection() {
    return best.projection();
  }

  @Override
  public double distortion() {
    return best.distortion();
  }

  @Override
  public String toString() {
    return status + " at " + best + ", lower bound " + lowerBound;
  }
}
