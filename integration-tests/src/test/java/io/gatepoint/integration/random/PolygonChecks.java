package io.gatepoint.integration.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Solution;
import io.gatepoint.api.Status;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Holds a solution against independent distances, given as a function of the site. */
final class PolygonChecks {
  /** The share of a cost that the independent distances may be off by. */
  private static final double PRECISION = 1e-11;

  private final Demand demand;
  private final Solution solution;
  private final PolygonSites sites;
  private final Function<Point, double[]> distances;

  PolygonChecks(Problem problem, Solution solution, Function<Point, double[]> distances) {
    this.demand = problem.demand();
    this.solution = solution;
    this.sites = new PolygonSites(problem);
    this.distances = distances;
  }

  static List<Point> points(Demand demand) {
    return IntStream.range(0, demand.size()).mapToObj(demand::point).toList();
  }

  /** Checks all that is promised where distances are exact. */
  void isProvenBest() {
    assertThat(solution.cost()).as("cost").isCloseTo(cost(solution.site()), within(allowance()));
    isAllowedAndBounded();
    // No relative gap can be proven where the whole cost is the rounding of a point on an edge.
    if (solution.cost() == 0 || solution.cost() > allowance()) {
      assertThat(solution.status())
          .as("status at cost %s and bound %s", solution.cost(), solution.lowerBound())
          .isEqualTo(Status.OPTIMAL);
    }
  }

  /** Checks what holds even if the independent distances are too long. */
  void isAllowedAndBounded() {
    assertThat(sites.admits(solution.site())).as("%s is allowed", solution.site()).isTrue();
    assertThat(solution.lowerBound())
        .as("bound")
        .isLessThanOrEqualTo(solution.cost())
        .isLessThanOrEqualTo(sites.leastCost(this::cost, solution.site()) + allowance());
  }

  private double allowance() {
    return PRECISION * solution.cost() + sites.rounding() * demand.totalWeight();
  }

  private double cost(Point site) {
    double[] each = distances.apply(site);
    double cost = 0;
    for (int i = 0; i < each.length; i++) {
      cost += Double.isInfinite(each[i]) ? each[i] : demand.weight(i) * each[i];
    }
    return cost;
  }
}
