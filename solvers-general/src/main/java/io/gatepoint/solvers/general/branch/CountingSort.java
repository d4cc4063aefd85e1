package io.gatepoint.solvers.general.branch;

import java.util.function.IntUnaryOperator;

/** Where each item goes when items are grouped into numbered buckets. */
final class CountingSort {
  /** Where each bucket starts, and lastly where they end. */
  final int[] starts;

  /** Each item's index in the sorted order. */
  final int[] positions;

  CountingSort(int items, int buckets, IntUnaryOperator bucketOf) {
    starts = new int[buckets + 1];
    positions = new int[items];
    for (int i = 0; i < items; i++) {
      positions[i] = bucketOf.applyAsInt(i);
      starts[positions[i]]++;
    }
    for (int bucket = 1; bucket <= buckets; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    for (int i = 0; i < items; i++) {
      positions[i] = --starts[positions[i]];
    }
  }
}
