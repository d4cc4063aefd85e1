package io.gatepoint.solvers.allocation.discrete;

import java.util.Arrays;

/**
 * The most profit that fits in a capacity. Whole items are chosen by Horowitz and Sahni's branch
 * and bound. If there are too many for that, one is taken in part (Dantzig), which can only
 * overstate the profit, and so keeps a Lagrangian bound true.
 */
final class Knapsack {
  private static final int MOST_WHOLE_ITEMS = 150;
  private static final int MOST_NODES = 3000;
  private static final double NANOS_PER_STEP = 8;

  private final int[] items;
  private final double[] profits;
  private final double[] loads;
  private final double[] ratios;
  private final double[] fractions;
  private final boolean[] trial = new boolean[MOST_WHOLE_ITEMS];
  private int size;
  private double totalLoad;
  private double best;
  private double rent;
  private long steps;
  private int nodesLeft;

  Knapsack(int mostItems) {
    items = new int[mostItems];
    profits = new double[mostItems];
    loads = new double[mostItems];
    ratios = new double[mostItems];
    fractions = new double[mostItems];
  }

  void clear() {
    size = 0;
    totalLoad = 0;
  }

  /** Adds an item whose profit is above 0. */
  void add(int item, double profit, double load) {
    items[size] = item;
    profits[size] = profit;
    loads[size] = load;
    ratios[size++] = profit / load;
    totalLoad += load;
  }

  int size() {
    return size;
  }

  int item(int index) {
    return items[index];
  }

  /** Returns how much of an item the last solve took. */
  double fraction(int index) {
    return fractions[index];
  }

  /**
   * Returns the profit for each unit of load of the first item that the last solve had no room for.
   */
  double rent() {
    return rent;
  }

  /** Returns the profit. The items change their order. */
  double solve(double capacity, boolean splits, Work work) {
    steps = size;
    rent = 0;
    double profit = Double.NaN;
    if (totalLoad > capacity && !splits && size <= MOST_WHOLE_ITEMS) {
      sort();
      best = -1;
      nodesLeft = MOST_NODES;
      branch(0, capacity, 0);
      profit = nodesLeft > 0 ? best : profit;
    }
    profit = Double.isNaN(profit) ? fill(capacity) : profit;
    work.spend(NANOS_PER_STEP * steps);
    return profit;
  }

  private void sort() {
    for (int k = 1; k < size; k++) {
      for (int at = k; at > 0 && ratios[at - 1] < ratios[at]; at--) {
        swap(at - 1, at);
      }
    }
    steps += (long) size * size / 8;
  }

  private void branch(int next, double room, double profit) {
    double bound = profit;
    double left = room;
    int critical = next;
    for (; critical < size && loads[critical] <= left; critical++) {
      bound += profits[critical];
      left -= loads[critical];
    }
    steps += 2 + (critical - next) / 4;
    rent = next == 0 && critical < size ? ratios[critical] : rent;
    if (critical == size) {
      if (bound > best) {
        best = bound;
        for (int k = 0; k < size; k++) {
          fractions[k] = k >= next || trial[k] ? 1 : 0;
        }
      }
    } else if (bound + left * ratios[critical] > best && --nodesLeft > 0) {
      // Leave out each item up to the critical one in turn, the last first, and take those before.
      Arrays.fill(trial, next, critical, true);
      for (int out = critical; out >= next && nodesLeft > 0; out--) {
        trial[out] = false;
        branch(out + 1, left, bound);
        left += out > next ? loads[out - 1] : 0;
        bound -= out > next ? profits[out - 1] : 0;
      }
    }
  }

  /** Takes the best ratios first. Quickselect finds the item that fits in part, without a sort. */
  private double fill(double capacity) {
    int from = totalLoad > capacity ? 0 : size;
    double room = capacity;
    for (int to = size; to - from > 1; ) {
      int middle = partition(from, to);
      double load = 0;
      for (int k = from; k < middle; k++) {
        load += loads[k];
      }
      if (load <= room) {
        room -= load;
        from = middle;
      } else {
        to = middle;
      }
    }
    rent = from < size && loads[from] > 0 ? ratios[from] : 0;
    double profit = 0;
    for (int k = 0; k < size; k++) {
      double part = k == from && loads[k] > room ? room / loads[k] : 1;
      fractions[k] = k <= from ? part : 0;
      profit += fractions[k] * profits[k];
    }
    return profit;
  }

  /** Hoare's partition. No ratio before the index that it returns is below one from there on. */
  private int partition(int from, int to) {
    steps += to - from;
    double pivot = ratios[(from + to - 1) >>> 1];
    for (int low = from, high = to - 1; ; low++, high--) {
      while (ratios[low] > pivot) {
        low++;
      }
      while (ratios[high] < pivot) {
        high--;
      }
      if (low >= high) {
        return high + 1;
      }
      swap(low, high);
    }
  }

  private void swap(int a, int b) {
    int item = items[a];
    items[a] = items[b];
    items[b] = item;
    swap(profits, a, b);
    swap(loads, a, b);
    swap(ratios, a, b);
  }

  private static void swap(double[] values, int a, int b) {
    double value = values[a];
    values[a] = values[b];
    values[b] = value;
  }
}
