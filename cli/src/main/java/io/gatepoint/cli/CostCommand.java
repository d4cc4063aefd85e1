package io.gatepoint.cli;

import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Point;
import io.gatepoint.io.json.JsonAnswers;
import io.gatepoint.io.map.SiteMap;
import io.gatepoint.io.tables.PlanWriter;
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

  @Option(names = "--routes", order = 80, description = SiteReports.ROUTES_HELP)
  boolean routes;

  @Mixin final ProblemOptions options = new ProblemOptions();
  @Mixin final MapOption map = new MapOption();
  @Mixin final OutOption out = new OutOption();

  @Override
  CommandOutput run(Console streams, ProgressLine progress) throws IOException {
    Point site = Values.point("--at", at);
    map.check(options.files(file));
    out.check(options.files(file));
    LoadedProblem loaded = options.read(file, streams, progress);
    map.prepare(loaded.file().georeference());
    progress.say("Costing the site");
    CostedSite costed = loaded.gatepoint().evaluate(loaded.problem(), site);

    CommandOutput report =
        new CommandOutput().fields(JsonAnswers.of(costed)).line("Site", SiteReports.place(costed));
    SiteReports.addCost(costed, report.warn(loaded.file().warningsOfSite("--at", site)));
    SiteReports.addProjection(costed, loaded.describe(report));
    map.write(() -> SiteMap.of(costed), report, progress);
    out.write(() -> PlanWriter.of(costed), report, progress);
    if (routes) {
      SiteReports.addRoutes(costed, report);
    }
    return report;
  }
}
