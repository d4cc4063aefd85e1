package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds under shortest routing and at a barrier alike, and for the strategy bsss. */
class BranchAndBoundTest {
  private static final Gatepoint AUTO = Gatepoint.builder().strict(true).build();
  private static final Gatepoint BSSS = AUTO.withStrategy("bsss");

  static Stream<Reference> notConvex() {
    return Stream.concat(Reference.cases("shortest-"), Reference.cases("barrier-"));
  }

  static Stream<Reference> direct() {
    return Stream.concat(Reference.thesisTables(), Reference.cases("scaled-"));
  }

  @ParameterizedTest
  @MethodSource("notConvex")
  void autoAndBsssProveTheReferenceCases(Reference reference) {
    for (Gatepoint gatepoint : List.of(AUTO, BSSS)) {
      Solution best = gatepoint.solve(reference.problem());

      assertThat(best.status()).isEqualTo(Status.OPTIMAL);
      assertThat(best.cost())
          .isBetween(reference.cost() * (1 - 1e-5), reference.cost() * (1 + 2e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("direct")
  void bsssProvesTheOptimaOfDirectRouting(Reference reference) {
    Solution best = BSSS.solve(reference.problem());

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.solvers().values()).containsExactly("bsss");
    assertThat(best.cost()).isCloseTo(reference.cost(), within(2e-9 * reference.cost()));
    assertThat(best.lowerBound()).isLessThanOrEqualTo(reference.cost() * (1 + 1e-10));
  }

  @Test
  void bsssEndsOnADiagonalSegmentOfBestSites() {
    Problem problem =
        Problem.of(
            Reference.demand(new double[][] {{0, 0}, {1, 1}, {9, 9}, {12, 12}}),
            Territory.uniform(Norm.lp(Double.POSITIVE_INFINITY)));

    Solution best = BSSS.solve(problem);

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.cost()).isCloseTo(20, within(1e-8));
  }

  @Test
  void autoLeavesConvexRegionsToTheConvexSolvers() {
    Territory direct = Territory.split(Line.through(0, 0, 2, 1), Norm.lp(1.5), Norm.lp(3));

    for (Territory territory :
        List.of(direct, Territory.uniform(new AwkwardProblems.Hexagonal()))) {
      assertThat(AUTO.solve(Problem.of(Reference.thesisSet("Z-50"), territory)).providers())
          .doesNotContain("bsss", "branch-and-bound");
    }
  }

  @Property(tries = 40, seed = "1")
  void costsAndBoundsAgreeWithBruteForce(@ForAll long seed) {
    RandomProblems random = new RandomProblems(seed);
    Problem problem = AwkwardProblems.problem(random, 5, 0, 0);
    BruteForce bruteForce = new BruteForce(problem);
    Solution best = AUTO.solve(problem);

    assertThat(best.cost())
        .isCloseTo(bruteForce.cost(best.site()), within(1e-9 * (1 + best.cost())));
    for (Point site : random.sitesAround(best.site(), problem.territory(), 6)) {
      double cost = bruteForce.cost(site);
      assertThat(AUTO.cost(problem, site)).isCloseTo(cost, within(1e-9 * (1 + cost)));
      assertThat(best.lowerBound()).isLessThanOrEqualTo(cost * (1 + 1e-11));
    }
  }

  @Property(tries = 300, seed = "2")
  void noSiteCostsLessThanTheLowerBound(@ForAll long seed) {
    RandomProblems random = new RandomProblems(seed);
    int size = 1 + random.random().nextInt(seed % 10 == 0 ? 1200 : 25);
    Problem problem = AwkwardProblems.problem(random, size, 0, 0);
    Solution best = (seed % 3 == 0 ? BSSS : AUTO).solve(problem);
    List<Point> sites = new ArrayList<>(random.sitesAround(best.site(), problem.territory(), 40));
    for (int i = 0; i < Math.min(size, 25); i++) {
      sites.add(problem.demand().point(i));
    }

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Arrays.stream(AUTO.costs(problem, sites)).min().orElseThrow())
        .isGreaterThanOrEqualTo(best.lowerBound() * (1 - 1e-12));
  }

  @Property(tries = 12, seed = "5")
  void largeDemandCostsWhatItsDistinctPlacesDo(@ForAll long seed) {
    Problem places = AwkwardProblems.problem(new RandomProblems(seed), 2000, 0, 0);
    Demand few = places.demand();
    double[][] rows = new double[3 * few.size()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[] {few.x(i / 3), few.y(i / 3), few.weight(i / 3) / 3};
    }
    double cost = AUTO.solve(places).cost();

    Solution best = AUTO.solve(Problem.of(Reference.demand(rows), places.territory()));

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.cost()).isCloseTo(cost, within(1e-9 * cost));
    assertThat(best.lowerBound()).isLessThanOrEqualTo(cost * (1 + 1e-12));
  }

  @Property(tries = 200, seed = "3")
  void routesAddUpToTheCost(@ForAll long seed) {
    Solution best = AUTO.solve(AwkwardProblems.problem(new RandomProblems(seed), 15, 0, 0));

    assertThat(best.routes().stream().mapToDouble(it -> it.weight() * it.distance()).sum())
        .isCloseTo(best.cost(), within(1e-11 * (1 + best.cost())));
  }

  @Property(tries = 100, seed = "4")
  void projectedCoordinatesStillEndInAProof(@ForAll long seed) {
    Problem problem = AwkwardProblems.problem(new RandomProblems(seed), 15, 500_000, 5_500_000);

    assertThat(AUTO.solve(problem).status()).isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @MethodSource("notConvex")
  void aTimeLimitGivesTheBestSiteSoFarAtItsTrueCost(Reference reference) {
    Gatepoint hurried = Gatepoint.builder().strict(true).timeLimit(Duration.ofNanos(1)).build();

    for (Gatepoint gatepoint : List.of(hurried, hurried.withStrategy("bsss"))) {
      Solution best = gatepoint.solve(reference.problem());

      assertThat(best.status()).isEqualTo(Status.STOPPED);
      assertThat(best.cost()).isEqualTo(AUTO.cost(reference.problem(), best.site()));
      assertThat(best.lowerBound()).isLessThanOrEqualTo(reference.cost());
    }
  }
}
