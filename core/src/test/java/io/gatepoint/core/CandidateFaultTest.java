package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gatepoint.api.Demand;
import io.gatepoint.api.DistanceTable;
import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.NoPlanException;
import io.gatepoint.api.ProviderException;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.Status;
import io.gatepoint.api.spi.CandidatePlan;
import io.gatepoint.api.spi.CandidatePlan.Share;
import io.gatepoint.api.spi.CandidateResult;
import io.gatepoint.api.spi.CandidateSolver;
import io.gatepoint.api.spi.Offer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mockito.Mockito;

class CandidateFaultTest {
  /** Each site holds two of the three points. The best plan opens the first two, and costs 12. */
  private static final MultiSiteProblem PROBLEM =
      MultiSiteProblem.of(
              Demand.withoutPlaces(List.of("a", "b", "c"), new double[] {1, 1, 1}),
              DistanceTable.of(
                  List.of("p", "q", "r"), new double[][] {{1, 2, 3}, {50, 10, 9}, {50, 20, 20}}),
              SiteCount.exactly(2))
          .withCandidates(Stream.of("p", "q", "r").map(Facility::named).toList())
          .withCapacity(2)
          .withMaxDistance(30);

  private static GatepointBuilder preferring(CandidateResult result) {
    CandidateSolver solver = Mockito.mock(CandidateSolver.class, Mockito.CALLS_REAL_METHODS);
    Mockito.when(solver.name()).thenReturn("mine");
    Mockito.when(solver.offer(Mockito.any())).thenReturn(Offer.proven(1));
    Mockito.when(solver.solve(Mockito.any())).thenReturn(result);
    return Gatepoint.builder().add(solver).set("gatepoint.prefer.candidates", "mine");
  }

  private static CandidateResult result(double bound, List<Integer> sites, Share... shares) {
    return CandidateResult.of(new CandidatePlan(sites, List.of(shares)), bound);
  }

  @Test
  void aPlanIsCostedByCoreAndNotCalledOptimalWithoutItsBound() {
    MultiSiteSolution plan =
        preferring(result(5, List.of(0, 2), new Share(2, 2, 1))).build().solve(PROBLEM);

    assertThat(plan.cost()).isEqualTo(23);
    assertThat(plan.lowerBound()).isEqualTo(5);
    assertThat(plan.status()).isEqualTo(Status.BEST_FOUND);
    assertThat(plan.providers()).containsExactly("mine");
  }

  @Test
  void notFindingAPlanIsKeptApartFromProvingThatThereIsNone() {
    assertThatThrownBy(() -> preferring(CandidateResult.noneFound()).build().solve(PROBLEM))
        .isInstanceOfSatisfying(
            NoPlanException.class, none -> assertThat(none.isProven()).isFalse())
        .hasMessageContainingAll("No plan was found", "one may exist", "effort");
  }

  static Stream<Arguments> faults() {
    List<Integer> both = List.of(0, 1);
    Share last = new Share(2, 1, 1);
    return Stream.of(
        Arguments.of("lower bound 13", result(13, both, last)),
        Arguments.of("NaN", result(Double.NaN, both, last)),
        Arguments.of("3 sites are needed", result(0, both, last).withLeastCount(3)),
        Arguments.of("opened [0]", result(0, List.of(0))),
        Arguments.of("opened [0, 0]", result(0, List.of(0, 0))),
        Arguments.of("opened [0, 7]", result(0, List.of(0, 7))),
        Arguments.of("overloads 'p'", result(0, both)),
        Arguments.of("'a' from out of reach", result(0, both, new Share(0, 1, 1))),
        Arguments.of("splits 'c'", result(0, both, new Share(2, 0, 0.5), new Share(2, 1, 0.5))),
        Arguments.of("serves 2.0 of 'c'", result(0, both, last, last)),
        Arguments.of("no share", result(0, both, new Share(2, 2, 1))),
        Arguments.of("null", null));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultySolverIsNamedAndReplacedOrIsAnErrorIfStrict(String words, CandidateResult result) {
    MultiSiteSolution plan = preferring(result).build().solve(PROBLEM);

    assertThat(plan.cost()).isEqualTo(12);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.warnings()).singleElement().asString().contains("'mine'", words);
    assertThatThrownBy(() -> preferring(result).strict(true).build().solve(PROBLEM))
        .isInstanceOf(ProviderException.class);
  }

  @Test
  void thePlanNamesTheSolverThatWouldRun() {
    assertThat(Gatepoint.create().plan(PROBLEM).choices())
        .anySatisfy(choice -> assertThat(choice.chosen()).hasValue("lagrangian"));
  }
}
