package io.gatepoint.solvers.allocation.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Local search for a cover with a given number of columns, after Gao, Yao, Weise and Li. Each step
 * swaps one column, and rows that stay uncovered grow heavier until some column must take them.
 */
final class RowWeighting {
  private static final double NANOS_PER_ENTRY = 2;

  private final CoverMatrix matrix;
  private final SplittableRandom random;
  private final long[] weights;
  private final int[] coverCounts;

  /** For each row, the sum of the open columns that cover it: the column itself if there is one. */
  private final int[] coverSums;

  /** The weight that opening each closed column would cover, or closing an open one uncover. */
  private final long[] scores;

  private final long[] changedAt;
  private final List<Integer> open = new ArrayList<>();
  private final BitSet uncovered = new BitSet();
  private long step = 1;
  private long reads;

  RowWeighting(CoverMatrix matrix, SplittableRandom random) {
    this.matrix = matrix;
    this.random = random;
    weights = new long[matrix.points.length];
    Arrays.fill(weights, 1);
    coverCounts = new int[weights.length];
    coverSums = new int[weights.length];
    scores = Arrays.stream(matrix.rowsOf).mapToLong(rows -> rows.length).toArray();
    changedAt = new long[scores.length];
    uncovered.set(0, weights.length);
  }

  /** Opens the column that covers the most of those rows which pass a test and are uncovered. */
  void openLike(IntPredicate coversPoint) {
    int[] counts = new int[scores.length];
    uncovered.stream()
        .filter(row -> coversPoint.test(matrix.points[row]))
        .forEach(row -> Arrays.stream(matrix.columnsOf[row]).forEach(column -> counts[column]++));
    int best = 0;
    for (int column = 0; column < counts.length; column++) {
      best = counts[column] > counts[best] ? column : best;
    }
    reads += counts.length + weights.length;
    if (counts.length > 0 && counts[best] > 0) {
      open(best);
    }
  }

  /**
   * Returns the sites of a cover with at most so many, if one is found. Every row must have one.
   */
  Optional<int[]> find(int count, Work work) {
    while (open.size() > count) {
      close(cheapestToClose(-1));
    }
    for (int added = -1; !uncovered.isEmpty(); step++) {
      int removed = -1;
      if (open.size() == count) {
        work.spend(NANOS_PER_ENTRY * reads);
        reads = 0;
        if (count == 0 || work.isSpent()) {
          return Optional.empty();
        }
        removed = cheapestToClose(added);
        close(removed);
      }
      added = bestToOpen(removed);
      open(added);
      if (open.size() == count) {
        uncovered.stream().forEach(this::weigh);
      }
    }
    return Optional.of(open.stream().mapToInt(column -> matrix.sites[column]).toArray());
  }

  private int cheapestToClose(int spared) {
    int best = -1;
    for (int column : open) {
      if (column != spared && (best < 0 || isAhead(scores[best] - scores[column], column, best))) {
        best = column;
      }
    }
    reads += open.size() + 50;
    return best < 0 ? spared : best;
  }

  private int bestToOpen(int barred) {
    int skip = random.nextInt(uncovered.cardinality());
    int row = uncovered.nextSetBit(0);
    for (; skip > 0; skip--) {
      row = uncovered.nextSetBit(row + 1);
    }
    int best = -1;
    for (int column : matrix.columnsOf[row]) {
      if (column != barred && (best < 0 || isAhead(scores[column] - scores[best], column, best))) {
        best = column;
      }
    }
    return best < 0 ? barred : best;
  }

  /** A tie goes to the column that has been left alone for longer. */
  private boolean isAhead(long lead, int column, int other) {
    return lead > 0 || (lead == 0 && changedAt[column] < changedAt[other]);
  }

  private void open(int column) {
    open.add(column);
    changedAt[column] = step;
    long score = scores[column];
    for (int row : matrix.rowsOf[column]) {
      if (++coverCounts[row] == 1) {
        uncovered.clear(row);
        addToScores(row, -weights[row]);
      } else if (coverCounts[row] == 2) {
        scores[coverSums[row]] -= weights[row];
      }
      coverSums[row] += column;
    }
    scores[column] = score;
  }

  private void close(int column) {
    open.remove(Integer.valueOf(column));
    changedAt[column] = step;
    long score = scores[column];
    for (int row : matrix.rowsOf[column]) {
      coverSums[row] -= column;
      if (--coverCounts[row] == 0) {
        uncovered.set(row);
        addToScores(row, weights[row]);
      } else if (coverCounts[row] == 1) {
        scores[coverSums[row]] += weights[row];
      }
    }
    scores[column] = score;
    reads += 4L * matrix.rowsOf[column].length;
  }

  private void weigh(int row) {
    weights[row]++;
    addToScores(row, 1);
  }

  private void addToScores(int row, long amount) {
    for (int column : matrix.columnsOf[row]) {
      scores[column] += amount;
    }
    reads += matrix.columnsOf[row].length / 2 + 8;
  }
}
