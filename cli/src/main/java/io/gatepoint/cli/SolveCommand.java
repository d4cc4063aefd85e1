package io.gatepoint.cli;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.Solution;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.json.JsonAnswers;
import io.gatepoint.io.map.SiteMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Find the best site.")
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

  @Mixin final ProblemOptions options = new ProblemOptions();
  @Mixin final MapOption map = new MapOption();

  @Override
  CommandOutput run(Console streams, ProgressLine progress) throws IOException {
    Optional<Point> todaySite = Optional.ofNullable(current).map(t -> Values.point("--current", t));
    map.check(options.files(file));
    LoadedProblem loaded = options.read(file, streams, progress);
    Gatepoint gatepoint = loaded.gatepoint();
    progress.say("Solving");
    Optional<CostedSite> today =
        todaySite.map(
            site -> Values.of("--current", () -> gatepoint.evaluate(loaded.problem(), site)));
    Solution best =
        gatepoint.solve(
            loaded.problem(),
            step -> progress.say("Solving; best cost so far " + Formatting.number(step.cost())));

    CommandOutput report = summarise(best);
    today.ifPresent(costed -> addSaving(best, costed, report));
    loaded.describe(report);
    SiteReports.addProjection(best, report);
    report.line(
        "Solved by",
        "%s in %s".formatted(best.strategy(), Formatting.time(best.elapsed()))
            + (best.providers().isEmpty() ? "" : ", with " + String.join(", ", best.providers())));
    map.write(
        () -> {
          SiteMap drawn = SiteMap.of(best, gatepoint);
          return today.map(drawn::withCurrent).orElse(drawn);
        },
        report,
        progress);
    if (routes) {
      SiteReports.addRoutes(best, report);
    }
    return report.warn(best.warnings());
  }

  private static CommandOutput summarise(Solution best) {
    CommandOutput report =
        new CommandOutput()
            .fields(JsonAnswers.of(best))
            .line("Site", SiteReports.place(best) + where(best.region()));
    SiteReports.addCost(best, report);
    return report.line("Status", best.status() + ": " + proof(best));
  }

  private static String where(Region region) {
    return switch (region) {
      case LEFT, RIGHT -> ", on the " + region + " side";
      case LINE -> ", on the line";
      case PLANE -> "";
    };
  }

  private static String proof(Solution best) {
    boolean projected = best.problem().coordinates().isGeographic() && !best.problem().isGeodesic();
    String bound =
        best.lowerBound() > 0
            ? "no site costs less than %s, which is %s lower"
                .formatted(
                    Formatting.number(best.lowerBound()),
                    Formatting.percent(1 - best.lowerBound() / best.cost()))
            : "no lower bound is known";
    return switch (best.status()) {
      case OPTIMAL -> "proven to be the best site" + (projected ? " in the projection" : "");
      case BEST_FOUND -> "not proven to be the best; " + bound;
      case STOPPED -> "a limit ended the search; " + bound;
    };
  }

  private static void addSaving(Solution best, CostedSite today, CommandOutput report) {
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
        .warn(today.warnings());
  }
}
