package io.gatepoint.benchmarks;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.PreparedTerritory;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.core.Gatepoint;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Repeated calls on one prepared territory. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls prepare.
public class PreparedBenchmark {
  private static final int SITES = 10;

  @Param("l2/l1")
  public String pair;

  @Param("100000")
  public int size;

  private Demand demand;
  private PreparedTerritory prepared;
  private Point start;
  private double[] distances;
  private final SplittableRandom random = new SplittableRandom(2012);

  @Setup
  public void prepare() {
    Workload workload = new Workload(pair, "uniform", size);
    demand = workload.demand();
    prepared =
        Gatepoint.builder().strict(true).build().prepare(Problem.of(demand, workload.territory()));
    // As in alternation, the start is the best site for nearly the same points.
    Demand most = demand.subset(IntStream.range(size / 10, size).toArray());
    start = prepared.withDemand(most).solve(progress -> {}).site();
    distances = new double[size];
  }

  /** Costs are remembered by site, so each call needs new ones. Half are on each side. */
  private List<Point> newSites() {
    return IntStream.range(0, SITES)
        .mapToObj(k -> new Point(10 * k + random.nextDouble(), 72))
        .toList();
  }

  @Benchmark
  public double[] costs() {
    return prepared.costs(newSites());
  }

  @Benchmark
  public double[] distances() {
    for (Point site : newSites()) {
      prepared.distances(site, distances);
    }
    return distances;
  }

  @Benchmark
  public Solution repeatedSolve() {
    Solution solution = prepared.withDemand(demand).solve(start, Integer.MAX_VALUE);
    if (solution.status() != Status.OPTIMAL) {
      throw new IllegalStateException("Not proven: " + solution);
    }
    return solution;
  }
}
