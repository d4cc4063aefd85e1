package io.gatepoint.integration.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gatepoint.api.Allocation;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.NoPlanException;
import io.gatepoint.api.Objective;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The best plan among a few candidates, by trying every set of sites and every assignment. A point
 * that may be split is cut into units of load, since whole loads have a best flow in whole units.
 */
final class CandidateOracle {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final MultiSiteProblem problem;
  private final Demand demand;
  private final List<Facility> sites;
  private final double[][] distances;
  private final int existing;

  /** For each count of new sites, the least cost. */
  private final double[] least;

  /** Takes the distances of the existing sites and then the candidates. */
  CandidateOracle(MultiSiteProblem problem, List<Facility> sites, double[][] distances) {
    this.problem = problem;
    this.sites = sites;
    this.distances = distances;
    demand = problem.base().demand();
    existing = problem.existing().size();
    int candidates = sites.size() - existing;
    least = new double[candidates + 1];
    Arrays.fill(least, NONE);
    for (int set = existing == 0 ? 1 : 0; set < 1 << candidates; set++) {
      int chosen = set;
      int[] open =
          IntStream.range(0, sites.size())
              .filter(j -> j < existing || (chosen >> (j - existing) & 1) == 1)
              .toArray();
      double cost = Arrays.stream(open).mapToDouble(this::siteCost).sum() + service(open);
      least[open.length - existing] = Math.min(least[open.length - existing], cost);
    }
  }

  private double siteCost(int site) {
    return site < existing ? 0 : sites.get(site).cost() + problem.siteCost();
  }

  private double capacity(int site) {
    return sites.get(site).capacity().orElse(problem.capacity().orElse(NONE));
  }

  private double load(int point) {
    return problem.hasCapacities() ? problem.load(point) : 0;
  }

  private double cost(int point, int site) {
    double weight = demand.weight(point);
    double distance = distances[site][point];
    boolean isBeyond = distance > problem.maxDistance().orElse(Double.MAX_VALUE);
    if (problem.objective() == Objective.COVER) {
      return isBeyond ? weight : 0;
    }
    if (weight == 0) {
      return distance == NONE && load(point) > 0 ? NONE : 0;
    }
    return isBeyond ? NONE : problem.objective() == Objective.MAX ? distance : weight * distance;
  }

  /** Keeps the least cost for each list of the sites' loads so far. */
  private double service(int[] open) {
    Map<List<Double>, Double> states = Map.of(Collections.nCopies(open.length, 0.0), 0.0);
    for (int point = 0; point < demand.size(); point++) {
      int pieces = problem.splits() ? (int) Math.max(1, load(point)) : 1;
      for (int piece = 0; piece < pieces; piece++) {
        Map<List<Double>, Double> next = new HashMap<>();
        for (Map.Entry<List<Double>, Double> state : states.entrySet()) {
          for (int k = 0; k < open.length; k++) {
            List<Double> loads = new ArrayList<>(state.getKey());
            loads.set(k, capacity(open[k]) == NONE ? 0 : loads.get(k) + load(point) / pieces);
            double cost = cost(point, open[k]);
            if (loads.get(k) <= capacity(open[k]) && cost < NONE) {
              boolean isMax = problem.objective() == Objective.MAX;
              next.merge(
                  loads,
                  isMax ? Math.max(state.getValue(), cost) : state.getValue() + cost / pieces,
                  Math::min);
            }
          }
        }
        states = next;
      }
    }
    return states.values().stream().min(Double::compare).orElse(NONE);
  }

  private OptionalInt fewest() {
    return IntStream.range(0, least.length).filter(count -> least[count] < NONE).findFirst();
  }

  private double optimum() {
    SiteCount count = problem.count();
    return count.isFewest()
        ? fewest().stream().mapToDouble(it -> least[it]).findAny().orElse(NONE)
        : Arrays.stream(least, count.least(), Math.min(least.length, count.most() + 1))
            .min()
            .orElseThrow();
  }

  void check(NoPlanException refusal) {
    assertThat(optimum()).as("the optimum, where it said: %s", refusal.getMessage()).isInfinite();
    assertThat(refusal.isProven()).as(refusal.getMessage()).isTrue();
    assertThat(refusal.sufficientCount()).as(refusal.getMessage()).isEqualTo(fewest());
  }

  void check(MultiSiteSolution plan) {
    checkPlan(plan, optimum());
    if (problem.count().isFewest()) {
      assertThat(plan.count()).isEqualTo(fewest().orElseThrow());
    }
    if (problem.count().isRange()) {
      assertThat(plan.alternatives().stream().map(MultiSiteSolution::count))
          .containsExactlyElementsOf(
              IntStream.rangeClosed(problem.count().least(), problem.count().most())
                  .filter(count -> least[count] < NONE)
                  .boxed()
                  .toList());
      plan.alternatives().forEach(each -> checkPlan(each, least[each.count()]));
    }
  }

  private void checkPlan(MultiSiteSolution plan, double optimum) {
    assertThat(plan.cost()).as("the cost").isCloseTo(optimum, within(1e-9 * plan.cost()));
    assertThat(plan.lowerBound()).as("the bound").isLessThanOrEqualTo(optimum * (1 + 1e-11));
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    List<String> ids = sites.stream().map(Facility::id).toList();
    int[] open = plan.sites().stream().mapToInt(site -> ids.indexOf(site.id())).toArray();
    double[] loads = new double[open.length];
    double[] served = new double[demand.size()];
    double cost = Arrays.stream(open).mapToDouble(this::siteCost).sum();
    for (int k = 0; k < plan.allocations().size(); k++) {
      Allocation each = plan.allocations().get(k);
      double distance = distances[open[each.site()]][each.point()];
      assertThat(plan.routes().get(k).distance())
          .isCloseTo(distance, within(1e-9 * (1 + distance)));
      loads[each.site()] += each.share() * load(each.point());
      served[each.point()] += each.share();
      double own = cost(each.point(), open[each.site()]);
      cost = problem.objective() == Objective.MAX ? Math.max(cost, own) : cost + each.share() * own;
    }
    for (int point = 0; point < served.length; point++) {
      if (served[point] == 0) {
        cost += cost(point, open[0]);
      } else {
        assertThat(served[point]).isCloseTo(1, within(1e-10));
      }
    }
    assertThat(cost)
        .as("the allocations' cost")
        .isCloseTo(plan.cost(), within(1e-10 * plan.cost()));
    IntStream.range(0, open.length)
        .forEach(k -> assertThat(loads[k]).isLessThanOrEqualTo(capacity(open[k]) * (1 + 1e-10)));
  }
}
