package io.gatepoint.solvers.allocation.discrete;

import io.gatepoint.api.Objective;
import io.gatepoint.api.spi.CandidatePlan;
import io.gatepoint.api.spi.CandidateResult;
import io.gatepoint.api.spi.CandidateSearch;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One search, from its question to the instances that answer it. */
final class CandidateRun {
  /** The shares of the work for a first plan that meets the limits, and for the fewest sites. */
  private static final double FOR_FEASIBILITY = 0.6;

  /** Among plans of the least radius, this share of the work looks for one with less travel. */
  private static final double FOR_TIES = 0.04;

  private final CandidateSearch search;
  private final Work work;
  private final SplittableRandom random;
  private final Instance whole;
  private final Feasibility feasibility;

  CandidateRun(CandidateSearch search, Work work) {
    this.search = search;
    this.work = work;
    random = new SplittableRandom(search.seed());
    int existing = search.existing();
    whole =
        new Instance(
            Clients.of(search),
            Depots.of(search),
            search.splits(),
            Math.max(1, existing + search.count().least()),
            existing + search.count().most());
    feasibility = new Feasibility(whole, random);
  }

  CandidateResult solve() {
    if (!search.count().isFewest()) {
      return solve(whole, start());
    }
    boolean isAll = search.goal() == CandidateSearch.Goal.COUNT;
    Feasibility.Answer fewest =
        FewestSearch.run(whole, feasibility, work.share(isAll ? 1 : FOR_FEASIBILITY));
    if (!fewest.isFound()) {
      return none(fewest.needed() > whole.most);
    }
    int count = fewest.plan().sites().length;
    CandidateResult result =
        isAll
            ? CandidateResult.of(fewest.plan().toPlan(), 0)
            : solve(whole.withCount(count, count), fewest.plan());
    return result.withLeastCount((int) fewest.needed() - whole.existing);
  }

  private static CandidateResult none(boolean isProven) {
    return isProven ? CandidateResult.noneExists() : CandidateResult.noneFound();
  }

  private SiteChoice start() {
    CandidatePlan plan = search.start().orElse(null);
    if (plan == null) {
      return SiteChoice.NONE;
    }
    int[] sites = plan.sites().stream().mapToInt(site -> site).toArray();
    if (!whole.capacitated) {
      return new NearestSites(whole, sites, work).choice();
    }
    Shipments shipments = new Shipments();
    plan.shares().stream()
        .filter(it -> whole.isNeeded(it.point()))
        .forEach(it -> shipments.add(it.point(), it.site(), it.fraction()));
    return SiteChoice.of(whole, sites, shipments, 0);
  }

  /** Solves for the instance's own counts, from a plan that is feasible if it is given at all. */
  private CandidateResult solve(Instance instance, SiteChoice given) {
    SiteChoice start = given;
    if (!start.isFeasible() && search.objective() != Objective.COVER) {
      // Where every site reaches every point, the search for the sum finds its own first plan.
      if (search.objective() == Objective.MAX || !reachesAll(instance)) {
        Feasibility.Answer first = feasibility.decide(instance, true, work.share(FOR_FEASIBILITY));
        if (!first.isFound()) {
          return none(first.needed() > instance.most);
        }
        start = first.plan();
      }
    }
    if (search.objective() != Objective.MAX) {
      return leastSum(instance, start);
    }
    MedianSearch.Outcome centre =
        new CentreSearch(instance, feasibility, start, it -> report(padded(instance, it)))
            .run(work.share(1 - FOR_TIES));
    Instance ties = instance.within(CentreSearch.radiusOf(instance, centre.choice()));
    BestChoice best = new BestChoice(ties, Double.POSITIVE_INFINITY, 0, plan -> {});
    best.offer(padded(ties, centre.choice()));
    new PlanFinder(ties, best, random).improve(best.choice().sites(), work);
    return CandidateResult.of(best.choice().toPlan(), centre.bound());
  }

  private static boolean reachesAll(Instance instance) {
    return IntStream.range(0, instance.sites)
        .allMatch(
            site ->
                IntStream.range(0, instance.points)
                    .allMatch(i -> instance.cost(site, i) < Double.POSITIVE_INFINITY));
  }

  private CandidateResult leastSum(Instance instance, SiteChoice start) {
    BestChoice best =
        new BestChoice(instance, Double.POSITIVE_INFINITY, search.tolerance(), this::report);
    int[] sites = IntStream.range(0, instance.existing).toArray();
    if (start.isFeasible()) {
      best.offer(padded(instance, start));
      sites = start.sites();
    }
    MedianSearch median = new MedianSearch(instance, best, random);
    MedianSearch.Outcome outcome = median.run(sites, work);
    if (!outcome.choice().isFeasible()) {
      return none(Double.isInfinite(outcome.bound()));
    }
    CandidateResult result = CandidateResult.of(outcome.choice().toPlan(), outcome.bound());
    return median.rootPrices().map(result::withPrices).orElse(result);
  }

  /** Adds idle sites to a plan that has too few. */
  private SiteChoice padded(Instance instance, SiteChoice plan) {
    int[] own = plan.sites();
    IntStream idle =
        IntStream.range(0, instance.sites)
            .filter(site -> Arrays.binarySearch(own, site) < 0)
            .limit(Math.max(0, instance.least - own.length));
    int[] sites = IntStream.concat(Arrays.stream(own), idle).toArray();
    return instance.capacitated
        ? SiteChoice.of(instance, sites, plan.shipments(), 0)
        : new NearestSites(instance, sites, work).choice();
  }

  private void report(SiteChoice plan) {
    search.report(plan.toPlan());
  }
}
