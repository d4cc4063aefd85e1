package io.gatepoint.core;

import static io.gatepoint.core.Providers.PARLAR;
import static io.gatepoint.core.Providers.PARLAR_OPTIMUM;
import static io.gatepoint.core.Providers.choice;
import static io.gatepoint.core.Providers.lazySolver;
import static io.gatepoint.core.Providers.parlar;
import static io.gatepoint.core.Providers.solver;
import static io.gatepoint.core.Providers.strategy;
import static io.gatepoint.core.Providers.verdict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.when;

import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Strategy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
  private static final Problem MIRRORED = parlar(Norm.lp(2), Norm.lp(1));

  private static String chosen(GatepointBuilder builder, Problem problem, String job) {
    return choice(builder.build(), problem, job).chosen().orElseThrow();
  }

  private static RegionSolver offering(String name, Offer offer) {
    RegionSolver solver = lazySolver(name, Region.LEFT);
    doReturn(offer).when(solver).offer(argThat(task -> task.region() == Region.LEFT));
    return solver;
  }

  @Test
  void theCheapestProofWinsAndThePlanSaysWhyTheOthersDoNot() {
    Gatepoint gatepoint =
        Gatepoint.builder()
            .add(offering("guess", Offer.heuristic(0)))
            .add(offering("slow", Offer.proven(3)))
            .add(offering("swift", Offer.proven(1)))
            .add(offering("picky", Offer.declined("needs a full moon")))
            .add(offering("banned", Offer.proven(0)))
            .set("gatepoint.forbid.regions", "banned")
            .build();

    Plan.Choice left = choice(gatepoint, PARLAR, "left");

    assertThat(left.chosen()).contains("swift");
    assertThat(verdict(left, "guess")).contains("does not prove");
    assertThat(verdict(left, "slow")).contains("3.0 times as long");
    assertThat(verdict(left, "picky")).isEqualTo("needs a full moon");
    assertThat(verdict(left, "banned")).isEqualTo("is forbidden by gatepoint.forbid.regions");
  }

  @Test
  void thePlanIsWhatRuns() {
    Gatepoint gatepoint = Gatepoint.create();
    Solution solution = gatepoint.solve(PARLAR);

    assertThat(gatepoint.plan(PARLAR).choices())
        .extracting(Plan.Choice::job)
        .containsExactly("strategy", "gates", "line", "right", "left");
    assertThat(solution.providers()).contains(choice(gatepoint, PARLAR, "gates").chosen().get());
    assertThat(solution.solvers())
        .isNotEmpty()
        .allSatisfy(
            (region, name) ->
                assertThat(choice(gatepoint, PARLAR, region.toString()).chosen()).contains(name));
  }

  @ParameterizedTest
  @CsvSource({"alpha, beta", "beta, alpha"})
  void aTieGoesByNameWhicheverCameFirst(String first, String second) {
    GatepointBuilder builder =
        Gatepoint.builder()
            .add(lazySolver(first, Region.LEFT))
            .add(lazySolver(second, Region.LEFT));

    assertThat(chosen(builder, PARLAR, "left")).isEqualTo("alpha");
  }

  @ParameterizedTest
  @CsvSource({"prefer, bracket", "forbid, l1"})
  void aRuleForANormPairHoldsForThatPairAlone(String verb, String name) {
    GatepointBuilder builder =
        Gatepoint.builder().set("gatepoint." + verb + ".gates.l1/l1.5", name);

    assertThat(chosen(builder, parlar(Norm.lp(1), Norm.lp(1.5)), "gates")).isEqualTo("bracket");
    assertThat(chosen(builder, parlar(Norm.lp(1).scaled(2).turned(9), Norm.lp(1.5)), "gates"))
        .isEqualTo("bracket");
    assertThat(chosen(builder, parlar(Norm.lp(1.5), Norm.lp(1)), "gates")).isEqualTo("l1");
    assertThat(chosen(builder, PARLAR, "gates")).isEqualTo("l1");
  }

  @Test
  void aRuleForARegionHoldsForThatRegionAlone() {
    GatepointBuilder builder = Gatepoint.builder().set("gatepoint.forbid.left", "l1-mesh");

    assertThat(chosen(builder, PARLAR, "left")).isNotEqualTo("l1-mesh");
    assertThat(chosen(builder, MIRRORED, "right")).isEqualTo("l1-mesh");
  }

  @Test
  void theMostSpecificPreferenceComesFirstAndAProhibitionBeatsThemAll() {
    GatepointBuilder builder = Gatepoint.builder();
    for (String name : List.of("a", "b", "c", "d")) {
      builder.add(offering(name, Offer.heuristic(1e9)));
    }
    builder
        .set("gatepoint.prefer.regions", "a")
        .set("gatepoint.prefer.left", "b")
        .set("gatepoint.prefer.regions.l1/*", "c")
        .set("gatepoint.prefer.left.l1/l2", "D");

    assertThat(choice(builder.build(), PARLAR, "left").candidates())
        .extracting(Plan.Candidate::name)
        .startsWith("d", "c", "b", "a", "l1-mesh");
    assertThat(chosen(builder.set("gatepoint.forbid.regions", "d"), PARLAR, "left")).isEqualTo("c");
  }

  @Test
  void aPreferredProviderThatDeclinesIsPassedOver() {
    GatepointBuilder builder = Gatepoint.builder().set("gatepoint.prefer.gates", "linf, bracket");

    assertThat(chosen(builder, PARLAR, "gates")).isEqualTo("bracket");
  }

  @Test
  void aPreferredHeuristicRunsAndItsAnswerIsNotCalledOptimal() {
    Solution solution =
        Gatepoint.builder()
            .add(offering("guess", Offer.heuristic(0)))
            .set("gatepoint.prefer.left", "guess")
            .build()
            .solve(PARLAR);

    assertThat(solution.solvers()).containsEntry(Region.LEFT, "guess");
    assertThat(solution.status()).isEqualTo(Status.BEST_FOUND);
    assertThat(solution.lowerBound()).isZero();
  }

  @Test
  void forbiddingEveryValidProviderIsRefusedWithEachOnesReason() {
    Gatepoint gatepoint = Gatepoint.builder().set("gatepoint.forbid.gates", "bracket,l1").build();

    assertThatThrownBy(() -> gatepoint.solve(PARLAR))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("bracket is forbidden by gatepoint.forbid.gates", "linf needs");
  }

  @Test
  void aStrategyRunsItsOwnSolversUnderItsOwnName() {
    Solution solution =
        Gatepoint.builder()
            .add(solver("hunch", Region.PLANE, search -> RegionResult.of(new Point(9, 4.5), 0)))
            .add(strategy("mine", Map.of(Region.PLANE, "hunch")))
            .build()
            .withStrategy("mine")
            .solve(PARLAR);

    assertThat(solution.strategy()).isEqualTo("mine");
    assertThat(solution.solvers()).isEqualTo(Map.of(Region.PLANE, "hunch"));
    assertThat(solution.cost()).isCloseTo(PARLAR_OPTIMUM, within(1e-9));
    assertThat(solution.status()).isEqualTo(Status.BEST_FOUND);
  }

  @Test
  void anInvalidStrategyIsRefusedWithTheReasonAndTheValidOnes() {
    Map<Region, String> cuts =
        Map.of(Region.LEFT, "cutting-planes", Region.RIGHT, "cutting-planes");
    Strategy picky = strategy("picky", cuts);
    when(picky.refusal(any())).thenReturn(Optional.of("needs l7 on one side"));
    Gatepoint gatepoint =
        Gatepoint.builder()
            .add(picky)
            .add(strategy("plain", cuts))
            .add(strategy("lost", Map.of(Region.PLANE, "cplex")))
            .build();

    assertThat(gatepoint.strategies(PARLAR))
        .startsWith("auto")
        .contains("plain")
        .doesNotContain("picky", "lost");
    assertThatThrownBy(() -> gatepoint.withStrategy("picky").solve(PARLAR))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("'picky' needs l7 on one side", "Valid here: auto", "plain");
    assertThatThrownBy(() -> gatepoint.withStrategy("lost").solve(PARLAR))
        .hasMessageContaining("uses the solver 'cplex', which is not installed");
  }
}
