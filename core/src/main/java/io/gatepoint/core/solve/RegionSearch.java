package io.gatepoint.core.solve;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.ConvexCost;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.api.spi.Parallel;
import io.gatepoint.api.spi.RouteFinder;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Task;
import io.gatepoint.core.territory.Evaluator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The view that a solver has of one region, for the real demand or a merged one. */
final class RegionSearch implements Search {
  private final SolveContext context;
  private final Evaluator level;
  private final Task task;
  private final double cutoff;
  private final double tolerance;
  private final @Nullable Point hint;
  private @Nullable Point centroid;

  RegionSearch(
      SolveContext context,
      Evaluator level,
      Task task,
      double cutoff,
      double tolerance,
      @Nullable Point hint) {
    this.context = context;
    this.level = level;
    this.task = task;
    this.cutoff = cutoff;
    this.tolerance = tolerance;
    this.hint = hint;
  }

  private Side side() {
    if (task.region() == Region.PLANE && task.territory().dividingLine().isPresent()) {
      throw new IllegalStateException("The cost over both sides is not convex; name a side.");
    }
    return task.side().orElse(Side.LEFT);
  }

  @Override
  public Task task() {
    return task;
  }

  @Override
  public Problem problem() {
    return level.problem();
  }

  @Override
  public Optional<Demand> demand(Side side) {
    return level.demand(side);
  }

  /** By Jensen's inequality a site costs at least the whole weight carried to the centroid. */
  @Override
  public ConvexPolygon domain(Point origin) {
    double leastUnitCost =
        level
            .unitCosts()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "The cost in " + task.territory() + " gives no domain."))
            .least();
    double known = task.isRestricted() ? cutoff : Math.min(cutoff, leastSeen());
    double ceiling = Double.isFinite(known) ? known : cost(start());
    Point centre = centroid();
    double rounding = 16 * Math.ulp(Math.abs(centre.x()) + Math.abs(centre.y()));
    double reach = 1.01 * ceiling / (problem().demand().totalWeight() * leastUnitCost) + rounding;
    double x = centre.x() - origin.x();
    double y = centre.y() - origin.y();
    ConvexPolygon box = ConvexPolygon.box(x - reach, y - reach, x + reach, y + reach);
    Line line = task.territory().dividingLine().orElse(null);
    if (task.region() == Region.PLANE || line == null) {
      return box;
    }
    double ux = line.directionX();
    double uy = line.directionY();
    double height = line.signedDistance(origin.x(), origin.y());
    if (task.region() != Region.LINE) {
      int sign = side().sign();
      return box.clip(sign * uy, -sign * ux, sign * height);
    }
    double middle = ux * x + uy * y;
    return ConvexPolygon.of(
        List.of(
            new Point(height * uy + (middle - reach) * ux, -height * ux + (middle - reach) * uy),
            new Point(height * uy + (middle + reach) * ux, -height * ux + (middle + reach) * uy)));
  }

  private double leastSeen() {
    return isMerged() ? Double.POSITIVE_INFINITY : context.incumbent().least(task.region());
  }

  private boolean isMerged() {
    return !level.equals(context.evaluator());
  }

  private Point centroid() {
    if (centroid == null) {
      centroid = level.centroid();
    }
    return centroid;
  }

  @Override
  public Point start() {
    Demand demand = problem().demand();
    boolean dominates = demand.weight(demand.heaviest()) >= demand.totalWeight() / 2;
    Point heaviest = demand.point(demand.heaviest());
    // Without norms the centre of gravity may be out of reach, and a demand point never is.
    Point middle = hint != null ? hint : level.unitCosts().isPresent() ? centroid() : heaviest;
    return admit(dominates ? heaviest : middle);
  }

  /** Returns a site of the region as it is, and any other as its foot on the line. */
  Point admit(Point site) {
    return task.region().admit(task.territory(), site);
  }

  @Override
  public double cost(Point site) {
    if (isMerged()) {
      return convexCost().tangentAt(site).cost();
    }
    return task.region() == Region.PLANE ? level.cost(site) : level.cost(side(), site);
  }

  @Override
  public ConvexCost convexCost() {
    return convexCost(side());
  }

  @Override
  public ConvexCost convexCost(Side side) {
    return level.convexCost(side);
  }

  @Override
  public Demand throughGates(Side side, Point site) {

    return level.throughGates(side, site);
  }

  @Override
  public Optional<RouteFinder> routeFinder() {
    return level.routeFinder();
  }

  @Override
  public double cutoff() {
    return cutoff;
  }

  @Override
  public double tolerance() {
    return tolerance;
  }

  @Override
  public boolean wantsBound() {
    return context.request().wantsBound();
  }

  @Override
  public boolean shouldStop() {
    return context.budget().isSpent();
  }

  @Override
  public Parallel threads() {
    return context.threads();
  }

  @Override
  public long seed() {
    return context.policy().seed();
  }

  @Override
  public double setting(Setting setting) {
    return context.policy().setting(setting);
  }
}
