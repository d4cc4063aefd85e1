package io.gatepoint.api.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Sites in order of x, so that those near a place are found by a short sweep. It is thread-safe.
 */
public final class SiteIndex {
  private final int[] order;
  private final double[] xs;
  private final double[] ys;

  /** Indexes at least one site. */
  public <T> SiteIndex(List<T> sites, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    order =
        IntStream.range(0, sites.size())
            .boxed()
            .sorted(Comparator.comparingDouble(site -> x.applyAsDouble(sites.get(site))))
            .mapToInt(site -> site)
            .toArray();
    xs = Arrays.stream(order).mapToDouble(site -> x.applyAsDouble(sites.get(site))).toArray();
    ys = Arrays.stream(order).mapToDouble(site -> y.applyAsDouble(sites.get(site))).toArray();
  }

  /** Returns the site that is nearest in a straight line. */
  public int nearest(double x, double y) {
    int middle = firstFrom(x);
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int step = -1; step <= 1; step += 2) {
      for (int k = step < 0 ? middle - 1 : middle; k >= 0 && k < xs.length; k += step) {
        double squared = (xs[k] - x) * (xs[k] - x);
        if (squared >= least) {
          break;
        }
        squared += (ys[k] - y) * (ys[k] - y);
        if (squared < least) {
          least = squared;
          nearest = k;
        }
      }
    }
    return order[nearest];
  }

  /** Visits the sites within a radius, which may be infinite. */
  public void forEachWithin(double x, double y, double radius, IntConsumer visitor) {
    for (int k = firstFrom(x - radius); k < xs.length && xs[k] <= x + radius; k++) {
      if ((xs[k] - x) * (xs[k] - x) + (ys[k] - y) * (ys[k] - y) <= radius * radius) {
        visitor.accept(order[k]);
      }
    }
  }

  private int firstFrom(double x) {
    int low = 0;
    for (int high = xs.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (xs[middle] < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
