package io.gatepoint.core.territory;

import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import io.gatepoint.core.plugins.InvalidNormException;
import java.util.List;

/** Trips of one leg. */
record StraightTrips(Norm norm) implements TripRule {
  @Override
  public boolean isConvex() {
    return true;
  }

  @Override
  public Lengths measure(
      SplitDemand points, int start, int count, Point site, Workspace space, boolean wantsSlopes) {
    points.legsTo(site, start, count, space.legs);
    norm.measure(space.legs);
    return Lengths.of(space.legs);
  }

  @Override
  public Route route(Point start, Point site) {
    return Route.along(List.of(start, site), List.of(norm));
  }

  @Override
  public RuntimeException blame(String what) {
    return new InvalidNormException(norm, what);
  }
}
