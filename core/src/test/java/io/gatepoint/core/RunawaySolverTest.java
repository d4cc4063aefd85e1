package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Solvers that pay no heed to the time limit. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunawaySolverTest {
  private static final Point ON_THE_LINE = new Point(6, 3);

  private static RegionSolver repeating(Region region, Consumer<Search> step) {
    return Providers.solver(
        "runaway",
        region,
        search -> {
          while (true) {
            step.accept(search);
          }
        });
  }

  private static Solution solve(RegionSolver solver, Problem problem) {
    return Gatepoint.builder().add(solver).timeLimit(Duration.ofMillis(300)).build().solve(problem);
  }

  private static void assertTrueCost(Problem problem, Solution solution) {
    assertThat(solution.cost())
        .isCloseTo(Gatepoint.create().cost(problem, solution.site()), within(1e-9));
  }

  static Stream<Consumer<Search>> evaluations() {
    return Stream.of(
        search -> search.cost(ON_THE_LINE),
        search -> search.convexCost().tangentAt(ON_THE_LINE),
        search -> search.throughGates(Side.RIGHT, ON_THE_LINE));
  }

  @ParameterizedTest
  @MethodSource("evaluations")
  void evaluatingOneSiteForEverEndsAtTheLimit(Consumer<Search> evaluation) {
    Solution solution = solve(repeating(Region.LINE, evaluation), Providers.PARLAR);

    assertThat(solution.status()).isEqualTo(Status.STOPPED);
    assertTrueCost(Providers.PARLAR, solution);
  }

  @Test
  void soDoesEvaluatingMergedDemand() {
    Random random = new Random(1);
    Demand demand = Demand.of(random.doubles(2000).toArray(), random.doubles(2000).toArray());
    Problem problem = Problem.of(demand, Territory.uniform(Norm.lp(2)));

    Solution solution = solve(repeating(Region.PLANE, it -> it.cost(it.start())), problem);

    assertThat(solution.status()).isEqualTo(Status.STOPPED);
    assertTrueCost(problem, solution);
  }

  @Test
  void aSolverThatSwallowsTheStopIsSetAside() {
    Consumer<Search> swallowing =
        search -> {
          try {
            search.cost(ON_THE_LINE);
          } catch (RuntimeException ignored) {
            // The flaw under test.
          }
        };

    Solution solution = solve(repeating(Region.LINE, swallowing), Providers.PARLAR);

    assertThat(solution.warnings()).anyMatch(it -> it.contains("'runaway' went on evaluating"));
    assertTrueCost(Providers.PARLAR, solution);
  }

  @Test
  void workThatCannotBeStoppedIsReportedByName() {
    RegionSolver sleeper =
        Providers.solver(
            "sleeper",
            Region.LINE,
            search -> {
              long end = System.nanoTime() + Duration.ofMillis(800).toNanos();
              while (System.nanoTime() < end) {
                LockSupport.parkNanos(end - System.nanoTime());
              }
              return RegionResult.of(ON_THE_LINE, 0).stopped();
            });

    Solution solution = solve(sleeper, Providers.PARLAR);

    assertThat(solution.warnings())
        .anyMatch(it -> it.contains("'sleeper' ran") && it.contains("past the time limit"));
  }
}
