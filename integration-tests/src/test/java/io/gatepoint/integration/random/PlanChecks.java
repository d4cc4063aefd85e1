package io.gatepoint.integration.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.PreparedTerritory;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Status;
import io.gatepoint.api.Territory;
import io.gatepoint.core.Gatepoint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Checks a plan for a few points against enumeration: every subset is solved for one site, and the
 * best partition is taken. That rests only on the solver for one site, which has tests of its own.
 */
final class PlanChecks {
  private final PreparedTerritory prepared;
  private final MultiSiteProblem problem;
  private final Demand demand;
  private final int[] weighted;

  /** For each subset of the points that have weight, its cost from its best site. */
  private final double[] single;

  /** What rounding a site to the nearest doubles, or off a line, may do to the cost. */
  private final double resolution;

  PlanChecks(Gatepoint gatepoint, MultiSiteProblem problem, double resolution) {
    this.problem = problem;
    this.resolution = resolution;
    prepared = gatepoint.prepare(problem.base());
    demand = problem.base().demand();
    weighted = IntStream.range(0, demand.size()).filter(i -> demand.weight(i) > 0).toArray();
    single = new double[1 << weighted.length];
    for (int set = 1; set < single.length; set++) {
      single[set] = prepared.withDemand(demand.subset(members(set))).solve(step -> {}).cost();
    }
  }

  private int[] members(int set) {
    return IntStream.range(0, weighted.length)
        .filter(k -> (set >> k & 1) == 1)
        .map(k -> weighted[k])
        .toArray();
  }

  /** Returns the least cost of any count that was asked for. */
  private double optimum() {
    double[] least = existingCosts();
    double best = Double.POSITIVE_INFINITY;
    for (int count = 0; count <= Math.min(problem.count().most(), weighted.length); count++) {
      if (count >= problem.count().least()) {
        best = Math.min(best, least[least.length - 1] + count * problem.siteCost());
      }
      for (int set = least.length - 1; set > 0; set--) {
        for (int part = set; part > 0; part = (part - 1) & set) {
          least[set] = Math.min(least[set], least[set & ~part] + single[part]);
        }
      }
    }
    return best;
  }

  private double[] existingCosts() {
    double[] nearest = nearest(problem.existing().stream().map(Facility::place).toList());
    return IntStream.range(0, single.length)
        .mapToDouble(
            set ->
                Arrays.stream(members(set)).mapToDouble(i -> demand.weight(i) * nearest[i]).sum())
        .toArray();
  }

  private double[] nearest(List<Point> sites) {
    double[] nearest = new double[demand.size()];
    double[] distances = new double[demand.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (Point site : sites) {
      prepared.distances(site, distances);
      Arrays.setAll(nearest, i -> Math.min(nearest[i], distances[i]));
    }
    return nearest;
  }

  /** Checks the cost, the routes, the bound and that each site is the best for its own points. */
  void check(MultiSiteSolution plan, double searchError) {
    double error = 1e-11 * plan.cost() + resolution;
    double siteCosts = plan.count() * problem.siteCost();
    List<Point> places = plan.sites().stream().map(PlannedSite::place).toList();
    if (places.stream().noneMatch(place -> isOnBarrier(problem.base(), place))) {
      double[] nearest = nearest(places);
      assertThat(Arrays.stream(weighted).mapToDouble(i -> demand.weight(i) * nearest[i]).sum())
          .as("the cost with each point at its nearest site")
          .isCloseTo(plan.cost() - siteCosts, within(error));
    }
    assertThat(plan.routes().stream().mapToDouble(it -> it.weight() * it.distance()).sum())
        .as("the routes' sum")
        .isCloseTo(plan.cost() - siteCosts, within(error));
    for (int site = problem.existing().size(); site < plan.sites().size(); site++) {
      int set = 0;
      for (int k = 0; k < weighted.length; k++) {
        set |= plan.siteOf(weighted[k]) == site ? 1 << k : 0;
      }
      assertThat(plan.sites().get(site).cost())
          .as("the cost of site %d, against the best for its points", site)
          .isCloseTo(single[set], within(searchError * plan.cost() + resolution));
    }
    double optimum = optimum();
    assertThat(plan.lowerBound()).as("the bound").isLessThanOrEqualTo(optimum + error);
    // Where routes bend round obstacles nothing is proven, and the search may miss the best plan.
    if (plan.status() == Status.OPTIMAL || problem.base().territory().zones().isEmpty()) {
      assertThat(plan.cost())
          .as("the cost")
          .isLessThanOrEqualTo(optimum * (1 + searchError) + resolution);
    }
  }

  /** A site there has a bank as well as a place, so its distances depend on whom it serves. */
  static boolean isOnBarrier(Problem problem, Point place) {
    Territory territory = problem.territory();
    return !territory.crossings().isEmpty()
        && territory.dividingLine().orElseThrow().orientation(place.x(), place.y()) == 0;
  }
}
