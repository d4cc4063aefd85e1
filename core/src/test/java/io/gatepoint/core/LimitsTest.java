package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Demand;
import io.gatepoint.api.DistanceTable;
import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.NoPlanException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Objective;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Candidates, capacities and distance tables from Java. The demand is made up. */
class LimitsTest {
  private static final Gatepoint GATEPOINT = Gatepoint.builder().strict(true).build();
  private static final Territory PLAIN = Territory.uniform(Norm.lp(2));

  /** Points of weight 3, 3, 3 and 1 along a road, at 0, 10, 20 and 100. */
  private static final Problem ROAD =
      Problem.of(
          Demand.of(new double[] {0, 10, 20, 100}, new double[4], new double[] {3, 3, 3, 1}),
          PLAIN);

  private static Problem scattered(int points) {
    SplittableRandom random = new SplittableRandom(1);
    return Problem.of(
        Demand.of(
            random.doubles(points).toArray(),
            random.doubles(points).toArray(),
            random.doubles(points, 1, 3).toArray()),
        PLAIN);
  }

  @Test
  void aCallbackIsAskedOnceForEachSiteOnTheCallersThread() {
    List<String> asked = new ArrayList<>();
    Thread caller = Thread.currentThread();
    DistanceTable minutes =
        (site, demand) -> {
          asked.add(site.id() + (Thread.currentThread().equals(caller) ? "" : " elsewhere"));
          return site.id().equals("a") ? new double[] {0, 7} : new double[] {5, 0};
        };
    Demand demand = Demand.withoutPlaces(List.of("a", "b"), new double[] {2, 1});

    MultiSiteSolution plan =
        GATEPOINT.solve(MultiSiteProblem.of(demand, minutes, SiteCount.between(1, 2)));

    assertThat(asked).containsExactlyInAnyOrder("a", "b");
    assertThat(plan.alternatives().stream().map(MultiSiteSolution::cost)).containsExactly(7.0, 0.0);
    assertThat(plan.sites().get(0).hasPlace()).isFalse();
    assertThat(plan.routes().get(1).path()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, 1e200})
  void aDistanceThatIsNoneIsRefusedWithItsPair(double wrong) {
    MultiSiteProblem problem =
        MultiSiteProblem.of(ROAD, 1).withDistances((site, demand) -> new double[] {0, 0, wrong, 0});

    assertThatThrownBy(() -> GATEPOINT.solve(problem))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("to the point '3'");
  }

  @Test
  void aCallbacksOwnFailureReachesTheCaller() {
    IllegalStateException down = new IllegalStateException("The router is down.");
    DistanceTable failing =
        (site, demand) -> {
          throw down;
        };

    assertThatThrownBy(() -> GATEPOINT.solve(MultiSiteProblem.of(ROAD, 1).withDistances(failing)))
        .isSameAs(down);
  }

  @Test
  void aTableThatCannotFitInMemoryIsRefusedBeforeItIsMeasured() {
    MultiSiteProblem problem =
        MultiSiteProblem.of(scattered(200_000), 3).withObjective(Objective.MAX);

    assertThatThrownBy(() -> GATEPOINT.solve(problem))
        .hasMessageContainingAll("200,000 points", "GB", "fewer candidates");
  }

  @Test
  void demandWithoutCoordinatesIsRefusedForOneSite() {
    Demand demand = Demand.withoutPlaces(List.of("a"), new double[] {1});

    assertThatThrownBy(() -> GATEPOINT.solve(Problem.of(demand, PLAIN)))
        .hasMessageContaining("no coordinates");
  }

  @Test
  void freeSitesShareAPointThatNoneOfThemHolds() {
    Problem one =
        Problem.of(Demand.of(new double[] {5}, new double[] {5}, new double[] {10}), PLAIN);

    MultiSiteSolution plan =
        GATEPOINT.solve(MultiSiteProblem.of(one, 3).withCapacity(4).withSplitting());

    assertThat(plan.cost()).isZero();
    assertThat(plan.allocations()).hasSize(3);
    assertThat(plan.sites()).allSatisfy(site -> assertThat(site.load()).isLessThanOrEqualTo(4));
  }

  @Test
  void loadsThatAddUpButCannotBePackedAreProvenSoAndTheCountThatDoesIsNamed() {
    MultiSiteProblem problem = MultiSiteProblem.of(ROAD, 2).withCapacity(5);

    assertThatThrownBy(() -> GATEPOINT.solve(problem))
        .isInstanceOfSatisfying(
            NoPlanException.class,
            none -> {
              assertThat(none.isProven()).isTrue();
              assertThat(none.sufficientCount()).hasValue(3);
            });
    // Half of the middle point goes to each site, and the site at 20 also serves the far point.
    assertThat(GATEPOINT.solve(problem.withSplitting()).cost())
        .isCloseTo(2 * 10 + 1 * 10 + 80, within(1e-6));
  }

  @Test
  void capacitiesThatDoNotBindLeaveTheFreePlanProven() {
    MultiSiteSolution plan = GATEPOINT.solve(MultiSiteProblem.of(ROAD, 2).withCapacity(9));

    assertThat(plan.cost()).isCloseTo(60, within(1e-7));
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void existingSitesAloneAreProvenUnderTheirCapacities() {
    List<Facility> depots =
        List.of(
            Facility.of("west", new Point(0, 0)).withCapacity(6),
            Facility.of("east", new Point(100, 0)));

    MultiSiteSolution plan = GATEPOINT.solve(MultiSiteProblem.of(ROAD, 0).withExisting(depots));

    assertThat(plan.cost()).isEqualTo(3 * 10 + 3 * 80);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void anyCountOfFreeSitesOpensEnoughForTheLoad() {
    MultiSiteSolution plan =
        GATEPOINT.solve(
            MultiSiteProblem.of(ROAD, SiteCount.any()).withSiteCost(1000).withCapacity(4));

    assertThat(plan.count()).isEqualTo(3);
    assertThat(plan.cost()).isCloseTo(3080, within(1e-6));
    assertThat(plan.lowerBound()).isBetween(3000.0, plan.cost());
  }

  @Test
  void fractionsThatFillASiteExactlyFit() {
    Demand demand = Demand.of(new double[] {0, 1}, new double[2], new double[] {0.1, 0.2});
    MultiSiteProblem problem =
        MultiSiteProblem.of(Problem.of(demand, PLAIN), SiteCount.fewest()).withCapacity(0.3);

    assertThat(GATEPOINT.solve(problem).count()).isEqualTo(1);
  }

  @Test
  void withNoTimeAPlanStillKeepsItsLimitsAndClaimsNoBound() {
    MultiSiteProblem problem =
        MultiSiteProblem.of(scattered(300), 5).withDemandAsCandidates().withCapacity(150);

    MultiSiteSolution plan = GATEPOINT.withTimeLimit(Duration.ofNanos(1)).solve(problem);

    assertThat(plan.status()).isEqualTo(Status.STOPPED);
    assertThat(plan.lowerBound()).isZero();
    assertThat(plan.sites())
        .hasSize(5)
        .allSatisfy(site -> assertThat(site.load()).isLessThanOrEqualTo(150));
    assertThat(plan.warnings())
        .anyMatch(warning -> warning.contains("only 5 of the 300 candidates"));
  }

  @ParameterizedTest
  @EnumSource
  void theAnswerIsTheSameOnAnyNumberOfThreads(Objective objective) {
    MultiSiteProblem problem =
        MultiSiteProblem.of(scattered(1200), 6).withObjective(objective).withMaxDistance(0.35);
    Gatepoint quick = GATEPOINT.with("gatepoint.sites.effort", "0.05");

    MultiSiteSolution alone = quick.with("gatepoint.threads", "1").solve(problem);
    MultiSiteSolution shared = quick.with("gatepoint.threads", "4").solve(problem);

    assertThat(shared.allocations()).isEqualTo(alone.allocations());
    assertThat(shared.lowerBound()).isEqualTo(alone.lowerBound());
  }
}
