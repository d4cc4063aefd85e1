package io.gatepoint.core.multisite;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Facility;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Problem;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.internal.Text;
import io.gatepoint.api.spi.CandidatePlan;
import io.gatepoint.core.policy.Policy;
import io.gatepoint.core.prepared.AbstractPreparation;
import io.gatepoint.core.prepared.NetworkPreparation;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One attempt at choosing sites among candidates. */
final class CandidateSolve {
  private final SolveSetting setting;
  private final MultiSiteProblem problem;
  private final Answers answers;
  private final CandidateSource source;

  private @Nullable PlanTable previous;

  private CandidateSolve(SolveSetting setting, Answers answers, CandidateSource source) {
    this.setting = setting;
    this.problem = setting.problem();
    this.answers = answers;
    this.source = source;
  }

  static CandidateSolve of(SolveSetting setting) {
    Problem base = setting.problem().base();
    boolean measures = setting.problem().distances().isEmpty();
    AbstractPreparation prepared =
        measures || base.isRestricted() ? setting.engine().prepare(base, setting.faults()) : null;
    Answers answers = answers(setting, measures ? prepared : null);
    return new CandidateSolve(setting, answers, MeasuredCandidates.of(setting, prepared, answers));
  }

  /** Without candidates of the caller's, the network's own places are the candidates. */
  static CandidateSolve onNetwork(SolveSetting setting, NetworkPreparation prepared) {
    MultiSiteProblem problem = setting.problem();
    Answers answers = answers(setting, prepared);
    warnOfOffNetwork(problem.existing(), "existing site", prepared, answers);
    warnOfOffNetwork(problem.candidates(), "candidate", prepared, answers);
    if (!problem.hasFreeSites()) {
      return new CandidateSolve(
          setting, answers, MeasuredCandidates.of(setting, prepared, answers));
    }
    NetworkPlaces places = new NetworkPlaces(setting, prepared);
    return new CandidateSolve(
        setting,
        answers,
        places
            .wholeTable()
            .<CandidateSource>map(table -> new MeasuredCandidates(setting, table, true))
            .orElseGet(() -> new ShortlistSearch(setting, places, answers)));
  }

  private static void warnOfOffNetwork(
      List<Facility> sites, String noun, NetworkPreparation prepared, Answers answers) {
    if (!sites.isEmpty()) {
      Demand points =
          Demand.at(sites.stream().map(Facility::place).toList())
              .withIds(sites.stream().map(Facility::id).toList());
      prepared.network().join(points, noun).warnings().forEach(answers::warn);
    }
  }

  private static Answers answers(SolveSetting setting, @Nullable AbstractPreparation prepared) {
    Answers answers = new Answers(setting, prepared);
    answers.credit(setting.candidateSolver().name());
    String strategy = setting.engine().policy().strategy();
    if (!strategy.equals(Policy.AUTO)) {
      answers.warn(
          "The strategy %s places a free site, and plays no part in a choice among candidates."
              .formatted(Text.quote(strategy)));
    }
    return answers;
  }

  MultiSiteSolution solve() {
    SiteCount asked = problem.count();
    int most = mostPossible(asked);
    if (source.isComplete()) {
      new Infeasibility(setting, source.table()).requireServable();
    }
    costExisting();
    List<CountOutcome> outcomes =
        asked.isRange()
            ? answers.solveEach(asked.least(), most, count -> solve(SiteCount.exactly(count)))
            : List.of(solve(asked));
    boolean isCut = asked.isRange() && outcomes.size() <= most - asked.least();
    if (outcomes.stream().allMatch(outcome -> outcome.plan().isEmpty())) {
      boolean isProven = !isCut && outcomes.get(outcomes.size() - 1).hasNone();
      throw new Infeasibility(setting, source.table()).explain(isProven, source.isComplete());
    }
    answers.warnOfMissing(asked.least(), outcomes);
    setting.budget().overrun(setting.candidateSolver(), Duration.ZERO).ifPresent(answers::warn);
    return answers.cheapest(
        outcomes,
        isCut ? 0 : outcomes.stream().mapToDouble(CountOutcome::bound).min().orElseThrow());
  }

  private int mostPossible(SiteCount asked) {
    int candidates = source.candidates();
    String only =
        "There %s only %s%s"
            .formatted(
                candidates == 1 ? "is" : "are",
                Text.count(candidates, problem.hasFreeSites() ? "junction" : "candidate"),
                problem.base().isRestricted() ? " that the areas allow" : "");
    if (candidates < asked.least() && problem.hasFreeSites() && problem.base().isRestricted()) {
      throw new InvalidInputException(
          "The areas allow %s of the roads, too few for %s; widen the areas, or give candidates."
              .formatted(
                  Text.count(candidates, "junction"), Text.count(asked.least(), "new site")));
    }
    if (candidates < asked.least() || candidates + problem.existing().size() == 0) {
      throw new InvalidInputException(
          only
              + ", and %d are asked for; ask for fewer, or add some."
                  .formatted(Math.max(1, asked.least())));
    }
    if (candidates < asked.most() && asked.isRange() && source.isComplete()) {
      answers.warn(only + ", so the range ends there.");
    }
    return Math.min(candidates, asked.most());
  }

  private void costExisting() {
    List<Integer> existing = IntStream.range(0, problem.existing().size()).boxed().toList();
    if (!existing.isEmpty() && !problem.hasCapacities()) {
      PlanTable alone = source.table().costed(new CandidatePlan(existing, List.of()));
      if (PlanLimits.broken(problem, alone).isEmpty()) {
        answers.setExistingCost(alone.cost());
      }
    }
  }

  /** Each count of a range starts from the last, so that one more site never means more travel. */
  private CountOutcome solve(SiteCount count) {
    CountOutcome outcome = source.solve(count, previous);
    previous = outcome.plan().orElse(previous);
    return outcome;
  }
}
