package io.gatepoint.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What must hold for every problem under direct routing. */
class SolutionLawsTest {
  private static final Gatepoint GATEPOINT = Gatepoint.builder().strict(true).build();
  private static final Gatepoint BRACKETED =
      Gatepoint.builder().strict(true).set("gatepoint.prefer.gates", "bracket").build();

  @Property(tries = 300, seed = "1")
  void noSiteCostsLessThanTheLowerBound(@ForAll long seed) {
    RandomProblems random = new RandomProblems(seed);
    Problem problem = random.problem();
    Solution best = GATEPOINT.solve(problem);
    double[] costs =
        BRACKETED.costs(problem, random.sitesAround(best.site(), problem.territory(), 40));

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Arrays.stream(costs).min().orElseThrow())
        .isGreaterThanOrEqualTo(best.lowerBound() * (1 - 1e-12));
  }

  @Property(tries = 200, seed = "2")
  void routesAddUpToTheCost(@ForAll long seed) {
    Problem problem = new RandomProblems(seed).problem();
    Solution best = GATEPOINT.solve(problem);

    double sum =
        best.routes().stream().mapToDouble(route -> route.weight() * route.distance()).sum();
    assertThat(sum).isCloseTo(best.cost(), within(1e-12 * best.cost()));
    for (int i = 0; i < problem.demand().size(); i++) {
      assertThat(best.routes().get(i).path())
          .startsWith(problem.demand().point(i))
          .endsWith(best.site());
    }
  }

  @Property(tries = 200, seed = "3")
  void aSiteCostsTheSameWhenFedBack(@ForAll long seed) {
    RandomProblems random = new RandomProblems(seed);
    Problem problem = random.problem(12, 500_000, 5_500_000);
    Solution best = GATEPOINT.solve(problem);

    assertThat(GATEPOINT.cost(problem, best.site())).isEqualTo(best.cost());
  }

  @Property(tries = 600, seed = "4")
  void eachClosedFormGateAgreesWithTheGeneralOne(@ForAll long seed, @ForAll boolean infinite) {
    RandomProblems random = new RandomProblems(seed);
    Norm grid = random.adjusted(Norm.lp(infinite ? Double.POSITIVE_INFINITY : 1));
    Territory territory = Territory.split(random.line(0, 0), grid, random.norm());
    Demand ends = random.demand(2, 0, 0);
    Point to = seed % 3 == 0 ? Region.LINE.admit(territory, ends.point(1)) : ends.point(1);
    double general = BRACKETED.route(territory, ends.point(0), to).distance();

    assertThat(GATEPOINT.solve(Problem.of(ends, territory)).providers())
        .containsAnyOf("l1", "linf");
    assertThat(GATEPOINT.route(territory, ends.point(0), to).distance())
        .isCloseTo(general, within(1e-12 * (1 + general)));
  }

  @Property(tries = 100, seed = "5")
  void shiftingAProblemShiftsItsAnswer(@ForAll long seed) {
    assertFollows(seed, p -> new Point(p.x() + 4096, p.y() - 1024), norm -> norm, 1, false);
  }

  @Property(tries = 100, seed = "6")
  void mirroringAProblemMirrorsItsAnswer(@ForAll long seed) {
    assertFollows(
        seed, p -> new Point(-p.x(), p.y()), norm -> norm.turned(-2 * norm.angle()), 1, true);
  }

  @Property(tries = 100, seed = "7")
  void scalingAProblemScalesItsAnswer(@ForAll long seed, @ForAll boolean up) {
    double scale = up ? 0x1p200 : 0x1p-200;
    assertFollows(seed, p -> new Point(scale * p.x(), scale * p.y()), norm -> norm, scale, false);
  }

  /** Optima need not be unique, so the moved site is held to the moved problem's least cost. */
  private static void assertFollows(
      long seed,
      UnaryOperator<Point> move,
      UnaryOperator<LpNorm> change,
      double scale,
      boolean mirrors) {
    RandomProblems random = new RandomProblems(seed);
    Line line = random.line(0, 0);
    LpNorm left = random.norm();
    LpNorm right = random.norm();
    Demand demand = random.demand(15, 0, 0);
    Solution before = GATEPOINT.solve(Problem.of(demand, Territory.split(line, left, right)));

    Point a = move.apply(mirrors ? line.second() : line.first());
    Point b = move.apply(mirrors ? line.first() : line.second());
    double[][] rows = new double[demand.size()][];
    Arrays.setAll(
        rows,
        i ->
            new double[] {
              move.apply(demand.point(i)).x(), move.apply(demand.point(i)).y(), demand.weight(i)
            });
    Territory territory =
        Territory.split(
            Line.through(a.x(), a.y(), b.x(), b.y()), change.apply(left), change.apply(right));
    Problem moved = Problem.of(Reference.demand(rows), territory);
    Solution after = GATEPOINT.solve(moved);

    double expected = scale * before.cost();
    assertThat(after.status()).isEqualTo(Status.OPTIMAL);
    assertThat(after.cost()).isCloseTo(expected, within(2e-9 * expected));
    assertThat(GATEPOINT.cost(moved, before.region().admit(territory, move.apply(before.site()))))
        .isCloseTo(expected, within(2e-9 * expected));
  }

  @Property(tries = 6, seed = "8")
  void largeDemandHasOneAnswerForAnyNumberOfThreads(@ForAll long seed) {
    Problem problem = new RandomProblems(seed).problem(90_000, 0, 0);
    Solution alone = Gatepoint.builder().threads(1).build().solve(problem);
    Solution shared =
        Gatepoint.builder()
            .threads(5)
            .executor(task -> new Thread(task).start())
            .build()
            .solve(problem);

    assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
    assertThat(List.of(shared.site(), shared.cost(), shared.lowerBound()))
        .isEqualTo(List.of(alone.site(), alone.cost(), alone.lowerBound()));
  }
}
