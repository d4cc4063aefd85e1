package io.gatepoint.solvers.allocation.exact;

import io.gatepoint.api.spi.SearchStoppedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The linear programme that covers every point with at most so many columns, solved by the revised
 * simplex method with a dense inverse. Columns can be added and repriced between solves.
 *
 * <p>Its dual values are the points' payments. Each lies between two limits, because a point may
 * also be covered alone at the upper one, and covering it twice earns the lower. No proof rests on
 * this class: any payments give a valid bound.
 */
final class CoveringProgramme {
  /** The right-hand sides are raised by up to this, at random, so that no pivot stalls. */
  private static final double PERTURBATION = 1e-7;

  private static final double LEAST_PIVOT = 1e-9;

  /** Beyond this many columns for each point, the half that gain least are dropped. */
  private static final int COLUMNS_PER_POINT = 6;

  private final int size;
  private final WorkLimit work;
  private final double tolerance;
  final double[] lowerLimits;
  final double[] upperLimits;
  private final List<CoveringColumn> columns = new ArrayList<>();

  // For each row: the basic column, or else the unit variable. Unit i ≤ size adds 1 to row i, and
  // ~i takes 1 from it. The last row counts the columns.
  private final @Nullable CoveringColumn[] basicColumns;
  private final int[] basicUnits;

  private final double[][] inverse;
  private final double[] values;
  private final double[] duals;

  CoveringProgramme(int size, int count, double tolerance, WorkLimit work) {
    this.size = size;
    this.tolerance = tolerance;
    this.work = work;
    lowerLimits = new double[size + 1];
    upperLimits = new double[size + 1];
    basicColumns = new CoveringColumn[size + 1];
    basicUnits = IntStream.rangeClosed(0, size).toArray();
    inverse = new double[size + 1][size + 1];
    IntStream.rangeClosed(0, size).forEach(row -> inverse[row][row] = 1);
    values = new SplittableRandom(size).doubles(size + 1, 1, 1 + PERTURBATION).toArray();
    values[size] = count * (1 + 3 * PERTURBATION);
    duals = new double[size + 1];
  }

  /** Adds a column if it would improve the solution, and returns whether it would. */
  boolean offer(CoveringColumn column) {
    return column.gain(duals) - greatestGain() > tolerance && columns.add(column);
  }

  void add(CoveringColumn column) {
    columns.add(column);
  }

  void solve() {
    do {
      correctDuals();
    } while (pivotToOptimum());
    if (columns.size() > COLUMNS_PER_POINT * size) {
      columns.sort(Comparator.comparingDouble(column -> -column.gain(duals)));
      columns.subList(COLUMNS_PER_POINT * size / 2, columns.size()).clear();
    }
  }

  /** One step of iterative refinement, which also takes in any change of costs. */
  private void correctDuals() {
    double[] residuals = new double[size + 1];
    Arrays.setAll(residuals, row -> reducedCost(basicColumns[row], basicUnits[row]));
    for (int row = 0; row <= size; row++) {
      addTimes(duals, residuals[row], inverse[row]);
    }
  }

  private double reducedCost(@Nullable CoveringColumn column, int unit) {
    if (column != null) {
      return -column.gain(duals) - duals[size];
    }
    return unit >= 0 ? upperLimits[unit] - duals[unit] : duals[~unit] - lowerLimits[~unit];
  }

  /** Pivots by Dantzig's rule, and returns whether it had to. */
  private boolean pivotToOptimum() {
    for (boolean pivoted = false; ; pivoted = true) {
      double least = -tolerance;
      CoveringColumn entering = null;
      int enteringUnit = 0;
      for (int unit = ~(size - 1); unit <= size; unit++) {
        if (reducedCost(null, unit) < least) {
          least = reducedCost(null, unit);
          enteringUnit = unit;
        }
      }
      double entries = 0;
      for (CoveringColumn column : columns) {
        double reduced = reducedCost(column, 0);
        entries += column.points.length;
        if (reduced < least) {
          least = reduced;
          entering = column;
        }
      }
      work.spend(entries + size * (double) size / 2);
      if (least == -tolerance) {
        return pivoted;
      }
      pivot(entering, enteringUnit, least);
    }
  }

  private void pivot(@Nullable CoveringColumn column, int unit, double reducedCost) {
    double[] direction = new double[size + 1];
    int leaving = -1;
    for (int row = 0; row <= size; row++) {
      direction[row] =
          column == null
              ? (unit >= 0 ? inverse[row][unit] : -inverse[row][~unit])
              : sum(inverse[row], column);
      boolean blocks = direction[row] > LEAST_PIVOT;
      if (blocks
          && (leaving < 0 || values[row] * direction[leaving] < values[leaving] * direction[row])) {
        leaving = row;
      }
    }
    if (leaving < 0) {
      // The programme is bounded, so rounding has ruined the inverse.
      throw new SearchStoppedException();
    }
    double[] pivotRow = inverse[leaving];
    for (int k = 0; k <= size; k++) {
      pivotRow[k] /= direction[leaving];
    }
    values[leaving] /= direction[leaving];
    for (int row = 0; row <= size; row++) {
      if (row != leaving && direction[row] != 0) {
        addTimes(inverse[row], -direction[row], pivotRow);
        values[row] = Math.max(0, values[row] - direction[row] * values[leaving]);
      }
    }
    addTimes(duals, reducedCost, pivotRow);
    basicColumns[leaving] = column;
    basicUnits[leaving] = unit;
  }

  private double sum(double[] row, CoveringColumn column) {
    double sum = row[size];
    for (int point : column.points) {
      sum += row[point];
    }
    return sum;
  }

  private static void addTimes(double[] sum, double factor, double[] term) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * term[k];
    }
  }

  /** Returns what each point pays, within its limits. */
  double[] payments() {
    return IntStream.range(0, size)
        .mapToDouble(i -> Math.max(0, Math.min(upperLimits[i], duals[i])))
        .toArray();
  }

  /** Returns what the columns in use gain, which none of the others exceeds. */
  double greatestGain() {
    return -duals[size];
  }

  /** Returns the columns of which more than this is used, with how much. */
  Map<CoveringColumn, Double> used(double least) {
    Map<CoveringColumn, Double> used = new LinkedHashMap<>();
    for (int row = 0; row <= size; row++) {
      if (basicColumns[row] != null && values[row] > least) {
        used.put(basicColumns[row], values[row]);
      }
    }
    return used;
  }

  /** Returns how much of each point is covered alone, or if negative, covered twice. */
  double[] uncovered() {
    double[] uncovered = new double[size + 1];
    for (int row = 0; row <= size; row++) {
      int unit = basicUnits[row];
      if (basicColumns[row] == null) {
        uncovered[unit >= 0 ? unit : ~unit] = unit >= 0 ? values[row] : -values[row];
      }
    }
    return Arrays.copyOf(uncovered, size);
  }

  List<CoveringColumn> columns() {
    return columns;
  }
}
