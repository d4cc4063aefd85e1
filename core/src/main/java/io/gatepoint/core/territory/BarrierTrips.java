package io.gatepoint.core.territory;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import io.gatepoint.core.plugins.InvalidNormException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Trips across a barrier, each through its best crossing. */
record BarrierTrips(Norm from, Norm to, List<Point> crossings) implements TripRule {
  @Override
  public boolean isConvex() {
    return false;
  }

  @Override
  public Lengths measure(
      SplitDemand points, int start, int count, Point site, Workspace space, boolean wantsSlopes) {
    Lengths best = Lengths.of(space.results());
    double[] shortest = best.length();
    double[] first = space.legs.length();
    double[] slope = new double[2];
    Arrays.fill(shortest, Double.POSITIVE_INFINITY);
    for (Point crossing : crossings) {
      double last = to.lengthAndGradient(site.x() - crossing.x(), site.y() - crossing.y(), slope);
      points.legsTo(crossing, start, count, space.legs);
      from.measure(space.legs);
      for (int i = 0; wantsSlopes && i < count; i++) {
        if (first[i] + last < shortest[i]) {
          best.slopeX()[i] = slope[0];
          best.slopeY()[i] = slope[1];
        }
      }
      for (int i = 0; i < count; i++) {
        shortest[i] = Math.min(shortest[i], first[i] + last);
      }
    }
    return best;
  }

  @Override
  public int ways() {
    return crossings.size();
  }

  @Override
  public Lengths measureWay(int way, SplitDemand points, int count, Point site, Workspace space) {
    Point crossing = crossings.get(way);
    double[] slope = new double[2];
    double last = to.lengthAndGradient(site.x() - crossing.x(), site.y() - crossing.y(), slope);
    points.legsTo(crossing, 0, count, space.legs);
    from.measure(space.legs);
    for (int i = 0; i < count; i++) {
      space.legs.length()[i] += last;
      space.legs.gradientX()[i] = slope[0];
      space.legs.gradientY()[i] = slope[1];
    }
    return Lengths.of(space.legs);
  }

  @Override
  public Route route(Point start, Point site) {
    return crossings.stream()
        .map(crossing -> Route.along(List.of(start, crossing, site), List.of(from, to)))
        .min(Comparator.comparingDouble(Route::distance))
        .orElseThrow();
  }

  @Override
  public RuntimeException blame(String what) {
    return new InvalidNormException(from instanceof LpNorm ? to : from, what);
  }
}
