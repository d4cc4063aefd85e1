package io.gatepoint.cli;

import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Problem;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.Status;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.json.JsonAnswers;
import io.gatepoint.io.map.internal.PlanFacts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The lines of a report that tell of a plan for several sites. */
final class PlanReport {
  private static final int DIGITS = 7;

  /** Round distances are these, times a power of ten. */
  private static final double[] ROUND = {1, 2, 5};

  private static final int DISTANCES_SHOWN = 4;

  private final MultiSiteSolution plan;
  private final MultiSiteProblem asked;
  private final Problem problem;
  private final CommandOutput report;

  PlanReport(MultiSiteSolution plan, CommandOutput report) {
    this.plan = plan;
    this.asked = plan.problem();
    this.problem = asked.base();
    this.report = report;
  }

  void addAnswer() {
    report
        .fields(JsonAnswers.of(plan))
        .line("Sites", counts())
        .line("Cost", cost())
        .line("Status", status());
    if (plan.count() > 0) {
      plan.existingCost().ifPresent(this::addSaving);
    }
    addReach();
    PlanTables tables = new PlanTables(plan, report);
    tables.addSites();
    if (plan.alternatives().size() > 1) {
      tables.addRange();
    }
  }

  void addMethod() {
    if (asked.distances().isEmpty()) {
      SiteReports.addProjection(problem, plan.distortion(), report);
    }
    report.line(
        "Solved by",
        String.join(", ", plan.providers()) + " in " + Formatting.time(plan.elapsed()));
  }

  private String counts() {
    SiteCount count = asked.count();
    int existing = asked.existing().size();
    return plan.count()
        + " new"
        + (existing > 0 ? " and " + existing + " existing" : "")
        + (count.isAny() ? "; no count tried costs less" : "")
        + (count.isFewest()
            ? "; the fewest%s that meet the limits"
                .formatted(plan.status() == Status.OPTIMAL ? "" : " found")
            : "")
        + (count.isRange() ? "; the %s of %s new".formatted(PlanTables.best(asked), count) : "");
  }

  private String status() {
    String noun =
        "plan"
            + (asked.count().isFewest() && plan.status() != Status.OPTIMAL
                ? " of " + Text.count(plan.count(), "new site")
                : "")
            + " "
            + PlanFacts.scope(asked);
    return SiteReports.proof(noun.strip(), plan.status(), plan.cost(), plan.lowerBound(), problem);
  }

  private String cost() {
    double siteCosts = plan.sites().stream().mapToDouble(PlannedSite::siteCost).sum();
    String meaning =
        switch (asked.objective()) {
          case SUM ->
              siteCosts > 0
                  ? ": %s for new sites and %s for travel,"
                      .formatted(
                          Formatting.number(siteCosts), Formatting.number(PlanFacts.travel(plan)))
                  : ",";
          case MAX ->
              PlanFacts.unit(asked).map(unit -> " " + unit).orElse("")
                  + ", the greatest distance, with";
          case COVER ->
              ", the weight beyond %s, which is %s of it all, with"
                  .formatted(
                      PlanFacts.distance(asked, asked.maxDistance().orElseThrow(), DIGITS),
                      Formatting.percent(plan.cost() / problem.demand().totalWeight()));
        };
    return Formatting.number(plan.cost())
        + meaning
        + " a weighted mean distance of "
        + PlanFacts.distance(asked, PlanFacts.meanDistance(plan), DIGITS);
  }

  private void addSaving(double before) {
    double saving = before - plan.cost();
    String share = before > 0 ? ", or " + Formatting.percent(Math.abs(saving) / before) + "," : "";
    report.line(
        "Saving",
        (saving < 0 ? "none: it costs %s%s more than" : "%s%s against")
                .formatted(Formatting.number(Math.abs(saving)), share)
            + " the existing sites alone, which cost "
            + Formatting.number(before));
  }

  /** Gives the share of the weight within the last few round distances below the farthest. */
  private void addReach() {
    double farthest = PlanFacts.farthest(plan);
    if (farthest > 0) {
      int power = (int) Math.floor(Math.log10(farthest));
      List<Double> distances = new ArrayList<>();
      for (int each = power - 2; each <= power; each++) {
        for (double digit : ROUND) {
          distances.add(BigDecimal.valueOf(digit).scaleByPowerOfTen(each).doubleValue());
        }
      }
      distances.removeIf(distance -> distance >= farthest);
      distances.add(farthest);
      report.line(
          "Weight",
          distances.subList(distances.size() - DISTANCES_SHOWN, distances.size()).stream()
              .map(
                  distance ->
                      Formatting.percent(
                              plan.weightWithin(distance) / problem.demand().totalWeight())
                          + " within "
                          + PlanFacts.atMost(asked, distance, 6))
              .collect(Collectors.joining(", ")));
    }
  }
}
