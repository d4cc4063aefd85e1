package io.gatepoint.benchmarks;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import java.util.SplittableRandom;

/** Made-up demand in a 100 × 100 square, split by the line y = 1.5x. */
final class Workload {
  static final double SLOPE = 1.5;

  final double[] xs;
  final double[] ys;
  final double[] weights;
  final LpNorm above;
  final LpNorm below;

  /**
   * Makes the demand.
   *
   * @param pair the norms above and below the line, such as {@code l2/l1}
   * @param shape uniform, clustered, heavy-tailed, grid, or turned (uniform with adjusted norms)
   */
  Workload(String pair, String shape, int size) {
    this(pair, shape, size, 2012);
  }

  Workload(String pair, String shape, int size, long seed) {
    boolean turned = shape.equals("turned");
    String[] names = pair.split("/", 2);
    above = turned ? plain(names[0]).scaled(1.2).turned(10) : plain(names[0]);
    below = turned ? plain(names[1]).scaled(1.1).turned(29) : plain(names[1]);
    xs = new double[size];
    ys = new double[size];
    weights = new double[size];
    SplittableRandom random = new SplittableRandom(seed);
    double[] centres = random.doubles(2 * 12, 10, 90).toArray();
    for (int i = 0; i < size; i++) {
      int cluster = 2 * random.nextInt(centres.length / 2);
      xs[i] = coordinate(shape, centres[cluster], random);
      ys[i] = coordinate(shape, centres[cluster + 1], random);
      // Pareto weights with an index of 1.1 have a mean, but no variance.
      weights[i] =
          shape.equals("heavy-tailed")
              ? Math.pow(1 - random.nextDouble(), -1 / 1.1)
              : random.nextInt(1, 11);
    }
  }

  private static LpNorm plain(String name) {
    return Norm.lp(
        name.equals("linf") ? Double.POSITIVE_INFINITY : Double.parseDouble(name.substring(1)));
  }

  private static double coordinate(String shape, double centre, SplittableRandom random) {
    return switch (shape) {
      case "uniform", "heavy-tailed", "turned" -> random.nextDouble(100);
      case "clustered" -> centre + 3 * random.nextGaussian();
      case "grid" -> random.nextInt(101);
      default -> throw new IllegalArgumentException("Unknown shape of demand: " + shape);
    };
  }

  Demand demand() {
    return Demand.of(xs, ys, weights);
  }

  SplitTerritory territory() {
    return Territory.split(Line.through(0, 0, 1, SLOPE), above, below);
  }

  /** Goes from the raw arrays to a solution. */
  Solution solve(Gatepoint gatepoint, Territory territory) {
    return gatepoint.solve(Problem.of(demand(), territory));
  }

  /** Goes from the raw arrays to a proven solution, and fails the benchmark on anything less. */
  Solution prove(Gatepoint gatepoint, Territory territory) {
    return proven(solve(gatepoint, territory));
  }

  static Solution proven(Solution solution) {
    if (solution.status() != Status.OPTIMAL) {
      throw new IllegalStateException("Not proven: " + solution);
    }
    return solution;
  }
}
