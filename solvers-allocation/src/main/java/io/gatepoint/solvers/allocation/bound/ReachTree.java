package io.gatepoint.solvers.allocation.bound;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A k-d tree of points, each with a radius, that finds those whose circle holds a site. */
final class ReachTree {
  private static final int LEAF_SIZE = 16;

  private final Demand points;
  private final int[] order;

  // For each node, numbered as in a binary heap: its box, and the greatest radius in it.
  private final double[][] boxes;
  private final double[] greatestRadius;
  private double[] radii = new double[0];

  ReachTree(Demand points) {
    this.points = points;
    Integer[] sorted = IntStream.range(0, points.size()).boxed().toArray(Integer[]::new);
    boxes = new double[4 * Integer.highestOneBit(points.size() / LEAF_SIZE + 1)][];
    greatestRadius = new double[boxes.length];
    build(sorted, 1, 0, sorted.length);
    order = Arrays.stream(sorted).mapToInt(point -> point).toArray();
  }

  private void build(Integer[] sorted, int node, int from, int to) {
    DoubleSummaryStatistics xs =
        Arrays.stream(sorted, from, to).mapToDouble(points::x).summaryStatistics();
    DoubleSummaryStatistics ys =
        Arrays.stream(sorted, from, to).mapToDouble(points::y).summaryStatistics();
    boxes[node] = new double[] {xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax()};
    if (to - from > LEAF_SIZE) {
      boolean isWide = xs.getMax() - xs.getMin() > ys.getMax() - ys.getMin();
      Arrays.sort(sorted, from, to, Comparator.comparingDouble(isWide ? points::x : points::y));
      build(sorted, 2 * node, from, (from + to) >>> 1);
      build(sorted, 2 * node + 1, (from + to) >>> 1, to);
    }
  }

  void setRadii(double[] newRadii) {
    radii = newRadii;
    updateRadius(1, 0, order.length);
  }

  private double updateRadius(int node, int from, int to) {
    int middle = (from + to) >>> 1;
    greatestRadius[node] =
        to - from > LEAF_SIZE
            ? Math.max(updateRadius(2 * node, from, middle), updateRadius(2 * node + 1, middle, to))
            : Arrays.stream(order, from, to).mapToDouble(point -> radii[point]).max().orElse(0);
    return greatestRadius[node];
  }

  /** Returns the points that reach a site. Any thread may ask. */
  int[] reaching(Point site) {
    IntStream.Builder found = IntStream.builder();
    collect(site.x(), site.y(), 1, 0, order.length, found);
    return found.build().toArray();
  }

  private void collect(double x, double y, int node, int from, int to, IntConsumer found) {
    double[] box = boxes[node];
    double outsideX = x < box[0] ? box[0] - x : x > box[2] ? x - box[2] : 0;
    double outsideY = y < box[1] ? box[1] - y : y > box[3] ? y - box[3] : 0;
    if (outsideX * outsideX + outsideY * outsideY > greatestRadius[node] * greatestRadius[node]) {
      return;
    }
    if (to - from > LEAF_SIZE) {
      collect(x, y, 2 * node, from, (from + to) >>> 1, found);
      collect(x, y, 2 * node + 1, (from + to) >>> 1, to, found);
      return;
    }
    for (int k = from; k < to; k++) {
      double dx = points.x(order[k]) - x;
      double dy = points.y(order[k]) - y;
      if (dx * dx + dy * dy <= radii[order[k]] * radii[order[k]]) {
        found.accept(order[k]);
      }
    }
  }
}
