package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Territory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The thesis's methods with {@code gatepoint.safeguards=false}. */
class AsPublishedTest {
  private static final Gatepoint AUTO = Gatepoint.builder().strict(true).build();
  private static final Gatepoint PUBLISHED =
      Gatepoint.builder().strict(true).set("gatepoint.safeguards", "false").build();

  private static Problem halfSlope(String set, double above, double below) {
    return Problem.of(
        Reference.thesisSet(set),
        Territory.split(Line.through(0, 0, 2, 1), Norm.lp(above), Norm.lp(below)));
  }

  /** Rows of Table I in which smoothing or an early end left the site beside the optimum. */
  @ParameterizedTest
  @CsvSource({
    "mfp, Z-30, 6.00, 4.01",
    "mfp, Z-50, 11.01, 8.02",
    "gmfp, Z-30, 6.00, 4.01",
    "gmfp, Z-50, 11.00, 8.11"
  })
  void aMethodMissesTheOptimumJustAsItDidInTheThesis(
      String method, String set, double x, double y) {
    Problem problem = halfSlope(set, 1, 2);

    Solution solution = PUBLISHED.withStrategy(method).solve(problem);

    assertThat(solution.site().x()).isCloseTo(x, within(0.005));
    assertThat(solution.site().y()).isCloseTo(y, within(0.005));
    assertThat(solution.cost())
        .isGreaterThan(AUTO.withStrategy(method).solve(problem).cost() + 0.02);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gate", "gdaq", "garsq", "mfp", "gmfp", "mwp"})
  void aMethodEndsWithATrueCostOnAwkwardProblems(String method) {
    for (int seed = 0, tried = 0; tried < 20; seed++) {
      double shift = seed % 3 == 0 ? 5e6 : 0;
      Problem problem = new RandomProblems(seed).problem(1 + seed % 12, shift / 10, shift);
      if (AUTO.strategies(problem.territory()).contains(method)) {
        tried++;
        assertTrueCost(method, problem);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gate", "gdaq", "garsq", "mfp", "gmfp", "mwp"})
  void aMethodEndsWithATrueCostInAnyUnits(String method) {
    for (double scale : new double[] {0, 1e-40, 1e40}) {
      Demand demand =
          Demand.of(
              new double[] {3 * scale, 6 * scale, 9 * scale, 3 * scale},
              new double[] {scale, 2 * scale, scale, 7 * scale});
      assertTrueCost(method, Problem.of(demand, halfSlope("P-18", 2, 1).territory()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gate", "gdaq", "garsq", "mfp", "gmfp"})
  void aMethodEndsWithATrueCostUnderAHugeExponent(String method) {
    assertTrueCost(method, halfSlope("P-18", 1e308, 1));
  }

  private static void assertTrueCost(String method, Problem problem) {
    Solution solution = PUBLISHED.withStrategy(method).solve(problem);

    assertThat(solution.strategy()).isEqualTo(method);
    assertThat(solution.cost())
        .as("%s", problem)
        .isCloseTo(AUTO.cost(problem, solution.site()), within(1e-12 * solution.cost()));
  }
}
