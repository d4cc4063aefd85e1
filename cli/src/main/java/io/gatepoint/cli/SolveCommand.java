package io.gatepoint.cli;

import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.io.geo.Answer;
import io.gatepoint.io.geo.Coordinates;
import io.gatepoint.io.geo.Placement;
import io.gatepoint.io.geo.Scenario;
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

  @Option(names = "--routes", order = 80, description = Placements.ROUTES_HELP)
  boolean routes;

  @Mixin final StudyOptions options = new StudyOptions();
  @Mixin final MapOption map = new MapOption();

  @Override
  Report run(Console streams, ProgressLine progress) throws IOException {
    Optional<Point> todaySite = Optional.ofNullable(current).map(t -> Values.point("--current", t));
    map.check(options.files(file));
    Study study = options.read(file, streams, progress);
    Scenario scenario = study.scenario();
    progress.say("Solving");
    Optional<Placement> today =
        todaySite.map(site -> Values.of("--current", () -> scenario.at(study.gatepoint(), site)));
    Answer best =
        scenario.solve(
            study.gatepoint(),
            step -> progress.say("Solving; best cost so far " + Words.number(step.cost())));

    Report report = summarise(best);
    today.ifPresent(placement -> addSaving(best, placement, report));
    study.describe(report);
    Placements.addProjection(best.placement(), report);
    report.line(
        "Solved by",
        "%s in %s".formatted(best.strategy(), Words.time(best.elapsed()))
            + (best.providers().isEmpty() ? "" : ", with " + String.join(", ", best.providers())));
    map.write(
        () -> {
          SiteMap drawn = SiteMap.of(best, study.gatepoint());
          return today.map(drawn::withCurrent).orElse(drawn);
        },
        report,
        progress);
    if (routes) {
      Placements.addRoutes(best.placement(), report);
    }
    return report.warn(best.warnings());
  }

  private static Report summarise(Answer best) {
    Report report =
        new Report()
            .field("site", Placements.site(best.placement()))
            .field("cost", best.cost())
            .field("lowerBound", best.lowerBound())
            .field("status", best.status().name())
            .field("region", best.region().toString())
            .field("strategy", best.strategy())
            .field("seconds", Words.seconds(best.elapsed()))
            .field("providers", best.providers())
            .line("Site", Placements.place(best.placement()) + where(best.region()));
    Placements.addCost(best.placement(), report);
    return report.line("Status", best.status() + ": " + proof(best));
  }

  private static String where(Region region) {
    return switch (region) {
      case LEFT, RIGHT -> ", on the " + region + " side";
      case LINE -> ", on the line";
      case PLANE -> "";
    };
  }

  private static String proof(Answer best) {
    Scenario scenario = best.placement().scenario();
    boolean projected = scenario.coordinates() == Coordinates.GEOGRAPHIC && !scenario.isGeodesic();
    String bound =
        best.lowerBound() > 0
            ? "no site costs less than %s, which is %s lower"
                .formatted(
                    Words.number(best.lowerBound()),
                    Words.percent(1 - best.lowerBound() / best.cost()))
            : "no lower bound is known";
    return switch (best.status()) {
      case OPTIMAL -> "proven to be the best site" + (projected ? " in the projection" : "");
      case BEST_FOUND -> "not proven to be the best; " + bound;
      case STOPPED -> "a limit ended the search; " + bound;
    };
  }

  private static void addSaving(Answer best, Placement today, Report report) {
    double saving = today.cost() - best.cost();
    double share = today.cost() > 0 ? saving / today.cost() : 0;
    report
        .field(
            "current",
            Json.object().with("site", Placements.site(today)).with("cost", today.cost()))
        .field("saving", saving)
        .field("relativeSaving", share)
        .line(
            "Saving",
            "%s, or %s of today's cost of %s at %s"
                .formatted(
                    Words.number(saving),
                    Words.percent(share),
                    Words.number(today.cost()),
                    Placements.pair(today)))
        .warn(today.warnings());
  }
}
