package io.gatepoint.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.PreparedTerritory;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.AllocationSolver;
import io.gatepoint.core.Gatepoint;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;

/**
 * What every {@link AllocationSolver} must do. It is offered small problems with one norm, a line
 * under either routing and a barrier, with and without an existing site, and is tested on every one
 * that it does not decline. It need not find the best plan, but its bound must be true.
 */
@Timeout(value = TimeLimits.SECONDS_PER_TEST, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class AllocationSolverContract {
  private static final double ROUNDING = 1e-10;
  private static final int SITES = 2;
  private static final Facility EXISTING = Facility.of("existing", new Point(5.5, 5));

  /** Creates the tests. */
  protected AllocationSolverContract() {}

  /** Returns the solver under test. */
  protected abstract AllocationSolver solver();

  /** Returns norms to try beside the ℓp norms, such as the ones that the solver is made for. */
  protected List<Norm> norms() {
    return List.of();
  }

  @Test
  final void givesTheSitesAskedForAndATrueBound() {
    Gatepoint gatepoint = gatepoint();
    for (MultiSiteProblem problem : accepted()) {
      TimeLimits.run(
          TimeLimits.PER_PROBLEM,
          problem,
          () -> {
            double bound = solve(gatepoint, problem).lowerBound();
            double optimum = optimum(gatepoint, problem);
            assertTrue(
                bound <= optimum * (1 + ROUNDING),
                "In %s the bound %s is above the optimum, %s".formatted(problem, bound, optimum));
          });
    }
  }

  @Test
  final void givesSitesEvenWithNoTime() {
    Gatepoint hurried = gatepoint().withTimeLimit(Duration.ofNanos(1));
    for (MultiSiteProblem problem : accepted()) {
      TimeLimits.run(
          TimeLimits.PER_PROBLEM,
          problem,
          () -> assertEquals(SITES, solve(hurried, problem).count(), "the sites in " + problem));
    }
  }

  @Test
  final void givesEveryThreadTheSameAnswers() throws InterruptedException {
    Gatepoint gatepoint = gatepoint();
    List<MultiSiteProblem> few = accepted().stream().limit(4).toList();
    Threads.assertSameAsAlone(
        () ->
            few.stream()
                .map(problem -> solve(gatepoint, problem))
                .map(it -> List.of(it.lowerBound(), it.sites()))
                .toList());
  }

  private static MultiSiteSolution solve(Gatepoint gatepoint, MultiSiteProblem problem) {
    try {
      return gatepoint.solve(problem);
    } catch (InvalidInputException | ProviderException e) {
      throw new AssertionError("In " + problem + ": " + e.getMessage(), e);
    }
  }

  /** Tries every way to share the points between two new sites and the existing one. */
  private static double optimum(Gatepoint gatepoint, MultiSiteProblem problem) {
    PreparedTerritory prepared = gatepoint.prepare(problem.base());
    Demand demand = problem.base().demand();
    double[] fromNew = new double[1 << demand.size()];
    double[] fromExisting = new double[fromNew.length];
    for (int set = 1; set < fromNew.length; set++) {
      int[] points =
          BitSet.valueOf(new long[] {set}).stream().filter(i -> demand.weight(i) > 0).toArray();
      if (points.length > 0) {
        PreparedTerritory part = prepared.withDemand(demand.subset(points));
        fromNew[set] = part.solve(step -> {}).cost();
        fromExisting[set] =
            problem.existing().isEmpty()
                ? Double.POSITIVE_INFINITY
                : part.evaluate(EXISTING.place()).cost();
      }
    }
    double least = Double.POSITIVE_INFINITY;
    int all = fromNew.length - 1;
    for (int first = 0; first <= all; first++) {
      for (int second = 0; second <= all; second++) {
        double cost = fromNew[first] + fromNew[second] + fromExisting[all & ~first & ~second];
        least = Math.min(least, cost);
      }
    }
    return least;
  }

  private Gatepoint gatepoint() {
    AllocationSolver solver = solver();
    return Gatepoint.builder()
        .add(solver)
        .set("gatepoint.prefer.sites", solver.name())
        .strict(true)
        .build();
  }

  private List<MultiSiteProblem> accepted() {
    AllocationSolver solver = solver();
    List<MultiSiteProblem> accepted =
        SampleProblems.with(norms()).stream()
            .filter(it -> it.region() == Region.PLANE)
            .map(RegionProblem::problem)
            .filter(it -> !it.isRestricted() && it.territory().zones().isEmpty())
            .map(it -> MultiSiteProblem.of(it, SITES))
            .flatMap(it -> Stream.of(it, it.withExisting(List.of(EXISTING))))
            .filter(it -> solver.offer(it).refusal().isEmpty())
            .toList();
    assertFalse(accepted.isEmpty(), "The solver declines every problem; override norms().");
    return accepted;
  }
}
