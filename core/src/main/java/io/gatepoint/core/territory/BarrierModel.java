package io.gatepoint.core.territory;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import java.util.List;

/** A line that can be passed only at its crossings. */
final class BarrierModel extends NormModel {
  private final SplitTerritory split;

  /** The banks that a site on the barrier may be on. The cheaper is taken. */
  private final List<Side> banks;

  BarrierModel(SplitTerritory split) {
    super(split);
    this.split = split;
    banks = List.of(split.owner(), split.owner().opposite());
  }

  private BarrierModel(BarrierModel prepared, Side bank) {
    super(prepared);
    split = prepared.split;
    banks = List.of(bank);
  }

  @Override
  public TerritoryModel onBank(Side bank) {
    return new BarrierModel(this, bank);
  }

  @Override
  List<TripRule> prepareRules() {
    Norm left = split.norm(Side.LEFT);
    Norm right = split.norm(Side.RIGHT);
    return List.of(
        new StraightTrips(left),
        new BarrierTrips(right, left, split.crossings()),
        new BarrierTrips(left, right, split.crossings()),
        new StraightTrips(right));
  }

  @Override
  public Side sideOf(Point point) {
    return split.sideOf(point);
  }

  @Override
  List<Side> sidesOf(Point site) {
    return split.line().orientation(site.x(), site.y()) == 0 ? banks : super.sidesOf(site);
  }

  @Override
  Region regionOf(Point site, Side side) {
    return side.region();
  }
}
