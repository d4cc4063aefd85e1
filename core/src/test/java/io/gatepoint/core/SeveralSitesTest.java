package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Line;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Norm;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SeveralSitesTest {
  private static final Gatepoint GATEPOINT = Gatepoint.builder().strict(true).build();
  private static final Territory OPEN = Territory.uniform(Norm.lp(2));

  /** Three towns on a line, each a heavy point with a light one 1 away. A site in each costs 3. */
  private static final Problem TOWNS =
      Problem.of(
          Reference.demand(
                  new double[] {0, 0, 5},
                  new double[] {1, 0, 1},
                  new double[] {100, 0, 4},
                  new double[] {101, 0, 1},
                  new double[] {300, 0, 3},
                  new double[] {301, 0, 1},
                  new double[] {310, 0, 0})
              .withIds(List.of("a", "b", "c", "d", "e", "f", "empty")),
          OPEN);

  private static Problem scattered(int size, Territory territory) {
    SplittableRandom random = new SplittableRandom(size);
    return Problem.of(
        Demand.of(
            random.doubles(size, 0, 100).toArray(),
            random.doubles(size, 0, 100).toArray(),
            random.doubles(size, 1, 5).toArray()),
        territory);
  }

  private static List<Point> places(MultiSiteSolution plan) {
    return plan.sites().stream().map(PlannedSite::place).toList();
  }

  @Test
  void aPlanSaysWhatEachSiteServes() {
    MultiSiteSolution plan = GATEPOINT.solve(MultiSiteProblem.of(TOWNS, 3));

    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.cost()).isEqualTo(3);
    assertThat(plan.sites()).extracting(PlannedSite::id).containsExactly("1", "2", "3");
    assertThat(places(plan)).containsExactly(new Point(0, 0), new Point(100, 0), new Point(300, 0));
    PlannedSite last = plan.sites().get(2);
    assertThat(List.of((double) last.points(), last.weight(), last.cost(), last.farthest()))
        .containsExactly(3.0, 4.0, 1.0, 1.0);
    assertThat(last.nearestPoint()).hasValue(4);
    assertThat(last.farthestPoint()).as("the point of no weight does not count").hasValue(5);
    assertThat(plan.routes())
        .extracting(Route::id)
        .containsExactly("a", "b", "c", "d", "e", "f", "empty");
    assertThat(plan.routes())
        .extracting(Route::weight)
        .containsExactly(5.0, 1.0, 4.0, 1.0, 3.0, 1.0, 0.0);
    assertThat(plan.routes().get(6).distance()).isEqualTo(10);
  }

  @Test
  void existingSitesStayKeepTheirIdsAndCostNothing() {
    MultiSiteProblem problem =
        MultiSiteProblem.of(TOWNS, SiteCount.between(0, 2))
            .withExisting(List.of(Facility.of("1", new Point(0, 0))))
            .withSiteCost(600);

    MultiSiteSolution plan = GATEPOINT.solve(problem);

    assertThat(plan.existingCost()).hasValue(1703);
    assertThat(plan.alternatives())
        .extracting(MultiSiteSolution::cost)
        .containsExactly(1703.0, 503.0 + 600, 3.0 + 1200);
    assertThat(plan.count()).isEqualTo(1);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.sites()).extracting(PlannedSite::id).containsExactly("1", "2");
  }

  @ParameterizedTest
  @CsvSource({"0.5, 6, 3", "10, 3, 33", "600, 2, 1702", "5000, 1, 6401"})
  void anyCountIsTheOneThatCostsLeast(double siteCost, int count, double cost) {
    MultiSiteSolution plan =
        GATEPOINT.solve(MultiSiteProblem.of(TOWNS, SiteCount.any()).withSiteCost(siteCost));

    assertThat(plan.count()).isEqualTo(count);
    assertThat(plan.cost()).isCloseTo(cost, within(1e-9 * cost));
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aRangeEndsAtASiteForEachPlace() {
    MultiSiteSolution plan = GATEPOINT.solve(MultiSiteProblem.of(TOWNS, SiteCount.between(5, 9)));

    assertThat(plan.alternatives()).extracting(MultiSiteSolution::count).containsExactly(5, 6);
    assertThat(plan.cost()).isZero();
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.warnings()).singleElement().asString().contains("only 6 places");
  }

  @Test
  void aSiteThatServesNobodyIsNamed() {
    MultiSiteProblem problem =
        MultiSiteProblem.of(TOWNS, 3).withExisting(List.of(Facility.of("moon", new Point(0, 1e6))));

    assertThat(GATEPOINT.solve(problem).warnings())
        .singleElement()
        .asString()
        .contains("'moon' serves no");
  }

  static Stream<Arguments> nonsense() {
    Facility depot = Facility.of("d", new Point(0, 0));
    return Stream.of(
        refusal("only 6 places", () -> MultiSiteProblem.of(TOWNS, 7)),
        refusal("nobody is served", () -> MultiSiteProblem.of(TOWNS, 0)),
        refusal("is -1", () -> MultiSiteProblem.of(TOWNS, -1)),
        refusal("backwards", () -> MultiSiteProblem.of(TOWNS, SiteCount.between(3, 2))),
        refusal("over 200 counts", () -> MultiSiteProblem.of(TOWNS, SiteCount.between(1, 500))),
        refusal("Without a site cost", () -> MultiSiteProblem.of(TOWNS, SiteCount.any())),
        refusal("cost is NaN", () -> MultiSiteProblem.of(TOWNS, 1).withSiteCost(Double.NaN)),
        refusal(
            "the id 'd'", () -> MultiSiteProblem.of(TOWNS, 1).withExisting(List.of(depot, depot))));
  }

  private static Arguments refusal(String words, Supplier<MultiSiteProblem> problem) {
    return Arguments.of(words, problem);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("nonsense")
  void nonsenseIsRefusedWithItsCause(String words, Supplier<MultiSiteProblem> problem) {
    assertThatThrownBy(() -> GATEPOINT.solve(problem.get()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource({"300, 7", "900, 70", "40000, 3"})
  void theAnswerIsTheSameOnAnyNumberOfThreads(int points, int sites) {
    Territory split = Territory.split(Line.through(0, 20, 100, 70), Norm.lp(1), Norm.lp(2));
    MultiSiteProblem problem = MultiSiteProblem.of(scattered(points, split), sites);
    Gatepoint hasty = GATEPOINT.with("gatepoint.sites.effort", "0.02");

    MultiSiteSolution alone = hasty.with("gatepoint.threads", "1").solve(problem);
    MultiSiteSolution together = hasty.with("gatepoint.threads", "5").solve(problem);

    assertThat(places(together)).isEqualTo(places(alone));
    assertThat(together.cost()).isEqualTo(alone.cost());
    assertThat(together.lowerBound()).isEqualTo(alone.lowerBound());
  }

  @Test
  void anInterruptGivesAWholePlanAtItsTrueCost() {
    Problem problem = scattered(2000, OPEN);
    Thread.currentThread().interrupt();

    MultiSiteSolution plan =
        GATEPOINT.solve(MultiSiteProblem.of(problem, SiteCount.between(20, 22)));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(plan.status()).isEqualTo(Status.STOPPED);
    assertThat(plan.count()).isEqualTo(20);
    assertThat(plan.warnings()).anyMatch(warning -> warning.contains("counts from 21 on"));
    assertThat(plan.routes().stream().mapToDouble(it -> it.weight() * it.distance()).sum())
        .isCloseTo(plan.cost(), within(1e-12 * plan.cost()));
  }

  @Test
  void theTimeLimitEndsAnEffortThatWouldTakeHours() {
    Gatepoint limited =
        GATEPOINT.with("gatepoint.sites.effort", "1000").withTimeLimit(Duration.ofMillis(100));

    MultiSiteSolution plan = limited.solve(MultiSiteProblem.of(scattered(5000, OPEN), 200));

    assertThat(plan.status()).isEqualTo(Status.STOPPED);
    assertThat(plan.count()).isEqualTo(200);
  }

  @Test
  void theListenerHearsOfBetterPlansOnTheCallersThreadAndMayEndTheSolve() {
    MultiSiteProblem problem = MultiSiteProblem.of(scattered(60, OPEN), 4).withSiteCost(7);
    Thread caller = Thread.currentThread();
    List<Double> costs = new ArrayList<>();
    RuntimeException enough = new IllegalStateException("enough");

    MultiSiteSolution plan =
        GATEPOINT.solve(
            problem,
            step -> {
              assertThat(Thread.currentThread()).isSameAs(caller);
              costs.add(step.cost());
            });

    assertThat(costs).isSortedAccordingTo(Comparator.reverseOrder()).endsWith(plan.cost());
    assertThatThrownBy(
            () ->
                GATEPOINT.solve(
                    problem,
                    step -> {
                      throw enough;
                    }))
        .isSameAs(enough);
  }

  @Test
  void aSiteOnABarrierServesFromOneBankOnly() {
    Territory river =
        Territory.split(Line.through(0, 0, 1, 0), Norm.lp(2), Norm.lp(2))
            .withCrossings(List.of(new Point(40, 0)));
    Demand banks =
        Reference.demand(new double[] {0, 30, 3}, new double[] {0, -9, 1}, new double[] {90, 0, 1});
    MultiSiteProblem problem =
        MultiSiteProblem.of(Problem.of(banks, river), 0)
            .withExisting(
                List.of(
                    Facility.of("quay", new Point(0, 0)), Facility.of("far", new Point(90, 0))));

    MultiSiteSolution plan = GATEPOINT.solve(problem);

    // On the north bank, the point in the south goes 41 to the bridge and 40 back.
    assertThat(plan.cost()).isEqualTo(3 * 30 + 81);
    assertThat(plan.routes()).extracting(Route::distance).containsExactly(30.0, 81.0, 0.0);
  }

  @Test
  void largeDemandHasABoundThatABetterSearchCannotBeat() {
    for (Territory territory :
        List.of(OPEN, Territory.split(Line.through(0, 20, 100, 70), Norm.lp(1), Norm.lp(2)))) {
      MultiSiteProblem problem =
          MultiSiteProblem.of(scattered(20_000, territory), 4)
              .withExisting(List.of(Facility.of("old", new Point(30, 30))));

      MultiSiteSolution hasty = GATEPOINT.with("gatepoint.sites.effort", "0.01").solve(problem);
      MultiSiteSolution usual = GATEPOINT.solve(problem);

      assertThat(hasty.lowerBound()).isPositive().isLessThanOrEqualTo(usual.cost());
      assertThat(usual.lowerBound()).isBetween(0.99 * usual.cost(), hasty.cost());
    }
  }
}
