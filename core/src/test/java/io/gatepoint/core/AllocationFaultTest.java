package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Demand;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.AllocationResult;
import io.gatepoint.api.spi.AllocationSearch;
import io.gatepoint.api.spi.AllocationSolver;
import io.gatepoint.api.spi.Offer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mockito.Mockito;

class AllocationFaultTest {
  /** Two pairs of points, 2 apart within a pair. The best two sites cost 4. */
  private static final MultiSiteProblem PAIRS =
      MultiSiteProblem.of(
          Problem.of(
              Demand.of(new double[] {0, 2, 50, 52}, new double[4]), Territory.uniform(Norm.lp(2))),
          2);

  private static final List<Point> ROUGH = List.of(new Point(-9, 9), new Point(60, 5));

  private static GatepointBuilder preferring(Function<AllocationSearch, AllocationResult> solve) {
    AllocationSolver solver = Mockito.mock(AllocationSolver.class, Mockito.CALLS_REAL_METHODS);
    Mockito.when(solver.name()).thenReturn("mine");
    Mockito.when(solver.offer(Mockito.any())).thenReturn(Offer.proven(1));
    Mockito.when(solver.solve(Mockito.any())).then(call -> solve.apply(call.getArgument(0)));
    return Gatepoint.builder().add(solver).set("gatepoint.prefer.sites", "mine");
  }

  @Test
  void roughSitesAreFinishedAndCostedButNotCalledOptimal() {
    MultiSiteSolution plan =
        preferring(search -> AllocationResult.of(ROUGH, 0)).build().solve(PAIRS);

    assertThat(plan.cost()).isCloseTo(4, within(1e-9));
    assertThat(plan.status()).isEqualTo(Status.BEST_FOUND);
    assertThat(plan.providers()).startsWith("mine");
  }

  @Test
  void reportedSitesReachTheListenerAtTheirOwnCostAndAreNotKept() {
    List<Double> heard = new ArrayList<>();
    List<Point> beside = List.of(new Point(0, 1.5), new Point(50, 1.5));
    MultiSiteSolution plan =
        preferring(
                search -> {
                  while (heard.isEmpty() && !search.shouldStop()) {
                    search.report(beside);
                  }
                  return AllocationResult.of(ROUGH, 0);
                })
            .timeLimit(Duration.ofMinutes(1))
            .build()
            .solve(PAIRS, progress -> heard.add(progress.cost()));

    assertThat(heard).containsExactly(2 * (1.5 + 2.5), plan.cost());
    assertThat(plan.cost()).isCloseTo(4, within(1e-9));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault("lower bound 5", search -> AllocationResult.of(ROUGH, 5)),
        fault("lower bound 8", search -> AllocationResult.of(ROUGH, 0).withPrices(10, 1)),
        fault("NaN", search -> AllocationResult.of(ROUGH, Double.NaN)),
        fault("1 sites", search -> AllocationResult.of(ROUGH.subList(0, 1), 0)),
        fault("null", search -> null),
        fault(
            "out of ideas",
            search -> {
              throw new IllegalStateException("out of ideas");
            }));
  }

  private static Arguments fault(String words, Function<AllocationSearch, AllocationResult> solve) {
    return Arguments.of(words, solve);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultySolverIsNamedAndReplacedOrIsAnErrorIfStrict(
      String words, Function<AllocationSearch, AllocationResult> solve) {
    MultiSiteSolution plan = preferring(solve).build().solve(PAIRS);

    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.providers()).startsWith("relocation");
    assertThat(plan.warnings()).singleElement().asString().contains("'mine'", words);
    assertThatThrownBy(() -> preferring(solve).strict(true).build().solve(PAIRS))
        .isInstanceOf(ProviderException.class)
        .hasMessageContaining("'mine'");
  }

  @Test
  void thePlanNamesTheSolverThatWouldRun() {
    assertThat(Gatepoint.create().plan(PAIRS).choices())
        .anySatisfy(choice -> assertThat(choice.chosen()).hasValue("relocation"));
  }
}
