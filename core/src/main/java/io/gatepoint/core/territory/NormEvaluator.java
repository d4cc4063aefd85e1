package io.gatepoint.core.territory;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Route;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.ConvexCost;
import io.gatepoint.api.spi.Tangent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates one norm or a line: the convex trips with their tangents, and any others beside them.
 */
final class NormEvaluator extends Evaluator {
  /** Smaller demand is solved as it is. */
  private static final int LEAST_TO_MERGE = 400;

  /** Squares of smaller lengths underflow. */
  private static final double LEAST_SPAN = 1e-100;

  private final NormModel model;
  private final SplitDemand points;
  private final Workers workers;
  private final EvaluationListener listener;
  private final DemandPass pass;
  private final List<SideCost> sides = List.of(new SideCost(Side.LEFT), new SideCost(Side.RIGHT));
  private @Nullable NormEvaluator coarse;
  private @Nullable DemandPass indexedPass;

  private NormEvaluator(
      NormModel model,
      Problem problem,
      SplitDemand points,
      Workers workers,
      EvaluationListener listener) {
    super(problem);
    this.model = model;
    this.points = points;
    this.workers = workers;
    this.listener = listener;
    pass = new DemandPass(model, points, workers, listener);
  }

  static NormEvaluator of(
      NormModel model,
      Problem problem,
      Workers workers,
      EvaluationListener listener,
      boolean expectsCoarse) {
    Demand demand = problem.demand();
    requireMeasurableSpan(demand);
    SplitDemand points = new SplitDemand(demand.size(), false);
    NormEvaluator evaluator = new NormEvaluator(model, problem, points, workers, listener);
    if (expectsCoarse && demand.size() >= LEAST_TO_MERGE) {
      evaluator.merge(chunk -> points.split(demand, problem.territory(), chunk));
    } else {
      evaluator.split(points);
    }
    return evaluator;
  }

  // Any real demand leaves this loop at its first points.
  private static void requireMeasurableSpan(Demand demand) {
    Point centre = demand.point(demand.heaviest());
    double span = 0;
    for (int i = 0; i < demand.size() && span < LEAST_SPAN; i++) {
      double distance = Math.abs(demand.x(i) - centre.x()) + Math.abs(demand.y(i) - centre.y());
      span = demand.weight(i) > 0 ? Math.max(span, distance) : span;
    }
    if (span > 0 && span < LEAST_SPAN) {
      throw new InvalidInputException(
          "The demand spans only " + span + "; scale its coordinates to span at least 1e-100.");
    }
  }

  private SplitDemand split(SplitDemand target) {
    Demand demand = problem().demand();
    workers.run(
        target.chunks(),
        SplitDemand.NANOS_TO_SPLIT * demand.size(),
        (chunk, slot) -> target.split(demand, problem().territory(), chunk));
    return target;
  }

  /** Merges the points into a coarser level, calling {@code filler} just before each chunk. */
  private void merge(IntConsumer filler) {
    MergingGrid grid = MergingGrid.of(problem().demand(), points, filler, workers);
    Demand merged = grid.merged();
    coarse =
        new NormEvaluator(
            model,
            Problem.of(merged, problem().territory()),
            SplitDemand.alreadySplit(merged, grid.filledOnLeft()),
            workers,
            listener.limitsOnly());
  }

  @Override
  public Optional<Evaluator> coarse() {
    if (coarse == null && problem().demand().size() >= LEAST_TO_MERGE) {
      merge(chunk -> {});
    }
    return Optional.ofNullable(coarse);
  }

  @Override
  public double cost(Point site) {
    return cost(sideOf(site), site);
  }

  @Override
  public double cost(Side side, Point site) {
    return on(side).total(site);
  }

  private Side sideOf(Point site) {
    List<Side> choices = model.sidesOf(site);
    boolean secondWins =
        choices.size() > 1 && cost(choices.get(1), site) < cost(choices.get(0), site);
    return choices.get(secondWins ? 1 : 0);
  }

  @Override
  public void measure(Point site, double[] distances, @Nullable Slopes slopes) {
    if (indexedPass == null) {
      SplitDemand all = split(new SplitDemand(problem().demand().size(), true));
      indexedPass = new DemandPass(model, all, workers, listener);
    }
    indexedPass.scatter(sideOf(site), site, distances, slopes);
  }

  @Override
  public List<Route> routes(Point site) {
    Side side = sideOf(site);
    // Locals, so that the routes do not keep this evaluator's copy of the demand alive.
    NormModel rules = model;
    Demand demand = problem().demand();
    return new LazyRoutes(
        problem(),
        i -> rules.rule(rules.sideOf(demand.point(i)), side).route(demand.point(i), site));
  }

  @Override
  public Region regionOf(Point site) {
    return model.regionOf(site, sideOf(site));
  }

  @Override
  public Optional<Region> regionNoWorseThan(Region region) {
    return problem().isRestricted() && region != Region.LINE
        ? Optional.empty()
        : model.regionNoWorseThan(region, this::weight);
  }

  private double weight(Side side) {
    return coarse != null ? coarse.weight(side) : demand(side).map(Demand::totalWeight).orElse(0.0);
  }

  @Override
  public Optional<UnitCosts> unitCosts() {
    return Optional.of(model.unitCosts());
  }

  @Override
  public TangentCache convexCost(Side side) {
    return on(side).tangents();
  }

  @Override
  public double boundAt(Point site) {
    return convexCost(sideOf(site)).boundAt(site);
  }

  // Merging does not move the centre of gravity.
  @Override
  public Point centroid() {
    return coarse != null ? coarse.centroid() : super.centroid();
  }

  @Override
  public Optional<Demand> demand(Side side) {
    return on(side).demand();
  }

  @Override
  public Demand throughGates(Side side, Point site) {
    listener.evaluating();
    double[][] columns = points.copy(List.of(side, side.opposite()));
    int own = points.count(side);
    if (own < columns[0].length) {
      if (!(model.rule(side.opposite(), side) instanceof GatedTrips gated)) {
        throw new IllegalStateException("There are no gates in " + problem().territory());
      }
      gated.replaceByGates(columns[0], columns[1], own, site, pass.workspace(0).trips(gated));
    }
    return Demand.of(columns[0], columns[1], columns[2]);
  }

  private SideCost on(Side side) {
    return sides.get(side == Side.LEFT ? 0 : 1);
  }

  /** The cost of a site on one side or its edge, by that side's rules. */
  private final class SideCost implements TangentCache.Source {
    private final Side side;
    private final Map<Point, Double> totals = new HashMap<>();
    private @Nullable TangentCache tangents;
    private @Nullable Demand demand;

    SideCost(Side side) {
      this.side = side;
    }

    TangentCache tangents() {
      if (tangents == null) {
        tangents = new TangentCache(NormEvaluator.this, listener, this);
      }
      return tangents;
    }

    Optional<Demand> demand() {
      if (demand == null && points.count(side) > 0) {
        double[][] columns = points.copy(List.of(side));
        demand = Demand.of(columns[0], columns[1], columns[2]);
      }
      return Optional.ofNullable(demand);
    }

    private boolean isConvex() {
      return model.rule(side, side).isConvex() && model.rule(side.opposite(), side).isConvex();
    }

    double total(Point site) {
      double convex = tangents().tangentAt(site).cost();
      if (isConvex()) {
        return convex;
      }
      Double total = totals.get(site);
      if (total == null) {
        total = convex + pass.sum(side, site, false).cost();
        if (totals.size() == TangentCache.MOST_KEPT) {
          totals.clear();
        }
        totals.put(site, total);
        report(site, total);
      }
      return total;
    }

    @Override
    public Tangent tangentAt(Point site) {
      if (!isOnSide(site)) {
        throw new IllegalArgumentException("the site " + site + " is outside the region");
      }
      return pass.sum(side, site, true);
    }

    /** Allows for a solver's rounding, which may leave a site of the line just across it. */
    private boolean isOnSide(Point site) {
      double size = Math.abs(site.x()) + Math.abs(site.y());
      if (!(size < 1e140) || side.region().holds(problem().territory(), site)) {
        return size < 1e140;
      }
      Demand all = problem().demand();
      double scale = Math.abs(all.x(all.heaviest())) + Math.abs(all.y(all.size() - 1)) + 1;
      Line line = problem().territory().dividingLine().orElseThrow();
      return Math.abs(line.signedDistance(site.x(), site.y())) <= 1e-12 * (size + scale);
    }

    @Override
    public void accepted(Tangent tangent) {
      if (isConvex()) {
        report(tangent.site(), tangent.cost());
      }
    }

    private void report(Point site, double cost) {
      List<Side> choices = model.sidesOf(site);
      boolean isTrueCost = choices.size() == 1 && choices.get(0) == side;
      List<Region> regions =
          side.region().holds(problem().territory(), site)
              ? List.of(
                  isTrueCost ? model.regionOf(site, side) : side.region(),
                  side.region(),
                  Region.PLANE)
              : List.of();
      listener.costed(site, cost, regions, isTrueCost);
    }

    @Override
    public RuntimeException blame(String what) {
      TripRule across = model.rule(side.opposite(), side);
      return (across.isConvex() ? across : model.rule(side, side)).blame(what);
    }

    @Override
    public Optional<ConvexCost> coarseCost() {
      return coarse().map(merged -> merged.convexCost(side));
    }
  }
}
