package io.gatepoint.core.cost;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Route;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.core.policy.Ranking;
import io.gatepoint.core.policy.Selector;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Costs a territory with one norm or a line: the convex part in bulk, and any detours beside it.
 */
public final class LineEvaluator implements Evaluator {
  private final Problem problem;

  private final Watch watch;
  private final Ranking.@Nullable Entry<GateFinder> finder;
  private final Geometry geometry;

  private final Level level;
  private final @Nullable Detours detours;
  private final Map<Side, Map<Point, Double>> withDetours = new EnumMap<>(Side.class);

  LineEvaluator(
      Problem problem, Selector selector, Workers workers, Watch watch, boolean wantsCoarse) {
    this.problem = problem;

    this.watch = watch;

    requireMeasurableSpread(problem.demand());
    SplitTerritory split = problem.territory() instanceof SplitTerritory it ? it : null;
    finder =
        split == null || split.isBarrier() ? null : selector.require(selector.gateFinders(split));
    geometry = new Geometry(problem, finder, workers);
    level = Level.of(problem, geometry, watch, wantsCoarse);
    if (split != null && split.isBarrier()) {
      detours = new BarrierDetours(split);
    } else if (split != null && split.routing() == Routing.SHORTEST) {
      detours = new LineDetours(split, geometry.crossing(split.owner()));
    } else {
      detours = null;
    }
  }

  // Squares of smaller lengths underflow. Any real demand leaves this loop at its first points.
  private static void requireMeasurableSpread(Demand demand) {
    Point centre = demand.point(demand.heaviest());
    double spread = 0;
    for (int i = 0; i < demand.size() && spread < 1e-100; i++) {
      double distance = Math.abs(demand.x(i) - centre.x()) + Math.abs(demand.y(i) - centre.y());
      spread = demand.weight(i) > 0 ? Math.max(spread, distance) : spread;
    }
    if (spread > 0 && spread < 1e-100) {
      throw new InvalidInputException(
          "The demand spans only " + spread + "; scale its coordinates to span at least 1e-100.");
    }
  }

  /** Returns the real demand, split by side. */
  public Level level() {
    return level;
  }

  /** Returns the range of what a unit of length costs. */
  public Stretch stretch() {
    return geometry.stretch();
  }

  /** Returns how much the cost can change when a site is rounded to the nearest doubles. */
  public double roundingAt(Point site) {
    return geometry.roundingAt(site);
  }

  /** Returns the side whose rule costs a site: on a barrier, the cheaper bank. */
  public Side sideOf(Point site) {
    if (!(problem.territory() instanceof SplitTerritory split)) {
      return Side.LEFT;
    }
    Side side = split.sideOf(site);
    boolean hasChoice = split.isBarrier() && split.line().orientation(site.x(), site.y()) == 0;
    return hasChoice && cost(side.opposite(), site) < cost(side, site) ? side.opposite() : side;
  }

  @Override
  public double cost(Point site) {
    return cost(sideOf(site), site);
  }

  /** Returns the cost of a site on a side or its edge, by that side's rule. */
  public double cost(Side side, Point site) {
    double convex = level.cost(side).tangentAt(site).cost();
    if (detours == null || geometry.isConvex(side)) {
      return convex;
    }
    Map<Point, Double> known = withDetours.computeIfAbsent(side, unused -> new HashMap<>());
    Double cost = known.get(site);
    if (cost == null) {
      cost = convex + sumDetours(detours, side, site);
      known.put(site, cost);
      watch.costed(side, site, cost);
    }
    return cost;
  }

  private double sumDetours(Detours ways, Side side, Point site) {
    Columns columns = level.columns();
    Side from = geometry.hasGates() ? side : side.opposite();
    double[] sums = new double[columns.chunks()];
    geometry
        .workers()
        .run(
            sums.length,
            2 * geometry.nanosPerPoint() * problem.demand().size(),
            (chunk, slot) -> {
              watch.checkpoint();
              sums[chunk] =
                  ways.sum(columns, columns.from(chunk, from), columns.to(chunk, from), site, side);
            });
    return Arrays.stream(sums).sum();
  }

  @Override
  public Region regionOf(Point site) {
    if (!(problem.territory() instanceof SplitTerritory split)) {
      return Region.PLANE;
    }
    boolean onLine = !split.isBarrier() && split.line().orientation(site.x(), site.y()) == 0;
    return onLine ? Region.LINE : sideOf(site).region();
  }

  @Override
  public List<Route> routes(Point site) {
    Side side = sideOf(site);
    Crossing crossing = geometry.hasGates() ? geometry.crossing(side) : null;
    return new LineRoutes(problem, site, side, crossing, geometry.isConvex(side) ? null : detours);
  }

  @Override
  public Optional<String> provider() {
    return Optional.ofNullable(finder).map(entry -> entry.hired().name());
  }
}
