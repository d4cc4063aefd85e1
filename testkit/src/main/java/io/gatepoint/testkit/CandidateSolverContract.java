package io.gatepoint.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gatepoint.api.Demand;
import io.gatepoint.api.DistanceTable;
import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.NoPlanException;
import io.gatepoint.api.Objective;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.spi.CandidateSolver;
import io.gatepoint.core.Gatepoint;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;

/**
 * What every {@link CandidateSolver} must do. It is offered small tables that are neither symmetric
 * nor complete, with each objective, with and without capacities and an existing site, and is
 * tested on every one that it does not decline. It need not find the best plan, but its plan must
 * keep the limits and its bound must be true.
 */
@Timeout(value = TimeLimits.SECONDS_PER_TEST, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class CandidateSolverContract {
  private static final double ROUNDING = 1e-10;
  private static final int POINTS = 7;
  private static final int SITES = 5;
  private static final int PROBLEMS = 60;
  private static final List<Objective> OBJECTIVES = List.of(Objective.values());
  private static final double NO_WAY = Double.POSITIVE_INFINITY;

  /** Creates the tests. */
  protected CandidateSolverContract() {}

  /** Returns the solver under test. */
  protected abstract CandidateSolver solver();

  @Test
  final void keepsTheLimitsAndGivesATrueBound() {
    checkBounds(gatepoint());
  }

  @Test
  final void claimsNothingFalseWithNoTime() {
    checkBounds(gatepoint().withTimeLimit(Duration.ofNanos(1)));
  }

  @Test
  final void givesEveryThreadTheSameAnswers() throws InterruptedException {
    Gatepoint gatepoint = gatepoint();
    List<MultiSiteProblem> few = accepted().stream().limit(12).toList();
    Threads.assertSameAsAlone(
        () -> few.stream().map(problem -> bound(gatepoint, problem)).toList());
  }

  private void checkBounds(Gatepoint gatepoint) {
    for (MultiSiteProblem problem : accepted()) {
      TimeLimits.run(
          TimeLimits.PER_PROBLEM,
          problem,
          () -> {
            double bound = bound(gatepoint, problem);
            double optimum = optimum(problem);
            assertTrue(
                bound <= optimum * (1 + ROUNDING),
                "In %s the bound %s is above the optimum, %s".formatted(problem, bound, optimum));
          });
    }
  }

  /** Gatepoint itself checks the plan against the limits. */
  private static double bound(Gatepoint gatepoint, MultiSiteProblem problem) {
    try {
      return gatepoint.solve(problem).lowerBound();
    } catch (NoPlanException none) {
      return none.isProven() ? NO_WAY : 0;
    } catch (InvalidInputException | ProviderException e) {
      throw new AssertionError("In " + problem + ": " + e.getMessage(), e);
    }
  }

  /**
   * Every problem opens two sites in all. This tries each pair, and each way to share the points.
   */
  private static double optimum(MultiSiteProblem problem) {
    Demand demand = problem.base().demand();
    List<double[]> rows =
        Stream.concat(problem.existing().stream(), problem.candidates().stream())
            .map(site -> problem.distances().orElseThrow().from(site, demand))
            .toList();
    double least = NO_WAY;
    for (int first = 0; first < (problem.existing().isEmpty() ? SITES : 1); first++) {
      for (int second = first + 1; second < SITES; second++) {
        for (int set = 0; set < 1 << POINTS; set++) {
          least = Math.min(least, cost(problem, set, rows.get(first), rows.get(second)));
        }
      }
    }
    return least;
  }

  private static double cost(MultiSiteProblem problem, int set, double[] first, double[] second) {
    double[] loads = new double[2];
    double cost = 0;
    for (int i = 0; i < POINTS; i++) {
      double weight = problem.base().demand().weight(i);
      double distance = (set >> i & 1) == 0 ? first[i] : second[i];
      loads[set >> i & 1] += weight;
      cost =
          switch (problem.objective()) {
            case SUM -> cost + weight * distance;
            case MAX -> Math.max(cost, distance);
            case COVER -> cost + (distance > problem.maxDistance().orElseThrow() ? weight : 0);
          };
    }
    return Math.max(loads[0], loads[1]) > problem.capacity().orElse(NO_WAY) ? NO_WAY : cost;
  }

  private static MultiSiteProblem problem(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Demand demand =
        Demand.withoutPlaces(
            IntStream.range(0, POINTS).mapToObj(i -> "point " + i).toList(),
            random.ints(POINTS, 1, 6).asDoubleStream().toArray());
    List<String> ids = IntStream.range(0, SITES).mapToObj(j -> "site " + j).toList();
    double[][] rows = new double[SITES][POINTS];
    for (double[] row : rows) {
      Arrays.setAll(row, i -> random.nextInt(6) == 0 ? NO_WAY : random.nextDouble(100));
    }
    List<Facility> sites = ids.stream().map(Facility::named).toList();
    int existing = random.nextInt(2);
    MultiSiteProblem problem =
        MultiSiteProblem.of(demand, DistanceTable.of(ids, rows), SiteCount.exactly(2 - existing))
            .withExisting(sites.subList(0, existing))
            .withCandidates(sites.subList(existing, SITES))
            .withObjective(OBJECTIVES.get(seed % OBJECTIVES.size()));
    if (problem.objective() == Objective.COVER) {
      return problem.withMaxDistance(30);
    }
    return random.nextBoolean() ? problem.withCapacity(0.55 * demand.totalWeight()) : problem;
  }

  private Gatepoint gatepoint() {
    CandidateSolver solver = solver();
    return Gatepoint.builder()
        .add(solver)
        .set("gatepoint.prefer.candidates", solver.name())
        .strict(true)
        .build();
  }

  private List<MultiSiteProblem> accepted() {
    CandidateSolver solver = solver();
    List<MultiSiteProblem> accepted =
        IntStream.range(0, PROBLEMS)
            .mapToObj(CandidateSolverContract::problem)
            .filter(it -> solver.offer(it).refusal().isEmpty())
            .toList();
    assertFalse(accepted.isEmpty(), "The solver declines every problem.");
    return accepted;
  }
}
