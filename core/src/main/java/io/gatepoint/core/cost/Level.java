package io.gatepoint.core.cost;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Side;
import io.gatepoint.api.Territory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A problem's demand at one resolution, split by side, with a much smaller level if it is large.
 */
public final class Level {
  /** Smaller demand is solved as it is. */
  private static final int LEAST_TO_MERGE = 400;

  private final Problem problem;
  private final Columns columns;
  private final Geometry geometry;
  private final @Nullable Level coarse;
  private final Map<Side, SideCost> costs = new EnumMap<>(Side.class);
  private final Map<Side, Optional<Demand>> demands = new EnumMap<>(Side.class);

  private Level(
      Problem problem, Columns columns, @Nullable Cells cells, Geometry geometry, Watch watch) {
    this.problem = problem;
    this.columns = columns;
    this.geometry = geometry;
    coarse = cells == null ? null : merged(cells, problem.territory(), geometry, watch);
    for (Side side : Side.values()) {
      SideCost coarser = coarse == null ? null : coarse.cost(side);
      costs.put(side, new SideCost(side, columns, geometry, watch, coarser));
    }
  }

  /** Splits a problem's demand, and merges it into coarser levels if they are wanted. */
  static Level of(Problem problem, Geometry geometry, Watch watch, boolean wantsCoarse) {
    Demand demand = problem.demand();
    Columns columns = new Columns(demand.size());
    IntConsumer split = chunk -> columns.split(demand, problem.territory(), chunk);
    if (wantsCoarse && demand.size() >= LEAST_TO_MERGE) {
      return new Level(
          problem, columns, Cells.of(demand, columns, split, geometry.workers()), geometry, watch);
    }
    geometry
        .workers()
        .run(
            columns.chunks(),
            Columns.NANOS_TO_SPLIT * demand.size(),
            (chunk, slot) -> split.accept(chunk));
    return new Level(problem, columns, null, geometry, watch);
  }

  private static Level merged(Cells cells, Territory territory, Geometry geometry, Watch watch) {
    Demand demand = cells.merged();
    Columns columns = Columns.alreadySplit(demand, cells.filledOnLeft());
    Cells coarser =
        demand.size() < LEAST_TO_MERGE
            ? null
            : Cells.of(demand, columns, chunk -> {}, geometry.workers());
    return new Level(Problem.of(demand, territory), columns, coarser, geometry, watch.limitsOnly());
  }

  /** Returns the problem at this resolution. */
  public Problem problem() {
    return problem;
  }

  /** Returns the merged level, whose convex costs are nowhere above this one's. */
  public Optional<Level> coarse() {
    return Optional.ofNullable(coarse);
  }

  /** Returns the convex part of the cost on a side. */
  public SideCost cost(Side side) {
    return Objects.requireNonNull(costs.get(side));
  }

  /** Returns a side's points of positive weight. */
  public Optional<Demand> demand(Side side) {
    return demands.computeIfAbsent(side, columns::demand);
  }

  /** Returns the weight on a side. */
  public double weight(Side side) {
    return coarse != null ? coarse.weight(side) : demand(side).map(Demand::totalWeight).orElse(0.0);
  }

  /** Returns the demand's centre of gravity, which merging does not move. */
  public Point centroid() {
    if (coarse != null) {
      return coarse.centroid();
    }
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

  /** Returns a side's own points, then the gates through which the others reach a site there. */
  public Demand throughGates(Side side, Point site) {
    int size = columns.count(Side.LEFT) + columns.count(Side.RIGHT);
    double[] xs = new double[size];
    double[] ys = new double[size];
    double[] weights = new double[size];
    int own = columns.copy(columns.xs, side, xs, 0);
    columns.copy(columns.ys, side, ys, 0);
    columns.copy(columns.weights, side, weights, 0);
    columns.copy(columns.xs, side.opposite(), xs, own);
    columns.copy(columns.ys, side.opposite(), ys, own);
    columns.copy(columns.weights, side.opposite(), weights, own);
    if (own < size) {
      geometry.crossing(side).replaceByGates(xs, ys, own, site, geometry.scratch(0).trips(side));
    }
    return Demand.of(xs, ys, weights);
  }

  /** Returns the demand points of positive weight within a square about a site, nearest first. */
  public List<Point> pointsNear(Point site, double reach, int most) {
    List<List<Point>> found = new ArrayList<>(Collections.nCopies(columns.chunks(), List.of()));
    Comparator<Point> nearest =
        Comparator.comparingDouble(p -> Math.abs(p.x() - site.x()) + Math.abs(p.y() - site.y()));
    geometry
        .workers()
        .run(
            columns.chunks(),
            0.5 * columns.xs.length,
            (chunk, slot) -> found.set(chunk, columns.pointsNear(chunk, site, reach)));
    return found.stream().flatMap(List::stream).distinct().sorted(nearest).limit(most).toList();
  }

  Columns columns() {
    return columns;
  }
}
