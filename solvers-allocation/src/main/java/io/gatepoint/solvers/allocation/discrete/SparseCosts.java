package io.gatepoint.solvers.allocation.discrete;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * For each site, the points that it serves for less than their own limits. Searches look only at
 * these, which with p sites open are about a p-th of the table.
 */
final class SparseCosts {
  /** The most entries to keep, at 12 bytes each. A site with over its share is read afresh. */
  private static final int MOST_ENTRIES = 16_000_000;

  private static final int SITES_PER_TASK = 16;

  /** Passes are short and many, so threads pay only at so many times the usual work. */
  private static final int BEFORE_THREADS = 10;

  /** One site's entries, in no order. */
  static final class Entries {
    int[] points = new int[16];
    double[] costs = new double[16];
    int size;

    private void add(int point, double cost) {
      if (size == points.length) {
        points = Arrays.copyOf(points, size + size / 2);
        costs = Arrays.copyOf(costs, points.length);
      }
      points[size] = point;
      costs[size++] = cost;
    }
  }

  private final Instance instance;
  private final double[] limits;
  private final @Nullable Entries[] kept;
  private final Entries scratch = new Entries();

  SparseCosts(Instance instance) {
    this.instance = instance;
    limits = new double[instance.points];
    kept = new Entries[instance.sites];
    clear();
  }

  /** Sets every limit to 0. */
  void clear() {
    Arrays.fill(limits, 0);
    for (int site = 0; site < kept.length; site++) {
      Entries entries = kept[site] == null ? new Entries() : kept[site];
      entries.size = 0;
      kept[site] = entries;
    }
  }

  double limit(int point) {
    return limits[point];
  }

  /** Raises each point's limit to the one that is wanted, where that is higher. */
  void raise(IntToDoubleFunction wanted, Work work) {
    int[] changed =
        IntStream.range(0, limits.length)
            .filter(i -> wanted.applyAsDouble(i) > limits[i])
            .toArray();
    if (changed.length == 0) {
      return;
    }
    double[] raised = Arrays.stream(changed).mapToDouble(wanted).toArray();
    // A point with no dearer site left needs no limit, nor any more reading.
    Arrays.setAll(
        raised,
        k -> raised[k] > instance.dearest(changed[k]) ? Double.POSITIVE_INFINITY : raised[k]);
    // Scattered points each cost a miss of the processor's cache.
    double reads = Math.min(limits.length, 4.0 * changed.length) * kept.length;
    double nanos = Instance.NANOS_PER_COST * reads;
    work.spend(nanos);
    forEachSite(work, nanos, site -> extend(site, changed, raised));
    for (int k = 0; k < changed.length; k++) {
      limits[changed[k]] = raised[k];
    }
  }

  private void extend(int site, int[] changed, double[] raised) {
    Entries entries = kept[site];
    if (entries != null) {
      for (int k = 0; k < changed.length; k++) {
        double cost = instance.cost(site, changed[k]);
        if (cost < raised[k] && cost >= limits[changed[k]]) {
          entries.add(changed[k], cost);
        }
      }
      kept[site] = entries.size > MOST_ENTRIES / kept.length ? null : entries;
    }
  }

  /** Does some work for each site, over threads if it takes long enough in all. */
  void forEachSite(Work work, double nanos, IntConsumer task) {
    work.control()
        .inParallel(
            (kept.length + SITES_PER_TASK - 1) / SITES_PER_TASK,
            nanos / BEFORE_THREADS,
            chunk -> {
              int end = Math.min(kept.length, (chunk + 1) * SITES_PER_TASK);
              for (int site = chunk * SITES_PER_TASK; site < end; site++) {
                task.accept(site);
              }
            });
  }

  /** Returns a site's entries, which the next call may overwrite. */
  Entries of(int site) {
    Entries entries = kept[site];
    if (entries != null) {
      return entries;
    }
    scratch.size = 0;
    for (int i = 0; i < limits.length; i++) {
      double cost = instance.cost(site, i);
      if (cost < limits[i]) {
        scratch.add(i, cost);
      }
    }
    return scratch;
  }

  /** Returns the number of costs that are read for a site. */
  int length(int site) {
    Entries entries = kept[site];
    return entries == null ? 2 * limits.length : entries.size;
  }

  /**
   * Returns Σ max(0, price − cost − rent × load) at a site, for prices within the limits. Any
   * thread may ask.
   */
  double gain(int site, double[] prices, double rent) {
    double[] loads = instance.clients.loads();
    Entries entries = kept[site];
    double twice = 0;
    // x + |x| is twice max(0, x), without a branch.
    if (entries == null) {
      for (int i = 0; i < prices.length; i++) {
        double profit = prices[i] - instance.cost(site, i) - rent * loads[i];
        twice += profit > -Double.MAX_VALUE ? profit + Math.abs(profit) : 0;
      }
    } else if (rent == 0) {
      for (int k = 0; k < entries.size; k++) {
        double profit = prices[entries.points[k]] - entries.costs[k];
        twice += profit + Math.abs(profit);
      }
    } else {
      for (int k = 0; k < entries.size; k++) {
        int point = entries.points[k];
        double profit = prices[point] - entries.costs[k] - rent * loads[point];
        twice += profit + Math.abs(profit);
      }
    }
    return twice / 2;
  }
}
