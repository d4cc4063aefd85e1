package io.gatepoint.core.cost;

import io.gatepoint.api.Legs;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Trips across a barrier, each through its best crossing. */
final class BarrierDetours implements Detours {
  private final SplitTerritory territory;

  BarrierDetours(SplitTerritory territory) {
    this.territory = territory;
  }

  @Override
  public Route route(Point start, Point site, Side siteSide) {
    List<Norm> norms = List.of(territory.norm(siteSide.opposite()), territory.norm(siteSide));
    return territory.crossings().stream()
        .map(crossing -> Route.along(List.of(start, crossing, site), norms))
        .min(Comparator.comparingDouble(Route::distance))
        .orElseThrow();
  }

  @Override
  public double sum(Columns columns, int from, int to, Point site, Side siteSide) {
    Norm far = territory.norm(siteSide.opposite());
    Legs legs = new Legs(Math.min(BLOCK, to - from));
    double[] first = legs.length();
    double[] shortest = new double[first.length];
    double sum = 0;
    for (int start = from; start < to; start += BLOCK) {
      Arrays.fill(shortest, Double.POSITIVE_INFINITY);
      for (Point crossing : territory.crossings()) {
        double rest =
            territory.norm(siteSide).length(site.x() - crossing.x(), site.y() - crossing.y());
        Detours.measure(far, columns, start, to, crossing, legs);
        for (int i = 0, size = legs.size(); i < size; i++) {
          shortest[i] = Math.min(shortest[i], first[i] + rest);
        }
      }
      sum += columns.weightedSum(start, legs.size(), shortest);
    }
    return sum;
  }
}
