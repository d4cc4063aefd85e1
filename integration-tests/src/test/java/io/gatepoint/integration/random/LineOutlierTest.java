package io.gatepoint.integration.random;

import static org.assertj.core.api.Assertions.assertThat;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One town and one far point under shortest routing, where merged demand gives weak bounds. */
class LineOutlierTest {
  /** An ordinary proof measures each point a few dozen times, and a stalled one without end. */
  private static final int MOST_LEGS_PER_POINT = 200;

  private static final Line LINE =
      Line.through(481460.61136608326, 5601926.0673744595, 402269.77335548855, 5492170.002187516);

  @ParameterizedTest
  @ValueSource(ints = {4999, 5000, 20_000})
  void proofTakesBoundedWorkOnBothSidesOfTheSizeAtWhichDemandIsMerged(int size) {
    Gatepoint gatepoint = Gatepoint.builder().strict(true).threads(1).build();
    Norm right = Norm.lp(1.48).scaled(1.000001);
    for (int seed = 0; seed < 4; seed++) {
      Demand demand = townAndOutlier(size, new Random(seed));
      Norm rationed = new RationedNorm(right, (long) MOST_LEGS_PER_POINT * size);

      Solution answer = gatepoint.solve(problem(demand, rationed));

      assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
      LineRandomTest.check(problem(demand, right), answer);
    }
  }

  private static Problem problem(Demand demand, Norm right) {
    return Problem.of(
        demand, Territory.split(LINE, Norm.lp(2), right).withRouting(Routing.SHORTEST));
  }

  private static Demand townAndOutlier(int size, Random random) {
    double[] xs =
        DoubleStream.generate(() -> 401_250 + 1000 * random.nextGaussian()).limit(size).toArray();
    double[] ys =
        DoubleStream.generate(() -> 5_490_000 + 1000 * random.nextGaussian()).limit(size).toArray();
    xs[0] = 2181341.2414974533;
    ys[0] = 8328869.338227916;
    return Demand.of(xs, ys, random.doubles(size, 0.01, 1.01).toArray());
  }

  /** A norm that fails once it has measured so many legs. */
  private static final class RationedNorm implements Norm {
    private final Norm norm;
    private long legsLeft;

    RationedNorm(Norm norm, long legs) {
      this.norm = norm;
      legsLeft = legs;
    }

    @Override
    public double length(double dx, double dy) {
      return norm.length(dx, dy);
    }

    @Override
    public double lengthAndGradient(double dx, double dy, double[] gradient) {
      if (legsLeft-- == 0) {
        throw new AssertionError("The search has stalled.");
      }
      return norm.lengthAndGradient(dx, dy, gradient);
    }
  }
}
