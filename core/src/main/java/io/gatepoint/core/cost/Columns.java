package io.gatepoint.core.cost;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The demand of positive weight, split by side once. Within each chunk the left points fill the
 * front and the right points the back, so that chunks can be split independently.
 */
final class Columns {
  static final double NANOS_TO_SPLIT = 4;

  /**
   * Sums add up runs of so many terms first. Equal terms all round the same way, so one long sum
   * over repeated points would err by more than the allowance for rounding.
   */
  static final int TERMS_PER_RUN = 128;

  private static final int CHUNK = 8192;

  final double[] xs;
  final double[] ys;
  final double[] weights;
  private final int[] leftEnd;
  private final int[] rightStart;

  Columns(int size) {
    xs = new double[size];
    ys = new double[size];
    weights = new double[size];
    leftEnd = new int[(size + CHUNK - 1) / CHUNK];
    rightStart = new int[leftEnd.length];
  }

  /** Returns columns that hold the first points on the left and the rest on the right. */
  static Columns alreadySplit(Demand demand, int onLeft) {
    Columns columns = new Columns(demand.size());
    for (int i = 0; i < demand.size(); i++) {
      columns.put(i, demand.x(i), demand.y(i), demand.weight(i));
    }
    for (int chunk = 0; chunk < columns.chunks(); chunk++) {
      columns.leftEnd[chunk] = Math.max(chunk * CHUNK, Math.min(onLeft, columns.end(chunk)));
      columns.rightStart[chunk] = columns.leftEnd[chunk];
    }
    return columns;
  }

  /** Fills one chunk. With one norm everywhere, every point goes on the left. */
  void split(Demand demand, Territory territory, int chunk) {
    Line line = territory instanceof SplitTerritory split ? split.line() : null;
    int tie = territory instanceof SplitTerritory split && split.owner() == Side.RIGHT ? 1 : 0;
    int front = chunk * CHUNK;
    int back = end(chunk) - 1;
    for (int i = front, end = end(chunk); i < end; i++) {
      double x = demand.x(i);
      double y = demand.y(i);
      double weight = demand.weight(i);
      if (weight > 0) {
        // All ones for the right side. Arithmetic, because a branch would be mispredicted.
        int right = line == null ? 0 : (line.orientation(x, y) - tie) >> 31;
        put(front + ((back - front) & right), x, y, weight);
        front += 1 + right;
        back += right;
      }
    }
    leftEnd[chunk] = front;
    rightStart[chunk] = back + 1;
  }

  private void put(int at, double x, double y, double weight) {
    xs[at] = x;
    ys[at] = y;
    weights[at] = weight;
  }

  private int end(int chunk) {
    return (int) Math.min(xs.length, (chunk + 1L) * CHUNK);
  }

  int chunks() {
    return leftEnd.length;
  }

  int from(int chunk, Side side) {
    return side == Side.LEFT ? chunk * CHUNK : rightStart[chunk];
  }

  int to(int chunk, Side side) {
    return side == Side.LEFT ? leftEnd[chunk] : end(chunk);
  }

  int count(Side side) {
    int count = 0;
    for (int chunk = 0; chunk < chunks(); chunk++) {
      count += to(chunk, side) - from(chunk, side);
    }
    return count;
  }

  /** Copies one side's part of a column into a target, and returns where it ends there. */
  int copy(double[] column, Side side, double[] target, int start) {
    int at = start;
    for (int chunk = 0; chunk < chunks(); chunk++) {
      int count = to(chunk, side) - from(chunk, side);
      System.arraycopy(column, from(chunk, side), target, at, count);
      at += count;
    }
    return at;
  }

  /** Sets a batch to the legs that lead to one end from so many points, from {@code start} on. */
  void legsTo(Point end, int start, int count, Legs legs) {
    legs.resize(count);
    subtractFrom(end.x(), xs, start, legs.dx(), count);
    subtractFrom(end.y(), ys, start, legs.dy(), count);
  }

  // The copy comes first because only loops whose arrays share one index are vectorised.
  private static void subtractFrom(double value, double[] column, int at, double[] out, int count) {
    System.arraycopy(column, at, out, 0, count);
    for (int i = 0; i < count; i++) {
      out[i] = value - out[i];
    }
  }

  /** Returns the weighted sum of one value for each of so many points, from {@code start} on. */
  double weightedSum(int start, int count, double[] values) {
    double sum = 0;
    for (int from = 0; from < count; from += TERMS_PER_RUN) {
      double run = 0;
      for (int i = from, to = Math.min(count, from + TERMS_PER_RUN); i < to; i++) {
        run += weights[start + i] * values[i];
      }
      sum += run;
    }
    return sum;
  }

  List<Point> pointsNear(int chunk, Point site, double reach) {
    List<Point> near = new ArrayList<>();
    double siteX = site.x();
    for (int i = chunk * CHUNK, end = end(chunk); i < end; i++) {
      if (Math.abs(xs[i] - siteX) <= reach
          && Math.abs(ys[i] - site.y()) <= reach
          && weights[i] > 0) {
        near.add(new Point(xs[i], ys[i]));
      }
    }
    return near;
  }

  Optional<Demand> demand(Side side) {
    double[][] copies = new double[3][count(side)];
    copy(xs, side, copies[0], 0);
    copy(ys, side, copies[1], 0);
    copy(weights, side, copies[2], 0);
    return copies[0].length == 0
        ? Optional.empty()
        : Optional.of(Demand.of(copies[0], copies[1], copies[2]));
  }
}
