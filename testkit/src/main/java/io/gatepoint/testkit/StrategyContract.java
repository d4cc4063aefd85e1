package io.gatepoint.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.Region;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Strategy;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.core.GatepointBuilder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;

/**
 * What every {@link Strategy} must do. It is offered many small problems, with one norm or a line,
 * either routing, barriers and zones, and is tested on every one that it does not refuse.
 */
@Timeout(value = TimeLimits.SECONDS_PER_TEST, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class StrategyContract {
  /** The error of the brute-force costs. */
  private static final double ROUNDING = 1e-10;

  /** Creates the tests. */
  protected StrategyContract() {}

  /** Returns the strategy under test. */
  protected abstract Strategy strategy();

  /** Returns the solvers that the strategy names, unless they are registered on the class path. */
  protected List<RegionSolver> solvers() {
    return List.of();
  }

  /** Returns norms to try beside the ℓp norms, such as the ones that the strategy is made for. */
  protected List<Norm> norms() {
    return List.of();
  }

  @Test
  final void givesAReasonForEachRefusalAndOtherwiseCoversTheTerritory() {
    Strategy strategy = strategy();
    for (RegionProblem posed : problems()) {
      Territory territory = posed.problem().territory();
      Optional<String> refusal = strategy.refusal(territory);
      if (refusal.isPresent()) {
        assertFalse(refusal.get().isBlank(), "There is no reason for refusing " + territory);
        continue;
      }
      Set<Region> regions = strategy.solvers(territory).keySet();
      boolean bySides =
          !territory.regions().isEmpty()
              && regions.containsAll(List.of(Region.LEFT, Region.RIGHT))
              && !regions.contains(Region.PLANE);
      assertTrue(
          bySides || regions.equals(Set.of(Region.PLANE)),
          "The regions " + regions + " are not the whole of " + territory);
    }
  }

  @Test
  final void solvesWhatItAcceptsAtATrueCostAndBound() {
    Gatepoint gatepoint = gatepoint();
    for (RegionProblem posed : accepted()) {
      TimeLimits.run(TimeLimits.PER_PROBLEM, posed, () -> assertSolves(gatepoint, posed));
    }
  }

  @Test
  final void givesEveryThreadTheSameAnswers() throws InterruptedException {
    Strategy strategy = strategy();
    List<RegionProblem> accepted = accepted();
    Threads.assertSameAsAlone(
        () -> accepted.stream().map(it -> strategy.solvers(it.problem().territory())).toList());
  }

  private static void assertSolves(Gatepoint gatepoint, RegionProblem posed) {
    Solution solution;
    try {
      solution = gatepoint.solve(posed.problem());
    } catch (InvalidInputException | ProviderException e) {
      throw new AssertionError("In " + posed + ": " + e.getMessage(), e);
    }
    double cost = posed.cost(solution.site());
    assertEquals(cost, solution.cost(), ROUNDING * cost, "the cost in " + posed);
    assertTrue(
        solution.lowerBound() <= posed.optimum() * (1 + ROUNDING),
        "In %s the bound %s is above the optimum, %s"
            .formatted(posed, solution.lowerBound(), posed.optimum()));
  }

  private Gatepoint gatepoint() {
    Strategy strategy = strategy();
    GatepointBuilder builder = Gatepoint.builder().add(strategy).strategy(strategy.name());
    solvers().forEach(builder::add);
    return builder.strict(true).build();
  }

  // A strategy sees only the territory, so it cannot refuse an allowed area; its solvers do.
  private List<RegionProblem> problems() {
    return SampleProblems.with(norms()).stream()
        .filter(it -> it.region() == Region.PLANE && !it.problem().isRestricted())
        .toList();
  }

  private List<RegionProblem> accepted() {
    Strategy strategy = strategy();
    SearchCapture capture = new SearchCapture();
    List<RegionProblem> accepted =
        problems().stream()
            .filter(it -> strategy.refusal(it.problem().territory()).isEmpty())
            .filter(capture::canCost)
            .toList();
    assertFalse(accepted.isEmpty(), "The strategy refuses every territory; override norms().");
    return accepted;
  }
}
