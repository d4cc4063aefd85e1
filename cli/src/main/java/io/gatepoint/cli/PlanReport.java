package io.gatepoint.cli;

import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.SiteCount;
import io.gatepoint.api.Status;
import io.gatepoint.api.internal.Text;
import io.gatepoint.io.json.JsonAnswers;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The parts of a report that tell of a plan for several sites. */
final class PlanReport {
  private static final int TABLE_DIGITS = 6;

  private final MultiSiteSolution plan;
  private final Problem problem;
  private final CommandOutput report;

  PlanReport(MultiSiteSolution plan, CommandOutput report) {
    this.plan = plan;
    this.problem = plan.problem().base();
    this.report = report;
  }

  void addAnswer() {
    report
        .fields(JsonAnswers.of(plan))
        .line("Sites", counts())
        .line("Cost", cost())
        .line(
            "Status",
            SiteReports.proof("plan", plan.status(), plan.cost(), plan.lowerBound(), problem));
    if (plan.count() > 0) {
      plan.existingCost().ifPresent(this::addSaving);
    }
    addSiteTable();
    if (plan.alternatives().size() > 1) {
      addRangeTable();
    }
  }

  void addMethod() {
    SiteReports.addProjection(problem, plan.distortion(), report);
    report.line(
        "Solved by",
        String.join(", ", plan.providers()) + " in " + Formatting.time(plan.elapsed()));
  }

  private String counts() {
    SiteCount asked = plan.problem().count();
    int existing = plan.problem().existing().size();
    return plan.count()
        + " new"
        + (existing > 0 ? " and " + existing + " existing" : "")
        + (asked.isAny() ? "; no count tried costs less" : "")
        + (asked.isRange() ? "; the cheapest of " + asked + " new" : "");
  }

  private static double travel(MultiSiteSolution plan) {
    return plan.sites().stream().mapToDouble(PlannedSite::cost).sum();
  }

  private String cost() {
    double siteCosts = plan.count() * plan.problem().siteCost();
    String parts =
        siteCosts > 0
            ? ": %s for new sites and %s for travel"
                .formatted(Formatting.number(siteCosts), Formatting.number(travel(plan)))
            : "";
    return Formatting.number(plan.cost())
        + parts
        + ", "
        + SiteReports.meanDistance(problem, travel(plan));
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

  private void addSiteTable() {
    String place = problem.coordinates().isGeographic() ? "longitude, latitude" : "x, y";
    double travel = travel(plan);
    report.table(
        List.of("site", "kind", place, "nearest point", "points", "weight", "cost", "farthest"),
        plan.sites().stream()
            .map(
                site ->
                    List.of(
                        site.id(),
                        site.isExisting() ? "existing" : "new",
                        SiteReports.pair(site.place(), problem, travel),
                        idOf(site.nearestPoint()),
                        Integer.toString(site.points()),
                        Formatting.number(site.weight()),
                        Formatting.number(site.cost()),
                        farthest(site)))
            .toList());
  }

  private String farthest(PlannedSite site) {
    return site.farthestPoint().isEmpty()
        ? ""
        : "%s%s to %s"
            .formatted(
                Text.rounded(site.farthest(), TABLE_DIGITS),
                SiteReports.unit(problem.coordinates()),
                idOf(site.farthestPoint()));
  }

  private String idOf(OptionalInt point) {
    return point.isPresent() ? problem.demand().id(point.getAsInt()) : "";
  }

  private void addRangeTable() {
    List<List<String>> rows = new ArrayList<>();
    // The first row has a plan to compare with only if it adds one site to the existing ones.
    OptionalDouble before =
        plan.alternatives().get(0).count() == 1 ? plan.existingCost() : OptionalDouble.empty();
    for (MultiSiteSolution each : plan.alternatives()) {
      rows.add(
          List.of(
              Integer.toString(each.count()),
              Formatting.number(each.cost()),
              before.isPresent() ? saving(before.getAsDouble(), each.cost()) : "",
              Text.rounded(travel(each) / problem.demand().totalWeight(), TABLE_DIGITS)
                  + SiteReports.unit(problem.coordinates()),
              each.status() == Status.OPTIMAL
                  ? "OPTIMAL"
                  : each.status()
                      + ", gap "
                      + Formatting.percent(1 - each.lowerBound() / each.cost()),
              each.count() == plan.count() ? "cheapest" : ""));
      before = OptionalDouble.of(each.cost());
    }
    report.table(
        List.of("new sites", "cost", "this site saves", "mean distance", "status", ""), rows);
  }

  private static String saving(double before, double after) {
    return Formatting.number(before - after)
        + (before > 0 ? " (" + Formatting.percent(1 - after / before) + ")" : "");
  }

  void addRoutes() {
    List<Route> routes = plan.routes();
    double travel = travel(plan);
    IntFunction<List<String>> row =
        point -> {
          List<String> cells = new ArrayList<>(SiteReports.row(routes.get(point), problem, travel));
          cells.add(1, plan.sites().get(plan.siteOf(point)).id());
          return cells;
        };
    report
        .fields(JsonAnswers.routes(plan))
        .table(
            List.of("id", "site", "weight", "distance", "path"),
            () -> IntStream.range(0, routes.size()).mapToObj(row).iterator());
  }
}
