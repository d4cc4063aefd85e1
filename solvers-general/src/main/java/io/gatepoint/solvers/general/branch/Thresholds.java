package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Demand;

/**
 * For two neighbouring crossings, how much farther each point is from the second than from the
 * first. A point prefers the second when that one's lead on the last leg passes this threshold. The
 * thresholds are kept in buckets with running sums, so that a question reads one bucket.
 */
final class Thresholds {
  private static final int POINTS_PER_BUCKET = 32;

  private final double least;
  private final double scale;
  private final int buckets;

  /** Where each bucket starts in the two columns that follow. */
  private final int[] starts;

  private final double[] thresholds;
  private final double[] weights;

  /** For each bucket, the sums over all buckets before it and after it. */
  private final Sum[] before;

  private final Sum[] after;

  /** The points that are better off at the other crossing, and by how much in all. */
  record Movers(double weight, double saving) {}

  /** Some points' weight, and the weighted sum of their thresholds. */
  private record Sum(double weight, double moment) {}

  Thresholds(double[] toFirst, double[] toSecond, Demand demand) {
    int size = demand.size();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double threshold = toSecond[i] - toFirst[i];
      low = threshold < low ? threshold : low;
      high = threshold > high ? threshold : high;
    }
    buckets = 1 + size / POINTS_PER_BUCKET;
    least = low;
    scale = buckets / (high - low + Double.MIN_NORMAL * buckets);
    starts = new int[buckets + 1];
    for (int i = 0; i < size; i++) {
      starts[bucketOf(toSecond[i] - toFirst[i])]++;
    }
    for (int bucket = 1; bucket <= buckets; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    thresholds = new double[size];
    weights = new double[size];
    for (int i = 0; i < size; i++) {
      double threshold = toSecond[i] - toFirst[i];
      int at = --starts[bucketOf(threshold)];
      thresholds[at] = threshold;
      weights[at] = demand.weight(i);
    }
    before = runningSums(0, 1);
    after = runningSums(buckets - 1, -1);
  }

  private int bucketOf(double threshold) {
    return Math.max(0, Math.min(buckets - 1, (int) ((threshold - least) * scale)));
  }

  private Sum[] runningSums(int first, int step) {
    Sum[] sums = new Sum[buckets];
    Sum sum = new Sum(0, 0);
    for (int bucket = first; bucket >= 0 && bucket < buckets; bucket += step) {
      sums[bucket] = sum;
      sum = add(sum, bucket, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    return sums;
  }

  /** Adds a bucket's points whose thresholds lie strictly between two limits. */
  private Sum add(Sum sum, int bucket, double low, double high) {
    // A street grid gives thousands of points one threshold; summed plainly, their errors add up.
    double pivot = starts[bucket] < starts[bucket + 1] ? thresholds[starts[bucket]] : 0;
    double weight = 0;
    double moment = 0;
    for (int i = starts[bucket]; i < starts[bucket + 1]; i++) {
      if (thresholds[i] > low && thresholds[i] < high) {
        weight += weights[i];
        moment += weights[i] * (thresholds[i] - pivot);
      }
    }
    return new Sum(sum.weight + weight, sum.moment + (moment + weight * pivot));
  }

  /** Returns the points that prefer the second crossing, given its lead. */
  Movers below(double lead) {
    int bucket = bucketOf(lead);
    Sum sum = add(before[bucket], bucket, Double.NEGATIVE_INFINITY, lead);
    return new Movers(sum.weight, sum.weight * lead - sum.moment);
  }

  /** Returns the points that prefer the first crossing, given the second's lead. */
  Movers above(double lead) {
    int bucket = bucketOf(lead);
    Sum sum = add(after[bucket], bucket, lead, Double.POSITIVE_INFINITY);
    return new Movers(sum.weight, sum.moment - sum.weight * lead);
  }
}
