package io.gatepoint.core.cost;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.Line;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.api.UniformTerritory;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Trips;
import io.gatepoint.core.policy.Ranking;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A territory with one norm or a line, prepared for one solve: its gates and its working space. */
final class Geometry {
  private final Territory territory;
  private final Workers workers;
  private final Ranking.@Nullable Entry<GateFinder> finder;
  private final Map<Side, Crossing> crossings = new EnumMap<>(Side.class);
  private final @Nullable Scratch[] scratch;
  private final int blockSize;
  private final double scale;
  private final Stretch stretch;
  private final double totalWeight;

  /** One thread's batches. */
  final class Scratch {
    final Legs legs = new Legs(blockSize);
    private final Map<Side, Trips> trips = new EnumMap<>(Side.class);

    Trips trips(Side into) {
      return trips.computeIfAbsent(into, side -> crossing(side).newTrips(blockSize));
    }
  }

  /** The finder is null where no trip bends freely: with one norm, and at a barrier. */
  Geometry(Problem problem, Ranking.@Nullable Entry<GateFinder> finder, Workers workers) {
    this.territory = problem.territory();
    this.finder = finder;
    this.workers = workers;
    // A block is small enough to stay in the cache, and long enough for vector loops to pay.
    blockSize = Math.min(1200, problem.demand().size());
    Demand demand = problem.demand();
    stretch = Stretch.of(territory);
    totalWeight = demand.totalWeight();
    scale = Math.abs(demand.x(demand.heaviest())) + Math.abs(demand.y(demand.size() - 1)) + 1;
    scratch = new Scratch[workers.slots()];
    if (finder != null && territory instanceof SplitTerritory split) {
      for (Side side : Side.values()) {
        crossings.put(side, new Crossing(split, side, finder.hired()));
      }
    }
  }

  Norm norm(Side side) {
    return territory instanceof SplitTerritory split ? split.norm(side) : territory.norms().get(0);
  }

  Crossing crossing(Side into) {
    Crossing crossing = crossings.get(into);
    if (crossing == null) {
      throw new IllegalStateException("There are no gates in " + territory);
    }
    return crossing;
  }

  boolean hasGates() {
    return finder != null;
  }

  /** Returns whether a site on this side reaches its own side's points in a straight line. */
  boolean goesStraight(Side side) {
    return !(territory instanceof SplitTerritory split)
        || split.routing() == Routing.DIRECT
        || side == split.owner();
  }

  /** Returns whether the cost on a side is convex. */
  boolean isConvex(Side side) {
    return goesStraight(side) && (hasGates() || territory instanceof UniformTerritory);
  }

  /** Refuses a site to which a side's rule does not apply, allowing for a solver's rounding. */
  void requireOnSide(Side side, Point site) {
    boolean valid = Math.abs(site.x()) + Math.abs(site.y()) < 1e140;
    if (valid && territory instanceof SplitTerritory split) {
      Line line = split.line();
      valid =
          line.orientation(site.x(), site.y()) != -side.sign()
              || Math.abs(line.signedDistance(site.x(), site.y()))
                  <= 1e-12 * (Math.abs(site.x()) + Math.abs(site.y()) + scale);
    }
    if (!valid) {
      throw new IllegalArgumentException("the site " + site + " is outside the region");
    }
  }

  Workers workers() {
    return workers;
  }

  Stretch stretch() {
    return stretch;
  }

  /** Returns how much the cost can change when a site is rounded to the nearest doubles. */
  double roundingAt(Point site) {
    double ulp = Math.ulp(Math.max(Math.abs(site.x()), Math.abs(site.y())));
    return 4 * ulp * stretch.most() * totalWeight;
  }

  int blockSize() {
    return blockSize;
  }

  Scratch scratch(int slot) {
    Scratch own = scratch[slot];
    if (own == null) {
      own = new Scratch();
      scratch[slot] = own;
    }
    return own;
  }

  /** Estimates the time that a pass spends on one point. */
  double nanosPerPoint() {
    return nanosPerPoint(territory, finder == null ? 0 : finder.offer().nanos());
  }

  static double nanosPerPoint(Territory territory, double nanosPerGate) {
    double dearest = 0;
    for (Norm norm : territory.norms()) {
      double p = norm instanceof LpNorm lp ? lp.exponent() : Double.NaN;
      dearest = Math.max(dearest, p == 1 || p == 2 || Double.isInfinite(p) ? 2.5 : 10);
    }
    return dearest + nanosPerGate / 2;
  }
}
