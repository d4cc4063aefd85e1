package io.gatepoint.solvers.thesis;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.general.Offers;

/**
 * Method 1 of Franco Martín (2012, §4.4): holds the gates still, solves the one-norm Weber problem
 * of the side's points and those gates, and repeats from its answer. Inside a side with a smooth
 * norm, a fixed point is the side's best site (Theorem 3.5).
 */
public final class WeberSteps extends FixedPointIteration {
  private final Search search;
  private final WeberSolver solver;
  private boolean cutShort;

  /** A way to solve Weber problems in the side's norm. */
  public interface WeberSolver {
    /** Returns the best site for this demand, searching from a site near it. */
    IterationResult solve(Demand demand, Point from);
  }

  private WeberSteps(Search search, WeberSolver solver) {
    this.search = search;
    this.solver = solver;
  }

  /** Offers so many evaluations' work without proof, if the method applies to the task. */
  public static Offer offer(Task task, double evaluations) {
    if (task.region() == Region.LINE) {
      return Offer.declined("searches a side, not the line");
    }
    return task.norm().filter(Exponents::isSmooth).isPresent()
        ? Offers.ifConvex(task, Offer.heuristic(evaluations * task.evaluationNanos()))
        : Offer.declined("needs an lp norm with a finite exponent above 1 throughout the region");
  }

  /** Searches a region that it has offered to search. */
  public static RegionResult solve(Search search, StoppingSettings stopping, WeberSolver solver) {
    WeberSteps steps = new WeberSteps(search, solver);
    return Restarts.run(
        search,
        stopping,
        start -> {
          IterationResult end =
              steps.iterate(search, stopping, new double[] {start.x(), start.y()});
          return new IterationResult(end.site(), end.stopped() || steps.cutShort);
        });
  }

  @Override
  protected double step(double[] from, double[] to) {
    Point site = site(from);
    double cost = search.cost(site);
    IterationResult next = solver.solve(search.throughGates(Sites.side(search), site), site);
    cutShort = next.stopped();
    to[0] = next.site().x();
    to[1] = next.site().y();
    return cost;
  }

  @Override
  protected Point site(double[] state) {
    return Sites.admit(search, new Point(state[0], state[1]));
  }
}
