package io.gatepoint.core.territory;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Route;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.RouteFinder;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The true distances, costs and routes of one problem, for one thread at a time. Evaluators with
 * {@link #unitCosts} also have tangents.
 */
public abstract class Evaluator {
  private final Problem problem;

  Evaluator(Problem problem) {
    this.problem = problem;
  }

  /** Returns the problem. */
  public final Problem problem() {
    return problem;
  }

  /** Returns a site's cost, or infinity if some demand cannot reach it. */
  public abstract double cost(Point site);

  /** Returns the cost of a site by one side's rule: on its edge, the limit from inside. */
  public double cost(Side side, Point site) {
    return cost(site);
  }

  /** Writes each point's distance to a site, and its slopes if they are wanted. */
  public abstract void measure(Point site, double[] distances, @Nullable Slopes slopes);

  /** Returns the routes to a site of finite cost, in the demand's order. */
  public abstract List<Route> routes(Point site);

  /** Returns the region that a site is in. */
  public Region regionOf(Point site) {
    return Region.PLANE;
  }

  /** Returns another region that is known to hold a site as good as any of this one's. */
  public Optional<Region> regionNoWorseThan(Region region) {
    return Optional.empty();
  }

  /** Returns what a router prepared, if one is at work. */
  public Optional<RouteFinder> routeFinder() {
    return Optional.empty();
  }

  /** Returns the range of what a unit of length costs, if the cost has tangents. */
  public Optional<UnitCosts> unitCosts() {
    return Optional.empty();
  }

  /** Returns the convex part of the cost of a site on one side. */
  public TangentCache convexCost(Side side) {
    throw new IllegalStateException("The cost in " + problem.territory() + " has no tangents.");
  }

  /** Returns the evaluator of a much smaller, merged demand, whose convex costs are no higher. */
  public Optional<Evaluator> coarse() {
    return Optional.empty();
  }

  /** Returns one side's points of positive weight. Without a line, all are on the left. */
  public Optional<Demand> demand(Side side) {
    Demand demand = problem.demand();
    int[] weighted = IntStream.range(0, demand.size()).filter(i -> demand.weight(i) > 0).toArray();
    return side == Side.LEFT ? Optional.of(demand.subset(weighted)) : Optional.empty();
  }

  /** Returns a side's own points, then the gates through which the others reach a site there. */
  public Demand throughGates(Side side, Point site) {
    return demand(side).orElseThrow();
  }

  /** Returns a cost that a site cannot be below, from the tangents so far and without a pass. */
  public double boundAt(Point site) {
    return 0;
  }

  /** Returns how much the cost can change when a site is rounded to the nearest doubles. */
  public final double roundingAt(Point site) {
    double ulp = Math.ulp(Math.max(Math.abs(site.x()), Math.abs(site.y())));
    return 4 * ulp * unitCosts().map(UnitCosts::most).orElse(0.0) * problem.demand().totalWeight();
  }

  /** Returns the demand's centre of gravity. */
  public Point centroid() {
    Demand demand = problem.demand();
    Point origin = demand.point(demand.heaviest());
    double x = 0;
    double y = 0;
    for (int i = 0; i < demand.size(); i++) {
      x += demand.weight(i) * (demand.x(i) - origin.x());
      y += demand.weight(i) * (demand.y(i) - origin.y());
    }
    return new Point(origin.x() + x / demand.totalWeight(), origin.y() + y / demand.totalWeight());
  }

  /** Each distance's slope as the site moves along x and along y. */
  @SuppressWarnings("ArrayRecordComponent") // The caller's own arrays, to be filled.
  public record Slopes(double[] x, double[] y) {}
}
