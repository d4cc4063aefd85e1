package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Solution;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThesisMethodsTest {
  private static final Gatepoint AUTO = Gatepoint.builder().strict(true).build();
  private static final Line HALF = Line.through(0, 0, 2, 1);

  private static Territory split(String left, String right) {
    return Territory.split(HALF, AUTO.norm(left), AUTO.norm(right));
  }

  private static Problem parlar(String left, String right) {
    return Problem.of(Reference.thesisSet("P-18"), split(left, right));
  }

  /** Every fifth row of the tables that has at most 100 points, for each method published there. */
  static List<Arguments> publishedCosts() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("..", "reference", "thesis-tables.csv"));
    List<Reference> references = Reference.thesisTables().toList();
    String[] methods = lines.get(0).split(",", -1);
    List<Arguments> sample = new ArrayList<>();
    for (int row = 0; row < references.size(); row += 5) {
      String[] cells = lines.get(row + 1).split(",", -1);
      for (int column = 8; column < methods.length; column++) {
        if (!cells[column].isEmpty() && references.get(row).problem().demand().size() <= 100) {
          sample.add(
              Arguments.of(methods[column], references.get(row), Double.valueOf(cells[column])));
        }
      }
    }
    return sample;
  }

  @ParameterizedTest
  @MethodSource("publishedCosts")
  void aMethodMatchesItsPublishedCost(String method, Reference reference, double published) {
    Solution solution = AUTO.withStrategy(method).solve(reference.problem());

    assertThat(solution.strategy()).isEqualTo(method);
    assertThat(solution.cost()).isBetween(reference.cost() * (1 - 1e-9), published * 1.0005);
    assertThat(solution.status()).isEqualTo(Status.BEST_FOUND);
    assertThat(solution.lowerBound()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "gate, l1, l2, l1-derivatives, weiszfeld",
    "gate, linf, l1, ars, l1-derivatives",
    "gate, l1.5, linf, weiszfeld, ars",
    "gate, l3, l1.5, ars, ars",
    "gdaq, l2, l1, weber-ars, l1-derivatives",
    "garsq, l1, l2, ars, ars"
  })
  void aMethodHasTheThesisSolvers(
      String method, String left, String right, String onLeft, String onRight) {
    assertThat(AUTO.withStrategy(method).solve(parlar(left, right)).solvers())
        .isEqualTo(Map.of(Region.LINE, "ars", Region.LEFT, onLeft, Region.RIGHT, onRight));
  }

  @ParameterizedTest
  @CsvSource({
    "l1, l2, gate gdaq garsq mfp gmfp mwp",
    "'l2,factor=1.3', 'l1,angle=29', gate gdaq garsq mfp gmfp mwp",
    "l3, l1, gate gdaq garsq mfp gmfp",
    "l1.5, l2, gate mfp",
    "l1, linf, gate",
    "l2, 'l2,factor=2', mfp",
    "l1, l1, mfp"
  })
  void theNormsDecideWhichMethodsAreValid(String left, String right, String valid) {
    assertThat(AUTO.strategies(split(left, right)))
        .filteredOn(List.of("gate", "gdaq", "garsq", "mfp", "gmfp", "mwp")::contains)
        .containsExactlyInAnyOrder(valid.split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gate", "gdaq", "garsq", "mfp", "gmfp", "mwp"})
  void aMethodSaysWhyATerritoryIsNotItsKind(String method) {
    SplitTerritory open = Territory.split(HALF, Norm.lp(1), Norm.lp(2));
    Demand demand = Reference.thesisSet("P-18");
    Map.of(
            open.withRouting(Routing.SHORTEST), "needs direct routing",
            open.withCrossings(List.of(new Point(2, 1))), "can be crossed anywhere",
            Territory.uniform(Norm.lp(2)), "needs a line")
        .forEach(
            (territory, reason) ->
                assertThatThrownBy(
                        () -> AUTO.withStrategy(method).solve(Problem.of(demand, territory)))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(reason));
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 9.19, 5.99, 134.25", "1, 1, 9.07, 6.12, 114.96", "2, 3, 8.99, 6.23, 112.40"})
  void mwpEndsAtItsOwnFixedPoint(double run, double rise, double x, double y, double cost) {
    Territory territory = Territory.split(Line.through(0, 0, run, rise), Norm.lp(1), Norm.lp(2));

    Solution solution =
        AUTO.withStrategy("mwp").solve(Problem.of(Reference.thesisSet("P-18"), territory));

    assertThat(solution.site().x()).isCloseTo(x, within(0.01));
    assertThat(solution.site().y()).isCloseTo(y, within(0.01));
    assertThat(solution.cost()).isCloseTo(cost, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gate", "gdaq", "garsq", "mfp", "gmfp"})
  void aMethodIsNotCaughtByTheFalseFixedPointsOfL1(String method) {
    Demand demand =
        Demand.of(new double[] {3, 6, 9, 3}, new double[] {1, 2, 1, 7}, new double[] {1, 1, 1, 2});

    Solution solution = AUTO.withStrategy(method).solve(Problem.of(demand, split("l2", "l1")));

    assertThat(solution.cost()).isCloseTo(19.535282, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gate", "gdaq", "garsq", "mfp", "gmfp", "mwp"})
  void aMethodEndsByItsOwnRuleOnAwkwardProblems(String method) {
    Gatepoint gatepoint = AUTO.withStrategy(method);
    double allowed = method.equals("mwp") ? 1 : 5e-4;
    for (int seed = 0, tried = 0; tried < 40; seed++) {
      double shift = seed % 3 == 0 ? 5e6 : 0;
      Problem problem = new RandomProblems(seed).problem(1 + seed % 12, shift / 10, shift);
      if (AUTO.strategies(problem.territory()).contains(method)) {
        tried++;
        Solution solution = gatepoint.solve(problem);
        assertThat(solution.status()).as("seed %d", seed).isNotEqualTo(Status.STOPPED);
        assertThat(solution.cost())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(AUTO.solve(problem).cost() * (1 + allowed));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gate", "gdaq", "garsq", "mfp", "gmfp", "mwp"})
  void unitsDoNotChangeTheAnswer(String method) {
    Problem problem = parlar("l1", "l2");
    Demand demand = problem.demand();
    double expected = AUTO.withStrategy(method).solve(problem).cost();
    for (double scale : new double[] {1e-40, 1e-5, 1e7, 1e40}) {
      double[][] rows = new double[demand.size()][];
      Arrays.setAll(
          rows,
          i -> new double[] {scale * demand.x(i), scale * demand.y(i), scale * demand.weight(i)});

      Solution scaled =
          AUTO.withStrategy(method).solve(Problem.of(Reference.demand(rows), problem.territory()));

      assertThat(scaled.cost() / scale / scale).isCloseTo(expected, within(1e-6 * expected));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "gate, weiszfeld",
    "gdaq, weber-ars",
    "garsq, ars",
    "mfp, mfp",
    "gmfp, gmfp",
    "mwp, mwp"
  })
  void anIterationLimitStopsWithTheBestSiteSoFar(String method, String solver) {
    Problem problem = parlar("l1", "l2");
    Gatepoint limited =
        Gatepoint.builder()
            .strict(true)
            .strategy(method)
            .set("gatepoint." + solver + ".iterations", "1")
            .build();

    Solution solution = limited.solve(problem);

    assertThat(solution.status()).isEqualTo(Status.STOPPED);
    assertThat(solution.cost()).isEqualTo(AUTO.cost(problem, solution.site()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gate", "gdaq", "garsq", "mfp", "gmfp", "mwp"})
  void anInterruptStopsWithTheBestSiteSoFar(String method) {
    Problem problem = parlar("l1", "l2");
    Solution solution;
    try {
      solution =
          AUTO.withStrategy(method).solve(problem, progress -> Thread.currentThread().interrupt());
    } finally {
      Thread.interrupted();
    }

    assertThat(solution.status()).isEqualTo(Status.STOPPED);
    assertThat(solution.cost()).isEqualTo(AUTO.cost(problem, solution.site()));
  }

  @ParameterizedTest
  @CsvSource({"mfp, mfp.smoothing, 1e4", "gmfp, gmfp.smoothing, 1e4", "garsq, ars.gain, 5"})
  void aCoarserSettingGivesADearerSite(String method, String key, String value) {
    Territory steep = Territory.split(Line.through(0, 0, 2, 3), Norm.lp(1), Norm.lp(2));
    Problem problem = Problem.of(Reference.thesisSet("P-18"), steep);
    Gatepoint coarse = Gatepoint.builder().strategy(method).set("gatepoint." + key, value).build();

    assertThat(coarse.solve(problem).cost())
        .isGreaterThan(AUTO.withStrategy(method).solve(problem).cost() + 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gate", "gdaq", "garsq", "mfp", "gmfp"})
  void aHugeExponentDoesNotFreezeAMethod(String method) {
    Territory territory = Territory.split(HALF, Norm.lp(1e308), Norm.lp(1));
    Problem problem = Problem.of(Reference.thesisSet("P-18"), territory);

    assertThat(AUTO.withStrategy(method).solve(problem).cost())
        .isLessThan(AUTO.solve(problem).cost() * 1.0005);
  }

  @Test
  void theDerivativesFindTheBestSiteOfAnL1SideForAnyLineFactorAndAngle() {
    Gatepoint derivatives =
        Gatepoint.builder().strict(true).set("gatepoint.prefer.regions", "l1-derivatives").build();
    for (int seed = 0, won = 0; won < 200; seed++) {
      double shift = seed % 3 == 0 ? 5e6 : 0;
      Problem problem = new RandomProblems(seed).problem(3 + seed % 20, shift / 10, shift);
      Solution solution = derivatives.solve(problem);
      won += "l1-derivatives".equals(solution.solvers().get(solution.region())) ? 1 : 0;
      assertThat(seed).as("problems tried").isLessThan(20_000);
      assertThat(solution.cost())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(AUTO.solve(problem).cost() * (1 + 1e-8));
    }
  }

  @Test
  void theSeedDecidesARandomSearch() {
    Problem problem = parlar("l2", "l1.5");
    Function<Integer, Point> site =
        seed -> Gatepoint.builder().strategy("gate").seed(seed).build().solve(problem).site();

    assertThat(site.apply(1)).isEqualTo(site.apply(1)).isNotEqualTo(site.apply(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ars", "weiszfeld", "weber-ars"})
  void aSolverOfSidesAlsoTakesAPlaneWithOneNorm(String solver) {
    Demand demand = Demand.of(new double[] {0, 3, -1, -1, -1}, new double[] {0, 0, 1, -1, 0});
    Gatepoint gatepoint =
        Gatepoint.builder().strict(true).set("gatepoint.prefer.plane", solver).build();

    Solution solution = gatepoint.solve(Problem.of(demand, Territory.uniform(Norm.lp(2))));

    assertThat(solution.solvers()).isEqualTo(Map.of(Region.PLANE, solver));
    assertThat(solution.cost()).isCloseTo(6.7320508, within(1e-6));
  }
}
