package io.gatepoint.cli;

import io.gatepoint.api.Point;
import io.gatepoint.io.geo.Placement;
import io.gatepoint.io.map.SiteMap;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Work out the cost of a given site.")
final class CostCommand extends Subcommand {
  @Parameters(paramLabel = "DEMAND", description = DemandOptions.HELP)
  Path file = Path.of("");

  @Option(
      names = "--at",
      order = 10,
      required = true,
      paramLabel = "X,Y",
      description = "The site.")
  String at = "";

  @Option(names = "--routes", order = 80, description = Placements.ROUTES_HELP)
  boolean routes;

  @Mixin final StudyOptions options = new StudyOptions();
  @Mixin final MapOption map = new MapOption();

  @Override
  Report run(Console streams, ProgressLine progress) throws IOException {
    Point site = Values.point("--at", at);
    map.check(options.files(file));
    Study study = options.read(file, streams, progress);
    progress.say("Costing the site");
    Placement placement = study.scenario().at(study.gatepoint(), site);

    Report report =
        new Report()
            .field("site", Placements.site(placement))
            .field("cost", placement.cost())
            .line("Site", Placements.place(placement));
    Placements.addCost(placement, report);
    Placements.addProjection(placement, study.describe(report));
    map.write(() -> SiteMap.of(placement), report, progress);
    if (routes) {
      Placements.addRoutes(placement, report);
    }
    return report;
  }
}
