package io.gatepoint.io.map;

import io.gatepoint.api.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The cost on a square lattice round a site, over the site's own. Each cost is a pass over the
 * demand, so the lattice starts coarse and is halved only in cells that a level passes through. The
 * other nodes are interpolated.
 */
final class CostGrid {
  static final int CELLS = 256;

  private static final int FIRST_STEP = 16;
  private static final int SIDE = CELLS + 1;

  private final Point centre;
  private final double spacing;
  private final Function<List<Point>, double[]> costs;
  private final double[] values = new double[SIDE * SIDE];
  private final BitSet measured = new BitSet();
  private final double[] levels;

  /** The levels are ratios to the centre's cost; the budget is a number of costs. */
  CostGrid(
      Point centre,
      double radius,
      Function<List<Point>, double[]> costs,
      double[] levels,
      int budget) {
    this.centre = centre;
    this.spacing = 2 * radius / CELLS;
    this.costs = costs;
    this.levels = levels;
    BitSet coarse = new BitSet();
    forCells(FIRST_STEP, corner -> corners(corner, FIRST_STEP).forEach(coarse::set));
    measure(coarse);
    for (int step = FIRST_STEP; step > 1; step /= 2) {
      BitSet wanted = nodesToRefine(step);
      interpolate(step);
      if (measured.cardinality() + wanted.cardinality() <= budget) {
        measure(wanted);
      }
    }
  }

  private static void forCells(int step, IntConsumer action) {
    for (int row = 0; row < CELLS; row += step) {
      for (int column = 0; column < CELLS; column += step) {
        action.accept(row * SIDE + column);
      }
    }
  }

  private static IntStream corners(int node, int step) {
    return IntStream.of(node, node + step, node + step * SIDE, node + step * SIDE + step);
  }

  private BitSet nodesToRefine(int step) {
    BitSet wanted = new BitSet();
    int half = step / 2;
    forCells(
        step,
        node -> {
          if (holdsALevel(node, step)) {
            corners(node, half).flatMap(quarter -> corners(quarter, half)).forEach(wanted::set);
          }
        });
    wanted.andNot(measured);
    return wanted;
  }

  private boolean holdsALevel(int node, int step) {
    DoubleSummaryStatistics range =
        corners(node, step).mapToDouble(this::ratio).summaryStatistics();
    return Arrays.stream(levels)
        .anyMatch(level -> range.getMin() <= level && level < range.getMax());
  }

  private void interpolate(int step) {
    int half = step / 2;
    forCells(
        step,
        node -> {
          int above = node + step * SIDE;
          halve(node, node + step);
          halve(above, above + step);
          halve(node, above);
          halve(node + step, above + step);
          halve(node + half, above + half);
        });
  }

  private void halve(int from, int to) {
    values[(from + to) / 2] = (values[from] + values[to]) / 2;
  }

  private void measure(BitSet nodes) {
    int[] indices = nodes.stream().toArray();
    List<Point> sites = new ArrayList<>();
    for (int node : indices) {
      sites.add(place(node % SIDE, Math.floorDiv(node, SIDE)));
    }
    double[] found = sites.isEmpty() ? new double[0] : costs.apply(sites);
    for (int i = 0; i < indices.length; i++) {
      values[indices[i]] = found[i];
    }
    measured.or(nodes);
  }

  private double ratio(int node) {
    return values[node] / values[values.length / 2];
  }

  /** Returns the cost over the centre's; beyond the lattice, infinity. */
  double ratio(int column, int row) {
    boolean inside = column >= 0 && row >= 0 && column <= CELLS && row <= CELLS;
    return inside ? ratio(row * SIDE + column) : Double.POSITIVE_INFINITY;
  }

  Point place(double column, double row) {
    return new Point(
        centre.x() + (column - CELLS / 2.0) * spacing, centre.y() + (row - CELLS / 2.0) * spacing);
  }
}
