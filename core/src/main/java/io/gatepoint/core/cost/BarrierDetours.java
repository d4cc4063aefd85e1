package io.gatepoint.core.cost;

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
    double[] shortest = new double[to - from];
    Arrays.fill(shortest, Double.POSITIVE_INFINITY);
    for (Point crossing : territory.crossings()) {
      double rest =
          territory.norm(siteSide).length(site.x() - crossing.x(), site.y() - crossing.y());
      for (int i = from; i < to; i++) {
        double first = far.length(crossing.x() - columns.xs[i], crossing.y() - columns.ys[i]);
        shortest[i - from] = Math.min(shortest[i - from], first + rest);
      }
    }
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += columns.weights[i] * shortest[i - from];
    }
    return sum;
  }
}
