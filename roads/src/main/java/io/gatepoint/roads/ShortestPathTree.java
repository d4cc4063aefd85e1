package io.gatepoint.roads;

import java.util.Arrays;

/**
 * Dijkstra's algorithm with buckets in place of a heap (Dial; Meyer and Sanders' Δ-stepping). A
 * bucket holds the junctions whose distances lie in one short interval, in no order, so a junction
 * is sometimes scanned twice. That costs far less than a heap would.
 *
 * <p>Distances are whole numbers, so a tree from either end of a trip gives exactly the same. One
 * thread uses a tree at a time, and may {@link #clear} it for another search.
 */
final class ShortestPathTree {
  /** Above every distance, and so far below the largest long that a cost can be added. */
  static final long UNREACHED = Long.MAX_VALUE / 4;

  private static final int[] EMPTY = {};

  /**
   * The buckets are used in a circle. What lies beyond one turn waits in its bucket for its own.
   */
  private static final int BUCKETS = 1 << 12;

  private final int[] first;
  private final int[] ends;
  private final int[] costs;

  /** A bucket's interval has the width 2^shift. */
  private final int shift;

  private final long[] distances;
  private final int[][] buckets = new int[BUCKETS][];
  private final int[] sizes = new int[BUCKETS];
  private long interval;
  private int queued;
  private int scanned;
  private int[] batch = EMPTY;
  private int[] improved = EMPTY;

  /** Kept only so that the compiler does not drop the reads that fill the cache. */
  @SuppressWarnings("UnusedVariable")
  private int fetched;

  ShortestPathTree(Arcs arcs, int shift) {
    first = arcs.first();
    ends = arcs.ends();
    costs = arcs.costs();
    this.shift = shift;
    distances = new long[first.length - 1];
    Arrays.fill(buckets, EMPTY);
    clear();
  }

  void clear() {
    Arrays.fill(distances, UNREACHED);
    Arrays.fill(sizes, 0);
    interval = UNREACHED >> shift;
    queued = 0;
    scanned = 0;
  }

  /** Adds a root, whose distance may be negative. All roots come before the tree grows. */
  void addRoot(int junction, long distance) {
    if (distance < distances[junction]) {
      distances[junction] = distance;
      enqueue(junction, distance >> shift);
      interval = Math.min(interval, distance >> shift);
    }
  }

  /**
   * Returns the least distance found so far. It is final if it is not above the {@link #radius}.
   */
  long distance(int junction) {
    return distances[junction];
  }

  /** Returns the distance up to which the tree is complete. */
  long radius() {
    return queued == 0 ? UNREACHED : interval << shift;
  }

  int scanned() {
    return scanned;
  }

  /** Grows the tree by one bucket. */
  void grow() {
    int slot = (int) interval & (BUCKETS - 1);
    int waiting = 0;
    // Scans add to this bucket too, so it is worked off in batches.
    while (sizes[slot] > waiting) {
      int[] bucket = buckets[slot];
      int size = sizes[slot];
      batch = withRoom(batch, size);
      int count = 0;
      for (int k = waiting; k < size; k++) {
        int junction = bucket[k];
        long own = distances[junction] >> shift;
        batch[count] = junction;
        count -= (int) isZero(own - interval);
        if (own > interval) {
          bucket[waiting++] = junction;
        }
      }
      queued -= size - waiting;
      sizes[slot] = waiting;
      scan(count);
    }
    interval++;
  }

  /**
   * Relaxes the arcs of the batch. On a large map the time goes to cache misses, and a processor
   * overlaps those only between mispredicted branches. So the first loop just fetches the arcs, and
   * the second uses masks of all ones or all zeros in place of comparisons.
   */
  private void scan(int count) {
    int arcs = 0;
    for (int k = 0; k < count; k++) {
      int arc = first[batch[k]];
      arcs += first[batch[k] + 1] - arc;
      fetched += ends[arc] + costs[arc];
    }
    improved = withRoom(improved, arcs + 1);
    int found = 0;
    for (int k = 0; k < count; k++) {
      int junction = batch[k];
      long distance = distances[junction];
      for (int arc = first[junction], last = first[junction + 1]; arc < last; arc++) {
        int end = ends[arc];
        long before = distances[end];
        long now = distance + costs[arc];
        long isShorter = (now - before) >> (Long.SIZE - 1);
        distances[end] = before + ((now - before) & isShorter);
        // In a later bucket that it is in already, a junction need not be twice.
        long isQueued = isZero((now ^ before) >> shift) & ~isZero((now >> shift) - interval);
        improved[found] = end;
        found -= (int) (isShorter & ~isQueued);
      }
    }
    for (int k = 0; k < found; k++) {
      enqueue(improved[k], distances[improved[k]] >> shift);
    }
    scanned += count;
  }

  /** Returns −1, which is all ones, for 0, and 0 for any other value. */
  private static long isZero(long value) {
    return ~(value | -value) >> (Long.SIZE - 1);
  }

  private static int[] withRoom(int[] array, int length) {
    return array.length >= length ? array : Arrays.copyOf(array, 2 * length);
  }

  private void enqueue(int junction, long inInterval) {
    int slot = (int) inInterval & (BUCKETS - 1);
    if (sizes[slot] == buckets[slot].length) {
      buckets[slot] = withRoom(buckets[slot], sizes[slot] + 1);
    }
    buckets[slot][sizes[slot]++] = junction;
    queued++;
  }
}
