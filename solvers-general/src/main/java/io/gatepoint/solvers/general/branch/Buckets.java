package io.gatepoint.solvers.general.branch;

import java.util.function.IntUnaryOperator;

/** A counting sort: where each item goes when items are grouped by a small key. */
final class Buckets {
  /** Where each bucket starts, and lastly where they end. */
  final int[] starts;

  /** Each item's place in the sorted order. */
  final int[] places;

  Buckets(int items, int buckets, IntUnaryOperator bucketOf) {
    starts = new int[buckets + 1];
    places = new int[items];
    for (int i = 0; i < items; i++) {
      places[i] = bucketOf.applyAsInt(i);
      starts[places[i]]++;
    }
    for (int bucket = 1; bucket <= buckets; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    for (int i = 0; i < items; i++) {
      places[i] = --starts[places[i]];
    }
  }
}
