package io.gatepoint.io.map;

import static io.gatepoint.io.map.Lattice.CELLS;

import io.gatepoint.api.Point;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The cost on a square lattice round a site, over the site's own. Each cost is a pass over the
 * demand, so the lattice starts coarse and is halved only in cells that a level passes through. The
 * other nodes are interpolated, as multiples of a cheap guide with much the same shape.
 */
final class CostGrid {

  private static final int SIDE = CELLS + 1;

  private final Lattice lattice;
  private final Function<List<Point>, double[]> costs;
  private final double[] values = new double[SIDE * SIDE];
  private final double[] guide = new double[SIDE * SIDE];
  private final BitSet measured = new BitSet();
  private final double[] levels;

  /** The levels are ratios to the centre's cost; the budget is a number of costs. */
  CostGrid(
      Lattice lattice,
      Function<List<Point>, double[]> costs,
      ToDoubleFunction<Point> rough,
      double[] levels,
      int budget) {
    this.lattice = lattice;
    this.costs = costs;
    this.levels = levels;
    Arrays.setAll(guide, node -> rough.applyAsDouble(place(node)));
    int first = budget < 1000 ? CELLS / 8 : CELLS / 16;
    BitSet coarse = new BitSet();
    forCells(first, corner -> corners(corner, first).forEach(coarse::set));
    measure(coarse);
    for (int step = first; step > 1; step /= 2) {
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
    int middle = (from + to) / 2;
    values[middle] = guide[middle] * (values[from] / guide[from] + values[to] / guide[to]) / 2;
  }

  private Point place(int node) {
    return lattice.place(node % SIDE, node / SIDE);
  }

  private void measure(BitSet nodes) {
    int[] indices = nodes.stream().toArray();
    List<Point> sites = nodes.stream().mapToObj(this::place).toList();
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

  Lattice lattice() {
    return lattice;
  }
}
