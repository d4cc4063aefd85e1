package io.gatepoint.solvers.allocation.discrete;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A binary heap of numbers by their keys, the least first. */
final class IntHeap {
  private int[] items = new int[8];
  private double[] keys = new double[8];
  private int size;

  void clear() {
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  int peek() {
    return items[0];
  }

  /** Returns the least key, or infinity if there is none. */
  double leastKey() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
  }

  void add(int item, double key) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    int at = size++;
    for (int parent = (at - 1) / 2; at > 0 && keys[parent] > key; parent = (at - 1) / 2) {
      items[at] = items[parent];
      keys[at] = keys[parent];
      at = parent;
    }
    items[at] = item;
    keys[at] = key;
  }

  int poll() {
    int first = items[0];
    double key = keys[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= key) {
        break;
      }
      items[at] = items[child];
      keys[at] = keys[child];
      at = child;
    }
    items[at] = items[size];
    keys[at] = key;
    return first;
  }

  /** Returns up to so many of the numbers below a limit, by their keys if those are finite. */
  static int[] least(int count, int limit, IntToDoubleFunction keyOf) {
    IntHeap heap = new IntHeap();
    for (int item = 0; item < limit; item++) {
      double key = keyOf.applyAsDouble(item);
      if (key < Double.POSITIVE_INFINITY) {
        heap.add(item, key);
      }
    }
    int[] first = new int[Math.min(count, heap.size)];
    Arrays.setAll(first, k -> heap.poll());
    return first;
  }
}
