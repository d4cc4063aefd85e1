package io.gatepoint.solvers.l1;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.Search;
import io.gatepoint.solvers.general.NormAxes;
import java.util.Arrays;
import java.util.List;

/** The places along one grid axis where the cost may have a kink: one axis of the mesh. */
final class AxisKinks {
  private double[] nodes = new double[16];
  private int size;
  private final double low;
  private final double high;

  private AxisKinks(double low, double high) {
    this.low = low;
    this.high = high;
  }

  /**
   * Lists the kinks from low to high, measured from an anchor: the side's own points, and the
   * places where the other side's points halfWidth the line along a kink of their own norm.
   */
  static AxisKinks between(
      Search search, NormAxes grid, Point anchor, int axis, double low, double high) {
    AxisKinks mesh = new AxisKinks(low, high);
    Side side = search.task().side().orElse(Side.LEFT);
    double ex = grid.along(axis, 1, 0);
    double ey = grid.along(axis, 0, 1);
    search.demand(side).ifPresent(own -> mesh.addAll(own, anchor, ex, ey, 0));
    Territory territory = search.task().territory();
    Line line = territory.dividingLine().orElse(null);
    if (line != null) {
      double nx = -line.directionY();
      double ny = line.directionX();
      double height = line.signedDistance(anchor.x(), anchor.y());
      for (Point kink : kinks(territory.normIn(side.opposite().region()).orElseThrow())) {
        // Sliding along the kink until the height is zero moves this much along the axis for each
        // unit of height.
        double slide = (kink.x() * ex + kink.y() * ey) / (kink.x() * nx + kink.y() * ny);
        search
            .demand(side.opposite())
            .ifPresent(
                far -> mesh.addAll(far, anchor, ex - slide * nx, ey - slide * ny, -slide * height));
      }
    }
    return mesh;
  }

  private static List<Point> kinks(Norm norm) {
    if (norm instanceof LpNorm lp && (lp.exponent() == 1 || Double.isInfinite(lp.exponent()))) {
      NormAxes axes = NormAxes.ofKinks(lp);
      return List.of(new Point(axes.cos(), axes.sin()), new Point(-axes.sin(), axes.cos()));
    }
    return List.of();
  }

  private void addAll(Demand demand, Point anchor, double perX, double perY, double constant) {
    double middle = (low + high) / 2;
    double halfWidth = (high - low) / 2;
    for (int i = 0; i < demand.size(); i++) {
      double node =
          perX * (demand.x(i) - anchor.x()) + perY * (demand.y(i) - anchor.y()) + constant;
      if (Math.abs(node - middle) <= halfWidth * (1 + 1e-9)
          && (size == 0 || node != nodes[size - 1])) {
        nodes = size < nodes.length ? nodes : Arrays.copyOf(nodes, 2 * size);
        nodes[size++] = node;
      }
    }
  }

  /**
   * Returns the place nearest to a target that is a margin away, on either side, from a kink and
   * inside a bracket, or the target if there is none. Kinks outside the bracket are forgotten.
   */
  double besideKink(double target, double from, double to, double margin) {
    double nearest = Double.POSITIVE_INFINITY;
    int kept = 0;
    for (int i = 0; i < size; i++) {
      double node = nodes[i];
      boolean useful = false;
      for (int side = -1; side <= 1; side += 2) {
        double probe = node + side * margin;
        if (probe > from + margin / 2 && probe < to - margin / 2) {
          useful = true;
          nearest = Math.abs(probe - target) < Math.abs(nearest - target) ? probe : nearest;
        }
      }
      if (useful) {
        nodes[kept++] = node;
      }
    }
    size = kept;
    return kept == 0 ? target : nearest;
  }
}
