package io.gatepoint.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class CooperTest {
  @Test
  void reachesTheProvenOptimumOfASmallProblemFromSomeStart() {
    Workload workload = new Workload("l2/l2", "uniform", 40);
    Problem problem = Problem.of(workload.demand(), Territory.uniform(Norm.lp(2)));
    MultiSiteSolution best = Gatepoint.create().solve(MultiSiteProblem.of(problem, 3));

    Cooper peer = new Cooper(workload, 3, 1);
    double least = DoubleStream.generate(peer::run).limit(300).min().orElseThrow();

    assertEquals(Status.OPTIMAL, best.status());
    assertEquals(best.cost(), least, 1e-7 * least);
  }
}
