package io.gatepoint.solvers.allocation.bound;

import io.gatepoint.api.spi.AllocationSearch;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A smooth stand-in for the bound, Σ weight × price − count × greatest gain, over a pool of sites.
 * The greatest gain becomes a soft maximum, and each point's max(0, price − distance) has its
 * corner rounded by a parabola. A price earns no revenue above its limit, which confines the step.
 *
 * <p>Point i has the rounding width εᵢ, and its variable is z = (price + ε)/2ε. With s = z −
 * distance/2ε and u = s clamped to [0, 1], it adds weight × ε × u(2s − u) to a site's gain.
 */
final class SmoothDual implements Lbfgs.Objective {
  /** The sites are summed in so many parts, whatever the number of threads. */
  private static final int LANES = 4;

  /** A site this many softnesses below the greatest gain has no say in the gradient. */
  private static final double NEGLIGIBLE = 14;

  /** Scales the curvature that the sites at the edge of a point's reach are expected to add. */
  private static final double EDGE_CURVATURE = 4;

  private static final double NANOS_PER_ENTRY = 1.5;

  private final AllocationSearch search;
  private final PricedDemand demand;
  private final double softness;
  private final double[] widths;
  private final double[] limits;

  /** Each point's weight × ε. */
  private final double[] scales;

  // For each site: the points that may gain from it, and their distances over 2ε.
  private final int[][] points;
  private final double[][] distances;
  private final long entries;

  private final double[] gains;
  private final double[] shares;
  private final double[][] coverage;

  /**
   * Measures the pool.
   *
   * @param softness the difference in gain over which the soft maximum passes between two sites
   */
  SmoothDual(
      AllocationSearch search,
      PricedDemand demand,
      ReachTree tree,
      List<TrialSite> pool,
      double[] limits,
      double[] widths,
      double softness) {
    this.search = search;
    this.demand = demand;
    this.limits = limits;
    this.widths = widths;
    this.softness = softness;
    scales =
        IntStream.range(0, demand.size).mapToDouble(i -> demand.weights[i] * widths[i]).toArray();
    points = new int[pool.size()][];
    distances = new double[pool.size()][];
    double unitCost = demand.plane.leastUnitCost(demand.plane.points().point(0));
    tree.setRadii(
        IntStream.range(0, demand.size)
            .mapToDouble(i -> (limits[i] + widths[i]) / unitCost)
            .toArray());
    search.inParallel(
        LANES,
        1000.0 * pool.size(),
        lane -> {
          CornerDistances corners = new CornerDistances(demand.plane);
          for (int site = lane; site < pool.size(); site += LANES) {
            int[] near = tree.reaching(pool.get(site).place());
            keepWithinLimits(
                site, near, corners.at(pool.get(site).place(), pool.get(site).side(), near));
          }
        });
    entries = Arrays.stream(points).mapToLong(list -> list.length).sum();
    gains = new double[pool.size()];
    shares = new double[pool.size()];
    coverage = new double[LANES][demand.size];
  }

  private void keepWithinLimits(int site, int[] near, double[] measured) {
    int count = 0;
    for (int k = 0; k < near.length; k++) {
      int point = near[k];
      if (measured[k] < limits[point] + widths[point]) {
        near[count] = point;
        measured[count++] = measured[k] / (2 * widths[point]);
      }
    }
    points[site] = Arrays.copyOf(near, count);
    distances[site] = Arrays.copyOf(measured, count);
  }

  /** Raises the smooth bound from some prices, and returns better ones within the limits. */
  double[] maximise(double[] prices, int iterations) {
    double[] z = new double[demand.size];
    double[] inverseCurvatures = new double[demand.size];
    for (int i = 0; i < z.length; i++) {
      z[i] = (prices[i] + widths[i]) / (2 * widths[i]);
      // One term is from the soft maximum, the other from the sites at the edge of the point's
      // reach.
      double slope = 2 * scales[i];
      inverseCurvatures[i] =
          1
              / (slope * slope / softness
                  + EDGE_CURVATURE * slope * widths[i] / (limits[i] + widths[i]));
    }
    new Lbfgs(this, inverseCurvatures).minimise(z, iterations, search::shouldStop);
    valueAndGradient(z, new double[z.length]);
    Arrays.setAll(z, i -> Math.max(0, Math.min(limits[i], (2 * z[i] - 1) * widths[i])));
    return z;
  }

  // The negative of the smooth bound, since the optimiser minimises.
  @Override
  public double valueAndGradient(double[] z, double[] gradient) {
    search.inParallel(LANES, NANOS_PER_ENTRY * entries, lane -> sumGains(z, lane));
    double greatest = Arrays.stream(gains).max().orElseThrow();
    double total = 0;
    for (int site = 0; site < gains.length; site++) {
      double below = (greatest - gains[site]) / softness;
      shares[site] = below < NEGLIGIBLE ? Math.exp(-below) : 0;
      total += shares[site];
    }
    for (int site = 0; site < gains.length; site++) {
      shares[site] *= search.count() / total;
    }
    search.inParallel(LANES, NANOS_PER_ENTRY * entries, lane -> sumCoverage(z, lane));
    double value = search.count() * (greatest + softness * Math.log(total));
    for (int i = 0; i < z.length; i++) {
      double s = z[i] - limits[i] / (2 * widths[i]);
      double u = clamp(s);
      double covered = u;
      for (double[] part : coverage) {
        covered += part[i];
      }
      value += scales[i] * (u * (2 * s - u) - 2 * z[i]);
      gradient[i] = 2 * scales[i] * (covered - 1);
    }
    return value;
  }

  // Without a branch, which would be mispredicted.
  private static double clamp(double s) {
    return (Math.abs(s) - Math.abs(s - 1) + 1) / 2;
  }

  private void sumGains(double[] z, int lane) {
    for (int site = lane * gains.length / LANES; site < (lane + 1) * gains.length / LANES; site++) {
      int[] near = points[site];
      double[] away = distances[site];
      double gain = 0;
      for (int k = 0; k < near.length; k++) {
        double s = z[near[k]] - away[k];
        double u = clamp(s);
        gain += scales[near[k]] * u * (2 * s - u);
      }
      gains[site] = gain;
    }
  }

  private void sumCoverage(double[] z, int lane) {
    double[] covered = coverage[lane];
    Arrays.fill(covered, 0);
    for (int site = lane * gains.length / LANES; site < (lane + 1) * gains.length / LANES; site++) {
      int[] near = points[site];
      double[] away = distances[site];
      double share = shares[site];
      for (int k = 0; k < near.length && share > 0; k++) {
        covered[near[k]] += share * clamp(z[near[k]] - away[k]);
      }
    }
  }

  /** Returns the greatest true gain of any site in the pool. */
  double greatestGain(double[] prices) {
    double greatest = 0;
    for (int site = 0; site < points.length; site++) {
      double gain = 0;
      for (int k = 0; k < points[site].length; k++) {
        int point = points[site][k];
        gain += demand.gain(point, prices[point] - 2 * widths[point] * distances[site][k]);
      }
      greatest = Math.max(greatest, gain);
    }
    return greatest;
  }

  /** Returns how much of a site is open at the last prices. The shares add up to the count. */
  double share(int site) {
    return shares[site];
  }

  /** Returns the number of pairs of a site and a point that one evaluation visits. */
  long entries() {
    return entries;
  }

  /** Returns the weighted mean price of the points that may gain from a site. */
  double meanPrice(int site, double[] prices) {
    double weight = Double.MIN_NORMAL;
    double revenue = 0;
    for (int point : points[site]) {
      weight += demand.weights[point];
      revenue += demand.weights[point] * prices[point];
    }
    return revenue / weight;
  }
}
