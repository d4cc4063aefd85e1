package io.gatepoint.core.territory;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.UniformTerritory;
import io.gatepoint.api.spi.DistanceMeter;
import java.util.Collections;
import java.util.List;

/** One norm everywhere: every trip is straight. */
final class UniformModel extends NormModel {
  private final Norm norm;

  UniformModel(UniformTerritory territory) {
    super(territory);
    norm = territory.norm();
  }

  @Override
  List<TripRule> prepareRules() {
    return Collections.nCopies(4, new StraightTrips(norm));
  }

  @Override
  public DistanceMeter meter(Problem problem) {
    return new NormMeter(norm, problem.demand(), unitCosts().most());
  }

  @Override
  Region regionOf(Point site, Side side) {
    return Region.PLANE;
  }

  @Override
  public boolean isBestOfPair(Demand demand) {
    return demand.size() <= 2;
  }

  @Override
  public boolean isMetricAt(Point point) {
    return true;
  }
}
