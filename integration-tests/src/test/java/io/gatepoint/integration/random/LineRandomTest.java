package io.gatepoint.integration.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.integration.random.LineProblems.Rule;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random problems with one norm or a line, checked against independent distance code. */
class LineRandomTest {
  /** The allowance for rounding that docs/model.md gives. */
  private static final double ROUNDING = 4e-14;

  /** A site is on the line within a few ulps, so a proof may lack what so many of them cost. */
  private static final int ULPS = 4;

  private static final Gatepoint AUTO = Gatepoint.builder().strict(true).threads(1).build();
  private static final Gatepoint BSSS = AUTO.withStrategy("bsss");

  @ParameterizedTest
  @EnumSource
  void smallProblemsAreProvenAndTrue(Rule rule) {
    run(new RandomRun("small " + rule, 120, 22_500), AUTO, it -> LineProblems.small(rule, it));
    run(new RandomRun("small bsss " + rule, 20, 2500), BSSS, it -> LineProblems.small(rule, it));
  }

  @ParameterizedTest
  @EnumSource
  void mediumProblemsAreProvenAndTrue(Rule rule) {
    run(new RandomRun("medium " + rule, 5, 250), AUTO, it -> LineProblems.medium(rule, it));
  }

  @ParameterizedTest
  @EnumSource
  void largeProblemsAreProvenAndTrue(Rule rule) {
    run(new RandomRun("large " + rule, 3, 450), AUTO, it -> LineProblems.large(rule, it));
    run(new RandomRun("large bsss " + rule, 1, 50), BSSS, it -> LineProblems.large(rule, it));
  }

  private static void run(
      RandomRun series, Gatepoint gatepoint, Function<SplittableRandom, Problem> generate) {
    series.check(generate, gatepoint::solve, LineRandomTest::check);
  }

  static void check(Problem problem, Solution answer) {
    LineCosts costs = new LineCosts(problem);
    Point site = answer.site();
    double cost = costs.cost(site);
    assertThat(answer.cost())
        .as("the cost of %s", site)
        .isCloseTo(cost, within(ROUNDING * cost + costs.doubtAt(site)));
    if (answer.status() != Status.OPTIMAL) {
      assertThat(answer.status()).isEqualTo(Status.BEST_FOUND);
      assertThat(answer.cost() - answer.lowerBound())
          .as("the gap of an unproven cost of %s", cost)
          .isLessThanOrEqualTo(ULPS * costs.resolutionAt(site));
    }
    for (Point rival : shortlist(problem, new LineRivals(problem).of(site))) {
      assertThat(answer.lowerBound())
          .as("the bound, against the cost of %s", rival)
          .isLessThanOrEqualTo(
              costs.cost(rival) * (1 + ROUNDING)
                  + Math.max(costs.doubtAt(rival), costs.doubtAt(site)));
    }
  }

  /** Independent costs are slow, so on large demand the library's say which rival to cost. */
  private static List<Point> shortlist(Problem problem, List<Point> rivals) {
    if (problem.demand().size() <= LineRivals.MOST_PLACES) {
      return rivals;
    }
    double[] costs = AUTO.costs(problem, rivals);
    return IntStream.range(0, costs.length)
        .boxed()
        .min(Comparator.comparingDouble(i -> costs[i]))
        .map(rivals::get)
        .stream()
        .toList();
  }
}
