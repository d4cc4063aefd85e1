package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.JoinedDemand;
import io.gatepoint.core.solve.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A bound on the greatest distance of any plan on a network. Of p + 1 points, either one is served
 * by an existing site or two share one of the p new ones. The points are chosen far apart, by
 * Gonzalez's farthest-first rule.
 */
final class RadiusBound {
  private RadiusBound() {}

  /** Returns 0 if it had to stop. */
  static double of(NetworkPlaces places, CandidateTable table, PlanTable plan, Budget budget) {
    JoinedDemand joined = places.prepared().joined();
    Demand demand = table.problem().base().demand();
    double[] fromExisting = new double[demand.size()];
    Arrays.setAll(fromExisting, i -> table.leastDistance(i, table.problem().existing().size()));
    // Each place's distances to the nearest of the chosen points, and to the second nearest.
    double[] first = new double[joined.places()];
    Arrays.fill(first, Double.POSITIVE_INFINITY);
    double[] second = first.clone();
    double bound = Double.POSITIVE_INFINITY;
    Set<Integer> chosen = new HashSet<>();
    // Two points that share a site may be twice its radius apart.
    Comparator<Integer> byRemoteness =
        Comparator.<Integer>comparingDouble(
                i -> Math.min(fromExisting[i], first[joined.placeOf(i)] / 2))
            .thenComparingDouble(i -> table.distances(0)[i]);
    while (chosen.size() <= plan.count()) {
      Optional<Integer> next =
          IntStream.range(0, demand.size())
              .filter(i -> demand.weight(i) > 0 && !chosen.contains(i))
              .boxed()
              .max(byRemoteness);
      if (next.isEmpty() || budget.isSpent()) {
        return 0;
      }
      chosen.add(next.get());
      bound = Math.min(bound, fromExisting[next.get()]);
      joined.distancesTo(
          new int[] {next.get()},
          new double[1],
          2 * plan.cost(),
          (place, distance) -> {
            second[place] = Math.min(second[place], Math.max(first[place], distance));
            first[place] = Math.min(first[place], distance);
          });
    }
    // What the trees did not reach is further than the plan's own greatest distance.
    return Arrays.stream(places.allowed())
        .mapToDouble(place -> second[place])
        .reduce(Math.min(bound, plan.cost()), Math::min);
  }
}
