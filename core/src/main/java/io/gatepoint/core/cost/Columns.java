package io.gatepoint.core.cost;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The demand of positive weight, split by side once. Within each chunk the left points fill the
 * front and the right points the back, so that chunks can be split independently.
 */
final class Columns {
  static final double NANOS_TO_SPLIT = 4;

  private static final int CHUNK = 8192;

  final double[] xs;
  final double[] ys;
  final double[] weights;
  private final int[] leftEnd;
  private final int[] rightStart;

  /** Makes a chunk ready to be read. */
  @FunctionalInterface
  interface Filler {
    void fill(int chunk, int[] scratch);
  }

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
      columns.put(i, demand, i);
    }
    for (int chunk = 0; chunk < columns.chunks(); chunk++) {
      columns.leftEnd[chunk] = Math.max(chunk * CHUNK, Math.min(onLeft, columns.end(chunk)));
      columns.rightStart[chunk] = columns.leftEnd[chunk];
    }
    return columns;
  }

  /** Fills one chunk. With one norm everywhere, every point goes on the left. */
  void split(Demand demand, Territory territory, int chunk, int[] scratch) {
    int start = chunk * CHUNK;
    int count = end(chunk) - start;
    // Sides come first, in a loop of their own: a load stalls behind a store to an unknown place.
    if (territory instanceof SplitTerritory split) {
      markRightSide(demand, split, start, count, scratch);
    } else {
      Arrays.fill(scratch, 0, count, 0);
    }
    int front = start;
    int back = start + count - 1;
    for (int i = 0; i < count; i++) {
      if (demand.weight(start + i) > 0) {
        int right = scratch[i];
        put(front + ((back - front) & right), demand, start + i);
        front += 1 + right;
        back += right;
      }
    }
    leftEnd[chunk] = front;
    rightStart[chunk] = back + 1;
  }

  /** Marks with all ones, for arithmetic: a branch on the side would be mispredicted. */
  private static void markRightSide(
      Demand demand, SplitTerritory split, int start, int count, int[] marks) {
    Line line = split.line();
    int tie = split.owner() == Side.RIGHT ? 1 : 0;
    for (int i = 0; i < count; i++) {
      marks[i] = (line.orientation(demand.x(start + i), demand.y(start + i)) - tie) >> 31;
    }
  }

  private void put(int at, Demand demand, int index) {
    xs[at] = demand.x(index);
    ys[at] = demand.y(index);
    weights[at] = demand.weight(index);
  }

  private int end(int chunk) {
    return (int) Math.min(xs.length, (chunk + 1L) * CHUNK);
  }

  /** Returns working space for one chunk. */
  int[] newScratch() {
    return new int[Math.min(CHUNK, xs.length)];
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
