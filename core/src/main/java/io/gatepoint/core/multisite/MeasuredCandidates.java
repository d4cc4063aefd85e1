package io.gatepoint.core.multisite;

import io.gatepoint.api.Facility;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.internal.Text;
import io.gatepoint.api.spi.CandidateSearch;
import io.gatepoint.core.prepared.AbstractPreparation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Candidates whose distances are all in one table.
 *
 * @param isComplete false if time ran out before every candidate was measured, so that nothing can
 *     be proven
 */
record MeasuredCandidates(SolveSetting setting, CandidateTable table, boolean isComplete)
    implements CandidateSource {

  /**
   * Measures the existing sites, and the candidates that the areas allow.
   *
   * @param prepared null if the caller's own distances are all that is needed
   */
  static MeasuredCandidates of(
      SolveSetting setting, @Nullable AbstractPreparation prepared, Answers answers) {
    MultiSiteProblem problem = setting.problem();
    boolean measures = problem.distances().isEmpty();
    Side bank = problem.base().territory().sideIn(Region.LINE).orElse(Side.LEFT);
    List<Site> sites = new ArrayList<>();
    problem.existing().forEach(site -> sites.add(Site.of(problem, site, true, bank)));
    allowed(setting, prepared, answers)
        .forEach(site -> sites.add(Site.of(problem, site, false, bank)));
    CandidateTable measured =
        CandidateTable.measure(
            problem,
            measures ? prepared : null,
            sites,
            setting.engine().workers(),
            setting.budget()::isSpent);
    boolean isComplete = measured.sites().size() == sites.size();
    if (!isComplete) {
      answers.warn(
          "A limit left time to measure only %,d of the %,d candidates."
              .formatted(measured.candidates(), sites.size() - problem.existing().size()));
    }
    return new MeasuredCandidates(
        setting, measures ? withoutUnreachable(measured, answers) : measured, isComplete);
  }

  private static List<Facility> allowed(
      SolveSetting setting, @Nullable AbstractPreparation prepared, Answers answers) {
    MultiSiteProblem problem = setting.problem();
    List<Facility> all = Candidates.of(problem);
    if (prepared == null || !problem.base().isRestricted()) {
      return all;
    }
    Predicate<Point> isAllowed = Candidates.allowedBy(prepared, setting);
    Map<Boolean, List<Facility>> parts =
        all.stream().collect(Collectors.partitioningBy(site -> isAllowed.test(site.place())));
    if (!problem.choosesAmongDemand()) {
      warnOfLeftOut(parts.getOrDefault(false, List.of()), "The areas do not allow", answers);
    }
    return parts.getOrDefault(true, List.of());
  }

  private static CandidateTable withoutUnreachable(CandidateTable all, Answers answers) {
    MultiSiteProblem problem = all.problem();
    IntPredicate isReached = site -> Arrays.stream(all.distances(site)).anyMatch(Double::isFinite);
    int[] lost = IntStream.range(0, all.sites().size()).filter(isReached.negate()).toArray();
    if (lost.length > 0 && lost[0] < problem.existing().size()) {
      throw MultiSiteContext.unreachable(problem.existing().get(lost[0]));
    }
    warnOfLeftOut(
        Arrays.stream(lost).mapToObj(site -> all.sites().get(site).facility()).toList(),
        "No route reaches",
        answers);
    return all.only(isReached);
  }

  private static void warnOfLeftOut(List<Facility> sites, String why, Answers answers) {
    if (!sites.isEmpty()) {
      answers.warn(
          "%s %s, left out: %s."
              .formatted(
                  why,
                  Text.count(sites.size(), "candidate"),
                  Text.list(sites.stream().map(Facility::id).toList())));
    }
  }

  @Override
  public int candidates() {
    return table.candidates();
  }

  @Override
  public CountOutcome solve(SiteCount count, @Nullable PlanTable previous) {
    CountOutcome outcome =
        new TableSearch(
                setting,
                table.asked(setting.problem().withCount(count)),
                CandidateSearch.Goal.PROOF,
                previous,
                setting.listener())
            .run();
    return isComplete ? outcome : new CountOutcome(outcome.plan(), 0, 0, true);
  }
}
