package io.gatepoint.core.territory;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.Territory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The demand of positive weight, split by side once. Within each chunk the left points fill the
 * front and the right points the back, so that chunks can be split independently.
 */
final class SplitDemand {
  static final double NANOS_TO_SPLIT = 4;

  private static final int CHUNK = 8192;

  final double[] xs;
  final double[] ys;
  final double[] weights;

  /** Each point's index in the demand, if points of no weight are kept too; otherwise null. */
  final int @Nullable [] indices;

  private final int[] leftEnd;
  private final int[] rightStart;

  SplitDemand(int size, boolean keepsAll) {
    indices = keepsAll ? new int[size] : null;
    xs = new double[size];
    ys = new double[size];
    weights = new double[size];
    leftEnd = new int[(size + CHUNK - 1) / CHUNK];
    rightStart = new int[leftEnd.length];
  }

  /** Returns columns that hold the first points on the left and the rest on the right. */
  static SplitDemand alreadySplit(Demand demand, int onLeft) {
    SplitDemand columns = new SplitDemand(demand.size(), false);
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
    Line line = territory.dividingLine().orElse(null);
    int tie = territory.sideIn(Region.LINE).orElse(Side.LEFT) == Side.RIGHT ? 1 : 0;
    int front = chunk * CHUNK;
    int back = end(chunk) - 1;
    for (int i = front, end = end(chunk); i < end; i++) {
      double x = demand.x(i);
      double y = demand.y(i);
      double weight = demand.weight(i);
      if (weight > 0 || indices != null) {
        // All ones for the right side. Arithmetic, because a branch would be mispredicted.
        int right = line == null ? 0 : (line.orientation(x, y) - tie) >> 31;
        int at = front + ((back - front) & right);
        put(at, x, y, weight);
        if (indices != null) {
          indices[at] = i;
        }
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

  /** Returns new columns of x, y and weight, with the points of these sides in turn. */
  double[][] copy(List<Side> sides) {
    double[][] copies = new double[3][sides.stream().mapToInt(this::count).sum()];
    int at = 0;
    for (Side side : sides) {
      for (int chunk = 0; chunk < chunks(); chunk++) {
        int from = from(chunk, side);
        int count = to(chunk, side) - from;
        System.arraycopy(xs, from, copies[0], at, count);
        System.arraycopy(ys, from, copies[1], at, count);
        System.arraycopy(weights, from, copies[2], at, count);
        at += count;
      }
    }
    return copies;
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
}
