package io.gatepoint.cli;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.MultiSiteSolution;
import io.gatepoint.api.NoPlanException;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Solution;
import io.gatepoint.api.internal.Text;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.json.JsonAnswers;
import io.gatepoint.io.map.SiteMap;
import io.gatepoint.io.tables.PlanWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Find the best site, or the best plan for several.")
final class SolveCommand extends Subcommand {
  @Parameters(paramLabel = "DEMAND", description = DemandOptions.HELP)
  Path file = Path.of("");

  @Option(
      names = "--current",
      order = 10,
      paramLabel = "X,Y",
      description = "Today's site: also report the saving over it.")
  @Nullable String current;

  @Option(names = "--routes", order = 80, description = SiteReports.ROUTES_HELP)
  boolean routes;

  @Mixin final SiteOptions sites = new SiteOptions();
  @Mixin final ProblemOptions options = new ProblemOptions();
  @Mixin final MapOption map = new MapOption();
  @Mixin final OutOption out = new OutOption();

  @Override
  CommandOutput run(Console streams, ProgressLine progress) throws IOException {
    Optional<Point> todaySite = Optional.ofNullable(current).map(t -> Values.point("--current", t));
    sites.prepare(options.demand);
    boolean isPlan = sites.areGiven();
    if (isPlan && current != null) {
      throw new InvalidInputException(
          "--current is for moving one site, and does not go with --sites, --existing or the other options of a plan; list today's sites in a file for --existing.");
    }

    List<Path> inputs = Stream.concat(options.files(file).stream(), sites.files()).toList();
    map.check(inputs);
    out.check(inputs);
    LoadedProblem loaded = options.read(file, streams, progress);
    map.prepare(loaded.file().georeference());
    progress.say("Solving");
    Optional<CostedSite> today =
        todaySite.map(
            site ->
                Values.of("--current", () -> loaded.gatepoint().evaluate(loaded.problem(), site)));
    return isPlan || options.territory.roads.areGiven()
        ? solveSeveral(loaded, today, streams, progress)
        : solveOne(loaded, today, progress);
  }

  private CommandOutput solveSeveral(
      LoadedProblem loaded, Optional<CostedSite> today, Console streams, ProgressLine progress)
      throws IOException {
    CommandOutput report = new CommandOutput();
    SiteOptions.Question question =
        sites.read(loaded.problem(), Optional.of(loaded.file()), options.demand, streams, report);
    if (map.file != null && !question.problem().hasPlaces()) {
      throw new InvalidInputException(
          "--map needs the coordinates of the demand and the sites; add them to their files, give those of a table's sites with --candidates, or leave it out.");
    }
    MultiSiteSolution plan;
    try {
      plan =
          loaded
              .gatepoint()
              .solve(
                  question.problem(),
                  step ->
                      progress.say(
                          "Solving for %s; best cost so far %s"
                              .formatted(
                                  Text.count(step.count(), "new site"),
                                  Formatting.number(step.cost()))));
    } catch (NoPlanException refusal) {
      // A doubt about a file is often the cause.
      doubts = report.warn(loaded.warnings()).warnings();
      throw refusal;
    }
    PlanReport summary = new PlanReport(plan, report);
    summary.addAnswer();
    today.ifPresent(
        it ->
            addSaving(
                loaded.gatepoint().evaluate(loaded.problem(), plan.sites().get(0).place()),
                it,
                loaded,
                report));
    question
        .tableLayout()
        .ifPresentOrElse(
            layout ->
                DemandOptions.describe(
                    loaded.file(), report.line("Distances", "your own table, " + layout)),
            () -> loaded.describe(report));
    summary.addMethod();
    map.write(() -> withToday(SiteMap.of(plan), today), report, progress);
    out.write(() -> withToday(PlanWriter.of(plan), today), report, progress);
    if (routes) {
      new PlanTables(plan, report).addRoutes();
    }
    return report.warn(plan.warnings());
  }

  private CommandOutput solveOne(
      LoadedProblem loaded, Optional<CostedSite> today, ProgressLine progress) throws IOException {
    Gatepoint gatepoint = loaded.gatepoint();
    Solution best =
        gatepoint.solve(
            loaded.problem(),
            step -> progress.say("Solving; best cost so far " + Formatting.number(step.cost())));

    CommandOutput report = summarise(best);
    today.ifPresent(costed -> addSaving(best, costed, loaded, report));
    loaded.describe(report);
    SiteReports.addProjection(best, report);
    report.line(
        "Solved by",
        "%s in %s".formatted(best.strategy(), Formatting.time(best.elapsed()))
            + (best.providers().isEmpty() ? "" : ", with " + String.join(", ", best.providers())));
    map.write(() -> withToday(SiteMap.of(best, gatepoint), today), report, progress);
    out.write(() -> withToday(PlanWriter.of(best), today), report, progress);
    if (routes) {
      SiteReports.addRoutes(best, report);
    }
    return report.warn(best.warnings());
  }

  private static PlanWriter withToday(PlanWriter writer, Optional<CostedSite> today) {
    return today.map(writer::withCurrent).orElse(writer);
  }

  private static SiteMap withToday(SiteMap map, Optional<CostedSite> today) {
    return today.map(map::withCurrent).orElse(map);
  }

  private static CommandOutput summarise(Solution best) {
    CommandOutput report =
        new CommandOutput()
            .fields(JsonAnswers.of(best))
            .line("Site", SiteReports.place(best) + where(best.region()));
    SiteReports.addCost(best, report);
    return report.line(
        "Status",
        SiteReports.proof("site", best.status(), best.cost(), best.lowerBound(), best.problem()));
  }

  private static String where(Region region) {
    return switch (region) {
      case LEFT, RIGHT -> ", on the " + region + " side";
      case LINE -> ", on the line";
      case PLANE -> "";
    };
  }

  private static void addSaving(
      CostedSite best, CostedSite today, LoadedProblem loaded, CommandOutput report) {
    double saving = today.cost() - best.cost();
    double share = today.cost() > 0 ? saving / today.cost() : 0;
    report
        .fields(JsonAnswers.saving(best, today))
        .line(
            "Saving",
            "%s, or %s of today's cost of %s at %s"
                .formatted(
                    Formatting.number(saving),
                    Formatting.percent(share),
                    Formatting.number(today.cost()),
                    SiteReports.pair(today)))
        .note("Today's site", SiteReports.pair(today))
        .warn(today.warnings())
        .warn(loaded.file().warningsOfSite("--current", today.site()));
  }
}
