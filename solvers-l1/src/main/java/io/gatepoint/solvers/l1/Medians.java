package io.gatepoint.solvers.l1;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.Search;
import io.gatepoint.solvers.general.methods.WeightedMedian;

/** The best site for a grid while the gates stay where they are: a weighted median on each axis. */
final class Medians {
  private Medians() {}

  static Point of(Search search, Grid grid) {
    Demand demand = search.throughGates(search.task().side().orElse(Side.LEFT), search.start());
    Point first = WeightedMedian.along(demand, grid.cos(), grid.sin());
    Point second = WeightedMedian.along(demand, -grid.sin(), grid.cos());
    if (grid.sin() == 0) {
      return new Point(first.x(), second.y());
    }
    return grid.from(first, 0, grid.along(1, second.x() - first.x(), second.y() - first.y()));
  }
}
