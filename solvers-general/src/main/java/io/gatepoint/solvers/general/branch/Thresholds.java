package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Demand;

/**
 * For two neighbouring crossings, how much farther each point is from the second than from the
 * first. A point prefers the second when that one's lead on the last leg passes this threshold. The
 * thresholds are kept in buckets with running sums, so that a question reads one bucket.
 */
final class Thresholds {
  private static final int POINTS_PER_BUCKET = 64;
  private static final int SLOT_BITS = 8;
  private static final Sum NOBODY = new Sum(0, 0);

  private final double least;
  private final double scale;
  private final int buckets;

  /** Where each bucket starts and ends in the two columns that follow. */
  private final int[] starts;

  private final int[] ends;
  private final double[] thresholds;
  private final double[] weights;

  /** For each bucket, the sums over all buckets before it and after it. */
  private final Sum[] before;

  private final Sum[] after;

  /** The points that are better off at the other crossing, and by how much in all. */
  record Movers(double weight, double saving) {}

  /** Some points' weight, and the weighted sum of their thresholds. */
  private record Sum(double weight, double moment) {
    Sum plus(Sum other) {
      return new Sum(weight + other.weight, moment + other.moment);
    }
  }

  /** By the triangle inequality no threshold exceeds the cost between the crossings, either way. */
  Thresholds(double[] toFirst, double[] toSecond, double between, Demand demand) {
    int size = demand.size();
    buckets = 1 + size / POINTS_PER_BUCKET;
    least = -between;
    scale = buckets / (2 * between + Double.MIN_NORMAL * buckets);
    Buckets sorted = new Buckets(size, buckets, i -> bucketOf(toSecond[i] - toFirst[i]));
    starts = sorted.starts;
    thresholds = new double[size];
    weights = new double[size];
    for (int i = 0; i < size; i++) {
      thresholds[sorted.places[i]] = toSecond[i] - toFirst[i];
      weights[sorted.places[i]] = demand.weight(i);
    }
    ends = new int[buckets];
    Sum[] totals = new Sum[buckets];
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

  /** A street grid gives thousands of points one threshold. Returns the bucket's new end. */
  private int mergeEqual(int start, int end) {
    if (end - start < 16 * POINTS_PER_BUCKET) {
      return end;
    }
    int[] seenAt = new int[1 << SLOT_BITS];
    double[] lost = new double[seenAt.length];
    int kept = start;
    for (int i = start; i < end; i++) {
      long hash = Double.doubleToRawLongBits(thresholds[i]) * 0x9E3779B97F4A7C15L;
      int slot = (int) (hash >>> (Long.SIZE - SLOT_BITS));
      int twin = start + seenAt[slot];
      if (twin < kept && thresholds[twin] == thresholds[i]) {
        // Kahan's summation, since thousands of equal weights would all round the same way.
        double term = weights[i] + lost[slot];
        double sum = weights[twin] + term;
        lost[slot] = term - (sum - weights[twin]);
        weights[twin] = sum;
      } else {
        seenAt[slot] = kept - start;
        lost[slot] = 0;
        thresholds[kept] = thresholds[i];
        weights[kept++] = weights[i];
      }
    }
    return kept;
  }

  private static Sum[] runningSums(Sum[] totals, int first, int step) {
    Sum[] sums = new Sum[totals.length];
    Sum sum = NOBODY;
    for (int bucket = first; bucket >= 0 && bucket < totals.length; bucket += step) {
      sums[bucket] = sum;
      sum = sum.plus(totals[bucket]);
    }
    return sums;
  }

  /** Sums a bucket's points whose thresholds lie strictly between two limits. */
  private Sum sumBetween(int bucket, double low, double high) {
    double weight = 0;
    double moment = 0;
    for (int i = starts[bucket]; i < ends[bucket]; i++) {
      if (thresholds[i] > low && thresholds[i] < high) {
        weight += weights[i];
        moment += weights[i] * thresholds[i];
      }
    }
    return new Sum(weight, moment);
  }

  /** Returns the points that prefer the second crossing, given its lead. */
  Movers below(double lead) {
    int bucket = bucketOf(lead);
    Sum sum = before[bucket].plus(sumBetween(bucket, Double.NEGATIVE_INFINITY, lead));
    return new Movers(sum.weight, sum.weight * lead - sum.moment);
  }

  /** Returns the points that prefer the first crossing, given the second's lead. */
  Movers above(double lead) {
    int bucket = bucketOf(lead);
    Sum sum = after[bucket].plus(sumBetween(bucket, lead, Double.POSITIVE_INFINITY));
    return new Movers(sum.weight, sum.moment - sum.weight * lead);
  }
}
