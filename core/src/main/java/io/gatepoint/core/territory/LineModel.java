package io.gatepoint.core.territory;

import io.gatepoint.api.Demand;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.core.plugins.ProviderHandle;
import io.gatepoint.core.policy.Ranking;
import io.gatepoint.core.policy.Selector;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * An open line: a trip across it bends at a gate. The propositions are those of Franco Martín
 * (2012).
 */
final class LineModel extends NormModel {
  private final SplitTerritory split;
  private final Selector selector;
  private final Ranking<GateFinder> finders;

  LineModel(SplitTerritory split, Selector selector) {
    super(split);
    this.split = split;
    this.selector = selector;
    finders = selector.gateFinders(split);
  }

  @Override
  public Optional<Ranking<?>> routeProviders() {
    return Optional.of(finders);
  }

  // About half the trips cross the line.
  @Override
  public double nanosPerPoint() {
    return super.nanosPerPoint() + finders.bestNanos() / 2;
  }

  @Override
  List<TripRule> prepareRules() {
    ProviderHandle<GateFinder> finder = selector.require(finders).handle();
    GatedTrips intoLeft = new GatedTrips(split, Side.LEFT, finder);
    GatedTrips intoRight = new GatedTrips(split, Side.RIGHT, finder);
    return List.of(within(Side.LEFT, intoRight), intoLeft, intoRight, within(Side.RIGHT, intoLeft));
  }

  private TripRule within(Side side, GatedTrips outOfIt) {
    return split.isConvexIn(side.region())
        ? new StraightTrips(split.norm(side))
        : new ShortcutTrips(split, outOfIt);
  }

  @Override
  public Side sideOf(Point point) {
    return split.sideOf(point);
  }

  @Override
  Region regionOf(Point site, Side side) {
    return split.line().orientation(site.x(), site.y()) == 0 ? Region.LINE : side.region();
  }

  /**
   * The line is part of its owner's side. And by Prop. 3.3, where a street grid runs along the line
   * and holds at most half the weight, moving a site from the grid to the line loses nothing.
   */
  @Override
  Optional<Region> regionNoWorseThan(Region region, ToDoubleFunction<Side> weight) {
    Side slow = split.owner().opposite();
    boolean isDominatedGrid =
        region == slow.region()
            && split.routing() == Routing.DIRECT
            && split.norm(slow) instanceof LpNorm grid
            && grid.exponent() == 1
            && Math.IEEEremainder(grid.angle() - split.line().angle(), 90) == 0
            && weight.applyAsDouble(slow) <= weight.applyAsDouble(split.owner());
    return region == Region.LINE || isDominatedGrid
        ? Optional.of(split.owner().region())
        : Optional.empty();
  }

  /** Prop. 3.1, for two points on opposite sides. */
  @Override
  public boolean isBestOfPair(Demand demand) {
    return demand.size() == 1
        || (demand.size() == 2 && sideOf(demand.point(0)) != sideOf(demand.point(1)));
  }

  // Under direct routing a trip within the slower side can be dearer than two by way of the line.
  @Override
  public boolean isMetricAt(Point point) {
    return split.routing() == Routing.SHORTEST || sideOf(point) == split.owner();
  }
}
