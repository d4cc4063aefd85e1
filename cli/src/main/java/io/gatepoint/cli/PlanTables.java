package io.gatepoint.cli;

import io.gatepoint.api.Allocation;
import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.Objective;
import io.gatepoint.api.PlannedSite;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Route;
import io.gatepoint.api.Status;
import io.gatepoint.io.json.JsonAnswers;
import io.gatepoint.io.map.internal.PlanFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of a plan's report: its sites, the counts of a range, and the routes. */
final class PlanTables {
  private static final int DIGITS = 6;

  private final MultiSiteSolution plan;
  private final Problem problem;
  private final CommandOutput report;

  /** A column of the table of sites, which is left out if it has nothing to say. */
  private record SiteColumn(String name, boolean isShown, Function<PlannedSite, String> cell) {}

  PlanTables(MultiSiteSolution plan, CommandOutput report) {
    this.plan = plan;
    this.problem = plan.problem().base();
    this.report = report;
  }

  void addSites() {
    // The caller's own distances say nothing of the size of the coordinates.
    double scale = plan.problem().distances().isPresent() ? 0 : PlanFacts.travel(plan);
    List<SiteColumn> columns =
        Stream.of(
                new SiteColumn("site", true, PlannedSite::id),
                new SiteColumn("kind", true, site -> site.isExisting() ? "existing" : "new"),
                new SiteColumn(
                    problem.coordinates().isGeographic() ? "longitude, latitude" : "x, y",
                    any(PlannedSite::hasPlace),
                    site -> site.hasPlace() ? SiteReports.pair(site.place(), problem, scale) : ""),
                new SiteColumn(
                    "nearest point", true, site -> PlanFacts.idOf(plan, site.nearestPoint())),
                new SiteColumn("points", true, site -> Integer.toString(site.points())),
                new SiteColumn("weight", true, site -> Formatting.number(site.weight())),
                new SiteColumn(
                    "load",
                    any(site -> site.load() != site.weight()),
                    site -> Formatting.number(site.load())),
                new SiteColumn(
                    "capacity used", any(site -> site.capacity().isPresent()), PlanTables::use),
                new SiteColumn(
                    "site cost",
                    plan.problem().candidates().stream().anyMatch(site -> site.cost() > 0),
                    site -> Formatting.number(site.siteCost())),
                new SiteColumn(
                    plan.problem().objective() == Objective.SUM ? "cost" : "weight x distance",
                    true,
                    site -> Formatting.number(site.cost())),
                new SiteColumn("farthest", true, this::farthest))
            .filter(SiteColumn::isShown)
            .toList();
    report.table(
        columns.stream().map(SiteColumn::name).toList(),
        plan.sites().stream()
            .map(site -> columns.stream().map(column -> column.cell().apply(site)).toList())
            .toList());
  }

  private boolean any(Predicate<PlannedSite> test) {
    return plan.sites().stream().anyMatch(test);
  }

  private static String use(PlannedSite site) {
    double capacity = site.capacity().orElse(Double.NaN);
    return Double.isNaN(capacity)
        ? "no limit"
        : Formatting.percent(capacity > 0 ? site.load() / capacity : 0)
            + " of "
            + Formatting.number(capacity);
  }

  private String farthest(PlannedSite site) {
    return site.farthestPoint().isEmpty()
        ? ""
        : PlanFacts.atMost(plan.problem(), site.farthest(), DIGITS)
            + " to "
            + PlanFacts.idOf(plan, site.farthestPoint());
  }

  /** Returns the word for the best plan of a range. Only the sum is a cost. */
  static String best(MultiSiteProblem asked) {
    return asked.objective() == Objective.SUM ? "cheapest" : "best";
  }

  void addRange() {
    List<List<String>> rows = new ArrayList<>();
    // A row has a plan to compare with only if it adds one site to that.
    OptionalDouble before = plan.existingCost();
    int lastCount = 0;
    for (MultiSiteSolution each : plan.alternatives()) {
      boolean addsOne = before.isPresent() && each.count() == lastCount + 1;
      rows.add(
          List.of(
              Integer.toString(each.count()),
              Formatting.number(each.cost()),
              addsOne ? saving(before.orElseThrow(), each.cost()) : "",
              PlanFacts.distance(plan.problem(), PlanFacts.meanDistance(each), DIGITS),
              each.status() == Status.OPTIMAL
                  ? "OPTIMAL"
                  : each.status() + ", gap " + Formatting.percent(PlanFacts.gap(each)),
              each.count() == plan.count() ? best(plan.problem()) : ""));
      before = OptionalDouble.of(each.cost());
      lastCount = each.count();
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
    double travel = PlanFacts.travel(plan);
    List<String> heading = new ArrayList<>(List.of("id", "site", "weight", "distance", "path"));
    UnaryOperator<List<String>> trimmed =
        cells ->
            plan.problem().distances().isPresent() ? cells.subList(0, cells.size() - 1) : cells;
    if (plan.problem().splits()) {
      heading.add(2, "share");
    }
    IntFunction<List<String>> row =
        k -> {
          Allocation allocation = plan.allocations().get(k);
          List<String> cells = new ArrayList<>(SiteReports.row(routes.get(k), problem, travel));
          cells.add(1, plan.sites().get(allocation.site()).id());
          if (plan.problem().splits()) {
            cells.add(2, Formatting.percent(allocation.share()));
          }
          return trimmed.apply(cells);
        };
    report
        .fields(JsonAnswers.routes(plan))
        .table(
            trimmed.apply(heading),
            () -> IntStream.range(0, routes.size()).mapToObj(row).iterator());
  }
}
