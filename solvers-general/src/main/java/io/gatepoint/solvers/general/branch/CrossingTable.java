package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Demand;

/**
 * Says which points prefer which of two neighbouring crossings, for any site.
 *
 * <p>A point's <em>threshold</em> is how much farther it is from the second crossing than from the
 * first. The second's <em>advantage</em> is how much nearer it is to the site. A point prefers the
 * second when the advantage exceeds its threshold. Thresholds are kept in buckets with running
 * sums, so that a query reads only one bucket.
 */
final class CrossingTable {
  private static final int POINTS_PER_BUCKET = 64;

  /** A bucket this full is searched for equal thresholds, through a small hash table. */
  private static final int CROWDED_BUCKET = 16 * POINTS_PER_BUCKET;

  private static final int SLOT_BITS = 8;
  private static final long FIBONACCI_HASH = 0x9E3779B97F4A7C15L;
  private static final WeightedSum ZERO = new WeightedSum(0, 0);

  private final double least;
  private final double scale;
  private final int buckets;

  /** Where each bucket starts and ends in the two columns that follow. */
  private final int[] starts;

  private final int[] ends;
  private final double[] thresholds;
  private final double[] weights;

  /** For each bucket, the sums over all buckets before it and after it. */
  private final WeightedSum[] before;

  private final WeightedSum[] after;

  /** The points that are better off at the other crossing, and by how much in all. */
  record SwitchingDemand(double weight, double saving) {}

  /** Some points' weight, and the weighted sum of their thresholds. */
  private record WeightedSum(double weight, double moment) {
    WeightedSum plus(WeightedSum other) {
      return new WeightedSum(weight + other.weight, moment + other.moment);
    }
  }

  /** By the triangle inequality no threshold exceeds the cost between the crossings, either way. */
  CrossingTable(double[] toFirst, double[] toSecond, double between, Demand demand) {
    int size = demand.size();
    buckets = 1 + size / POINTS_PER_BUCKET;
    least = -between;
    scale = buckets / (2 * between + Double.MIN_NORMAL * buckets);
    CountingSort sorted = new CountingSort(size, buckets, i -> bucketOf(toSecond[i] - toFirst[i]));
    starts = sorted.starts;
    thresholds = new double[size];
    weights = new double[size];
    for (int i = 0; i < size; i++) {
      thresholds[sorted.positions[i]] = toSecond[i] - toFirst[i];
      weights[sorted.positions[i]] = demand.weight(i);
    }
    ends = new int[buckets];
    WeightedSum[] totals = new WeightedSum[buckets];
    for (int bucket = 0; bucket < buckets; bucket++) {
      ends[bucket] = mergeEqual(starts[bucket], starts[bucket + 1]);
      totals[bucket] = sumBetween(bucket, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    before = runningSums(totals, 0, 1);
    after = runningSums(totals, buckets - 1, -1);
  }

  private int bucketOf(double threshold) {
    return Math.max(0, Math.min(buckets - 1, (int) ((threshold - least) * scale)));
  }

  /** Merges equal thresholds, of which ℓ1 gives thousands, and returns the bucket's new end. */
  private int mergeEqual(int start, int end) {
    if (end - start < CROWDED_BUCKET) {
      return end;
    }
    int[] seenAt = new int[1 << SLOT_BITS];
    double[] compensation = new double[seenAt.length];
    int kept = start;
    for (int i = start; i < end; i++) {
      long hash = Double.doubleToRawLongBits(thresholds[i]) * FIBONACCI_HASH;
      int slot = (int) (hash >>> (Long.SIZE - SLOT_BITS));
      int equal = start + seenAt[slot];
      if (equal < kept && thresholds[equal] == thresholds[i]) {
        // Kahan's summation, since thousands of equal weights would all round the same way.
        double term = weights[i] + compensation[slot];
        double sum = weights[equal] + term;
        compensation[slot] = term - (sum - weights[equal]);
        weights[equal] = sum;
      } else {
        seenAt[slot] = kept - start;
        compensation[slot] = 0;
        thresholds[kept] = thresholds[i];
        weights[kept++] = weights[i];
      }
    }
    return kept;
  }

  private static WeightedSum[] runningSums(WeightedSum[] totals, int first, int step) {
    WeightedSum[] sums = new WeightedSum[totals.length];
    WeightedSum sum = ZERO;
    for (int bucket = first; bucket >= 0 && bucket < totals.length; bucket += step) {
      sums[bucket] = sum;
      sum = sum.plus(totals[bucket]);
    }
    return sums;
  }

  /** Adds up a bucket's points whose thresholds lie strictly between two limits. */
  private WeightedSum sumBetween(int bucket, double low, double high) {
    double weight = 0;
    double moment = 0;
    for (int i = starts[bucket]; i < ends[bucket]; i++) {
      if (thresholds[i] > low && thresholds[i] < high) {
        weight += weights[i];
        moment += weights[i] * thresholds[i];
      }
    }
    return new WeightedSum(weight, moment);
  }

  /** Returns the points that prefer the second crossing, given its advantage. */
  SwitchingDemand preferringSecond(double advantage) {
    int bucket = bucketOf(advantage);
    WeightedSum sum = before[bucket].plus(sumBetween(bucket, Double.NEGATIVE_INFINITY, advantage));
    return new SwitchingDemand(sum.weight, sum.weight * advantage - sum.moment);
  }

  /** Returns the points that prefer the first crossing, given the second's advantage. */
  SwitchingDemand preferringFirst(double advantage) {
    int bucket = bucketOf(advantage);
    WeightedSum sum = after[bucket].plus(sumBetween(bucket, advantage, Double.POSITIVE_INFINITY));
    return new SwitchingDemand(sum.weight, sum.moment - sum.weight * advantage);
  }
}
