package io.gatepoint.benchmarks;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import java.util.concurrent.TimeUnit;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A workload laid over ten degrees of longitude and latitude, and its yardstick. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls prepare.
public class GeodesicBenchmark {
  @Param("1000000")
  public int size;

  @Param("uniform")
  public String shape;

  private Demand demand;
  private Gatepoint gatepoint;

  @Setup
  public void prepare() {
    demand =
        new Workload("l2/l2", shape, size)
            .demand()
            .mapped(it -> new Point(it.x() / 10 - 8, it.y() / 10 + 35));
    gatepoint = Gatepoint.builder().strict(true).build();
  }

  @Benchmark
  public Solution geodesicMedian() {
    return Workload.proven(
        gatepoint.solve(
            Problem.of(demand, Territory.uniform(Norm.lp(2)), CoordinateSystem.LON_LAT)));
  }

  @Benchmark
  public double inversePass() {
    double sum = 0;
    for (int i = 0; i < demand.size(); i++) {
      sum +=
          demand.weight(i)
              * Geodesic.WGS84.Inverse(40, -3, demand.y(i), demand.x(i), GeodesicMask.DISTANCE).s12;
    }
    return sum;
  }
}
