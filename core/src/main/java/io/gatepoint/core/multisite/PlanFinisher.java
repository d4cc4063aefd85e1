package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cooper's alternation on true distances: each new site becomes the best one for its points, and
 * each point goes to its nearest site, until nothing changes.
 */
final class PlanFinisher {
  /** A solver's plan has all but converged, so this many rounds mean that it was no plan. */
  private static final int MOST_ROUNDS = 200;

  /** A rough number of passes over its points that one site's solve takes. */
  private static final int PASSES_PER_SOLVE = 30;

  private final MultiSiteContext context;
  private final Demand demand;
  private final int existing;

  PlanFinisher(MultiSiteContext context) {
    this.context = context;
    this.demand = context.problem().base().demand();
    this.existing = context.problem().existing().size();
  }

  /** Takes new sites, which need be neither allowed nor reachable. */
  Assignment finish(List<Position> newSites) {
    List<Position> sites = new ArrayList<>(context.existing());
    sites.addAll(newSites);
    Assignment plan = context.assigner().assign(sites);
    int[][] solvedFor = new int[sites.size()][];
    // Until it has been solved once, a site may be where none can be.
    boolean isFeasible =
        !context.problem().base().isRestricted()
            && context.problem().base().territory().zones().isEmpty();
    for (int round = 0;
        round < MOST_ROUNDS && !(isFeasible && context.budget().isSpent());
        round++) {
      int[][] groups = Assignment.groups(plan.siteOf(), sites.size(), i -> demand.weight(i) > 0);
      giveIdleSitesAPoint(plan, groups);
      int[] changed =
          IntStream.range(existing, sites.size())
              .filter(site -> !Arrays.equals(groups[site], solvedFor[site]))
              .toArray();
      if (changed.length == 0) {
        break;
      }
      Assignment next = context.assigner().assign(relocated(plan.sites(), changed, groups));
      // A round that gains nothing still shows whether a tie has changed any site's points.
      if (round > 1 && !(next.cost() < plan.cost())) {
        break;
      }
      Arrays.stream(changed).forEach(site -> solvedFor[site] = groups[site]);
      plan = next;
      isFeasible = true;
    }
    return plan;
  }

  private List<Position> relocated(List<Position> sites, int[] changed, int[][] groups) {
    Position[] moved = sites.toArray(Position[]::new);
    context
        .workers()
        .run(
            changed.length,
            PASSES_PER_SOLVE * context.plane().nanosPerDistance() * demand.size(),
            (task, slot) -> {
              int site = changed[task];
              moved[site] =
                  Position.of(context.bestSite(groups[site], sites.get(site).place(), false));
            });
    return List.of(moved);
  }

  /** A new site that serves nobody is solved for one of the dearest points, which it may win. */
  private void giveIdleSitesAPoint(Assignment plan, int[][] groups) {
    int[] idle =
        IntStream.range(existing, groups.length).filter(site -> groups[site].length == 0).toArray();
    if (idle.length > 0) {
      List<Integer> dearest =
          IntStream.range(0, demand.size())
              .filter(i -> demand.weight(i) > 0)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> -demand.weight(i) * plan.distances()[i]))
              .limit(idle.length)
              .toList();
      for (int k = 0; k < idle.length; k++) {
        groups[idle[k]] = new int[] {dearest.get(k)};
      }
    }
  }
}
