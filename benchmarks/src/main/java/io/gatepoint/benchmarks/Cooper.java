package io.gatepoint.benchmarks;

import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The usual practice for several sites under ℓ2: Cooper's (1964) alternation from random starts.
 * Each point goes to its nearest site, and each site whose points have changed takes Weiszfeld
 * steps, until no point changes.
 */
final class Cooper {
  private static final int MOST_STEPS = 100;

  /** A site is settled once a step is shorter than this. The demand is 100 across. */
  private static final double SHORTEST_STEP = 1e-4;

  private final Workload demand;
  private final double[] siteX;
  private final double[] siteY;
  private final int[] siteOf;
  private final boolean[] hasChanged;
  private final SplittableRandom random;

  /** The least cost of so many starts. */
  record Best(double cost, int starts) {}

  Cooper(Workload demand, int sites, long seed) {
    this.demand = demand;
    siteX = new double[sites];
    siteY = new double[sites];
    siteOf = new int[demand.xs.length];
    hasChanged = new boolean[sites];
    random = new SplittableRandom(seed);
  }

  /** Starts again and again on every core, for a given time. */
  static Best repeat(Workload demand, int sites, Duration time) {
    long end = System.nanoTime() + time.toNanos();
    return IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .mapToObj(core -> new Cooper(demand, sites, core).repeatUntil(end))
        .reduce((a, b) -> new Best(Math.min(a.cost(), b.cost()), a.starts() + b.starts()))
        .orElseThrow();
  }

  private Best repeatUntil(long end) {
    double least = Double.POSITIVE_INFINITY;
    int starts = 0;
    do {
      least = Math.min(least, run());
      starts++;
    } while (System.nanoTime() < end);
    return new Best(least, starts);
  }

  /** Alternates from sites at distinct random points, and returns the cost that it ends at. */
  double run() {
    int[] start = random.ints(0, siteOf.length).distinct().limit(siteX.length).toArray();
    Arrays.setAll(siteX, site -> demand.xs[start[site]]);
    Arrays.setAll(siteY, site -> demand.ys[start[site]]);
    Arrays.fill(siteOf, 0);
    Arrays.fill(hasChanged, true);
    double cost = allocate();
    double before;
    do {
      before = cost;
      locate();
      cost = allocate();
    } while (cost < before);
    return cost;
  }

  private double allocate() {
    double cost = 0;
    for (int i = 0; i < siteOf.length; i++) {
      int nearest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int site = 0; site < siteX.length; site++) {
        double squared = squaredDistance(i, site);
        if (squared < least) {
          least = squared;
          nearest = site;
        }
      }
      if (nearest != siteOf[i]) {
        hasChanged[nearest] = true;
        hasChanged[siteOf[i]] = true;
        siteOf[i] = nearest;
      }
      cost += demand.weights[i] * Math.sqrt(least);
    }
    return cost;
  }

  private void locate() {
    // Each site's points, as a linked list.
    int[] first = new int[siteX.length];
    int[] next = new int[siteOf.length];
    Arrays.fill(first, -1);
    for (int i = 0; i < siteOf.length; i++) {
      next[i] = first[siteOf[i]];
      first[siteOf[i]] = i;
    }
    for (int site = 0; site < siteX.length; site++) {
      for (int step = 0; hasChanged[site] && step < MOST_STEPS; step++) {
        hasChanged[site] = step(site, first[site], next) >= SHORTEST_STEP;
      }
    }
  }

  /** Takes one step, with Vardi and Zhang's rule at a demand point, and returns its length. */
  private double step(int site, int first, int[] next) {
    double pullX = 0;
    double pullY = 0;
    double curvature = 0;
    double weightHere = 0;
    for (int i = first; i >= 0; i = next[i]) {
      double distance = Math.sqrt(squaredDistance(i, site));
      double share = distance == 0 ? 0 : demand.weights[i] / distance;
      weightHere += distance == 0 ? demand.weights[i] : 0;
      pullX += share * (demand.xs[i] - siteX[site]);
      pullY += share * (demand.ys[i] - siteY[site]);
      curvature += share;
    }
    double pull = Math.sqrt(pullX * pullX + pullY * pullY);
    if (pull <= weightHere) {
      return 0;
    }
    double scale = (1 - weightHere / pull) / curvature;
    siteX[site] += scale * pullX;
    siteY[site] += scale * pullY;
    return scale * pull;
  }

  private double squaredDistance(int point, int site) {
    double dx = demand.xs[point] - siteX[site];
    double dy = demand.ys[point] - siteY[site];
    return dx * dx + dy * dy;
  }
}
