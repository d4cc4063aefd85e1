package io.gatepoint.cli;

import io.gatepoint.api.Solution;
import io.gatepoint.io.json.JsonAnswers;
import io.gatepoint.io.json.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Run every valid strategy, side by side.")
final class CompareCommand extends Subcommand {
  @Parameters(paramLabel = "DEMAND", description = DemandOptions.HELP)
  Path file = Path.of("");

  @Mixin final ProblemOptions options = new ProblemOptions();

  @Override
  CommandOutput run(Console streams, ProgressLine progress) {
    LoadedProblem loaded = options.read(file, streams, progress);
    List<String> names = loaded.gatepoint().strategies(loaded.problem());
    List<Solution> answers = new ArrayList<>();
    for (String name : names) {
      progress.say("Solving by " + name);
      answers.add(loaded.gatepoint().withStrategy(name).solve(loaded.problem()));
    }
    double least = answers.stream().mapToDouble(Solution::cost).min().orElseThrow();

    CommandOutput report =
        new CommandOutput()
            .field("strategies", answers.stream().map(answer -> members(answer, least)).toList())
            .table(
                List.of("strategy", "site", "cost", "excess", "status", "time"),
                answers.stream().map(answer -> row(answer, least)).toList());
    SiteReports.addProjection(answers.get(0), loaded.describe(report));
    answers.forEach(answer -> report.warn(answer.warnings()));
    return report;
  }

  /** Where the best site costs nothing, any other is taken to be 100% dearer. */
  private static double excess(Solution answer, double least) {
    return least > 0 ? answer.cost() / least - 1 : Math.signum(answer.cost());
  }

  private static JsonObject members(Solution answer, double least) {
    return new JsonObject()
        .with("strategy", answer.strategy())
        .withAll(JsonAnswers.siteAndCost(answer))
        .with("excess", excess(answer, least))
        .with("lowerBound", answer.lowerBound())
        .with("status", answer.status().name())
        .with("seconds", Formatting.seconds(answer.elapsed()));
  }

  private static List<String> row(Solution answer, double least) {
    return List.of(
        answer.strategy(),
        SiteReports.pair(answer),
        Formatting.number(answer.cost()),
        String.format(Locale.ROOT, "%.6f%%", 100 * excess(answer, least)),
        answer.status().name(),
        Formatting.time(answer.elapsed()));
  }
}
