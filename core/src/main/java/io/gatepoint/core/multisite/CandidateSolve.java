package io.gatepoint.core.multisite;

import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.internal.Text;
import io.gatepoint.api.spi.CandidatePlan;
import io.gatepoint.api.spi.CandidateSearch;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.prepared.AbstractPreparation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One attempt at choosing sites among candidates. */
final class CandidateSolve {
  private final SolveSetting setting;
  private final MultiSiteProblem problem;
  private final Answers answers;
  private final CandidateTable table;

  /** False if time ran out before every candidate was measured, so that nothing can be proven. */
  private final boolean isComplete;

  private @Nullable PlanTable previous;

  CandidateSolve(SolveSetting setting) {
    this.setting = setting;
    problem = setting.problem();
    Problem base = problem.base();
    boolean measures = problem.distances().isEmpty();
    AbstractPreparation prepared =
        measures || base.isRestricted() ? setting.engine().prepare(base, setting.faults()) : null;
    answers = new Answers(setting, measures ? prepared : null);
    answers.credit(setting.candidateSolver().name());
    String strategy = setting.engine().policy().strategy();
    if (!strategy.equals(Policy.AUTO)) {
      answers.warn(
          "The strategy %s places a free site, and plays no part in a choice among candidates."
              .formatted(Text.quote(strategy)));
    }
    Side bank = base.territory().sideIn(Region.LINE).orElse(Side.LEFT);
    List<Site> sites = new ArrayList<>();
    problem.existing().forEach(site -> sites.add(Site.of(problem, site, true, bank)));
    allowed(prepared).forEach(site -> sites.add(Site.of(problem, site, false, bank)));
    CandidateTable measured =
        CandidateTable.measure(
            problem,
            measures ? prepared : null,
            sites,
            setting.engine().workers(),
            setting.budget()::isSpent);
    isComplete = measured.sites().size() == sites.size();
    if (!isComplete) {
      answers.warn(
          "A limit left time to measure only %,d of the %,d candidates."
              .formatted(measured.candidates(), sites.size() - problem.existing().size()));
    }
    table = measures ? withoutUnreachable(measured) : measured;
  }

  private List<Facility> allowed(@Nullable AbstractPreparation prepared) {
    List<Facility> all = Candidates.of(problem);
    if (prepared == null || !problem.base().isRestricted()) {
      return all;
    }
    Predicate<Point> isAllowed = Candidates.allowedBy(prepared, setting.selector());
    Map<Boolean, List<Facility>> parts =
        all.stream().collect(Collectors.partitioningBy(site -> isAllowed.test(site.place())));
    if (!problem.choosesAmongDemand()) {
      warnOfLeftOut(parts.getOrDefault(false, List.of()), "The areas do not allow");
    }
    return parts.getOrDefault(true, List.of());
  }

  private CandidateTable withoutUnreachable(CandidateTable all) {
    IntPredicate isReached = site -> Arrays.stream(all.distances(site)).anyMatch(Double::isFinite);
    int[] lost = IntStream.range(0, all.sites().size()).filter(isReached.negate()).toArray();
    if (lost.length > 0 && lost[0] < problem.existing().size()) {
      throw MultiSiteContext.unreachable(problem.existing().get(lost[0]));
    }
    warnOfLeftOut(
        Arrays.stream(lost).mapToObj(site -> all.sites().get(site).facility()).toList(),
        "No route reaches");
    return all.only(isReached);
  }

  private void warnOfLeftOut(List<Facility> sites, String why) {
    if (!sites.isEmpty()) {
      answers.warn(
          "%s %s, left out: %s."
              .formatted(
                  why,
                  Text.count(sites.size(), "candidate"),
                  Text.list(sites.stream().map(Facility::id).toList())));
    }
  }

  MultiSiteSolution solve() {
    SiteCount asked = problem.count();
    int most = mostPossible(asked);
    Infeasibility infeasibility = new Infeasibility(setting, table);
    if (isComplete) {
      infeasibility.requireServable();
    }
    costExisting();
    List<CountOutcome> outcomes =
        asked.isRange()
            ? answers.solveEach(asked.least(), most, count -> solve(SiteCount.exactly(count)))
            : List.of(solve(asked));
    boolean isCut = asked.isRange() && outcomes.size() <= most - asked.least();
    if (outcomes.stream().allMatch(outcome -> outcome.plan().isEmpty())) {
      boolean isProven = !isCut && outcomes.get(outcomes.size() - 1).hasNone();
      throw infeasibility.explain(isProven, isComplete);
    }
    answers.warnOfMissing(asked.least(), outcomes);
    setting.budget().overrun(setting.candidateSolver(), Duration.ZERO).ifPresent(answers::warn);
    return answers.cheapest(
        outcomes,
        isCut ? 0 : outcomes.stream().mapToDouble(CountOutcome::bound).min().orElseThrow());
  }

  private int mostPossible(SiteCount asked) {
    int candidates = table.candidates();
    String only =
        "There %s only %s%s"
            .formatted(
                candidates == 1 ? "is" : "are",
                Text.count(candidates, "candidate"),
                problem.base().isRestricted() ? " that the areas allow" : "");
    if (candidates < asked.least() || table.sites().isEmpty()) {
      throw new InvalidInputException(
          only
              + ", and %d are asked for; ask for fewer, or add some."
                  .formatted(Math.max(1, asked.least())));
    }
    if (candidates < asked.most() && asked.isRange() && isComplete) {
      answers.warn(only + ", so the range ends there.");
    }
    return Math.min(candidates, asked.most());
  }

  private void costExisting() {
    List<Integer> existing = IntStream.range(0, problem.existing().size()).boxed().toList();
    if (!existing.isEmpty() && !problem.hasCapacities()) {
      PlanTable alone = table.costed(new CandidatePlan(existing, List.of()));
      if (PlanLimits.broken(problem, alone).isEmpty()) {
        answers.setExistingCost(alone.cost());
      }
    }
  }

  /** Each count of a range starts from the last, so that one more site never means more travel. */
  private CountOutcome solve(SiteCount count) {
    CountOutcome outcome =
        new TableSearch(
                setting,
                table.asked(problem.withCount(count)),
                CandidateSearch.Goal.PROOF,
                previous,
                setting.listener())
            .run();
    previous = outcome.plan().orElse(previous);
    return isComplete ? outcome : new CountOutcome(outcome.plan(), 0, 0, true);
  }
}
