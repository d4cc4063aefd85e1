package io.gatepoint.benchmarks;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Solution;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.core.GatepointBuilder;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The product and its two yardsticks on one workload. {@link Report} chooses the parameters. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls prepare.
public class SolveBenchmark {
  @Param("l2/l1")
  public String pair;

  @Param("100000")
  public int size;

  @Param("uniform")
  public String shape;

  /** direct, shortest or barrier. */
  @Param("direct")
  public String routing;

  /** default, or KEY=VALUE without the prefix; several are joined by semicolons. */
  @Param("default")
  public String policy;

  private Workload workload;
  private Gatepoint gatepoint;

  @Setup
  public void prepare() {
    workload = new Workload(pair, shape, size);
    GatepointBuilder builder = Gatepoint.builder().strict(true);
    for (String entry : policy.equals("default") ? new String[0] : policy.split(";", -1)) {
      String[] parts = entry.split("=", 2);
      builder.set("gatepoint." + parts[0], parts[1]);
    }
    gatepoint = builder.build();
  }

  private Territory territory() {
    SplitTerritory open = workload.territory();
    return switch (routing) {
      case "direct" -> open;
      case "shortest" -> open.withRouting(Routing.SHORTEST);
      case "barrier" ->
          open.withCrossings(
              List.of(new Point(10, 15), new Point(30, 45), new Point(44, 66), new Point(60, 90)));
      default -> throw new IllegalArgumentException("Unknown routing: " + routing);
    };
  }

  @Benchmark
  public Solution product() {
    return workload.prove(gatepoint, territory());
  }

  @Benchmark
  public Solution withoutCopy() {
    return gatepoint.solve(
        Problem.of(Demand.backedBy(workload.xs, workload.ys, workload.weights), territory()));
  }

  @Benchmark
  public Solution unproven() {
    return workload.solve(gatepoint, territory());
  }

  @Benchmark
  public double peer() {
    return new Peer(workload).solve();
  }

  @Benchmark
  public double plainPass() {
    return PlainPass.sum(workload, 41.5, 52.5);
  }
}
