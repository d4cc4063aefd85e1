package io.gatepoint.cli;

import io.gatepoint.io.geo.Answer;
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

  @Mixin final StudyOptions options = new StudyOptions();

  @Override
  Report run(Console streams, ProgressLine progress) {
    Study study = options.read(file, streams, progress);
    List<String> names = study.gatepoint().strategies(study.scenario().planar());
    List<Answer> answers = new ArrayList<>();
    for (String name : names) {
      progress.say("Solving by " + name);
      answers.add(study.scenario().solve(study.gatepoint().withStrategy(name)));
    }
    double least = answers.stream().mapToDouble(Answer::cost).min().orElseThrow();

    Report report =
        new Report()
            .field("strategies", answers.stream().map(answer -> members(answer, least)).toList())
            .table(
                List.of("strategy", "site", "cost", "excess", "status", "time"),
                answers.stream().map(answer -> row(answer, least)).toList());
    Placements.addProjection(answers.get(0).placement(), study.describe(report));
    answers.forEach(answer -> report.warn(answer.warnings()));
    return report;
  }

  /** Where the best site costs nothing, any other is taken to be 100% dearer. */
  private static double excess(Answer answer, double least) {
    return least > 0 ? answer.cost() / least - 1 : Math.signum(answer.cost());
  }

  private static Json.Members members(Answer answer, double least) {
    return Json.object()
        .with("strategy", answer.strategy())
        .with("site", Placements.site(answer.placement()))
        .with("cost", answer.cost())
        .with("excess", excess(answer, least))
        .with("lowerBound", answer.lowerBound())
        .with("status", answer.status().name())
        .with("seconds", Words.seconds(answer.elapsed()));
  }

  private static List<String> row(Answer answer, double least) {
    return List.of(
        answer.strategy(),
        Placements.pair(answer.placement()),
        Words.number(answer.cost()),
        String.format(Locale.ROOT, "%.6f%%", 100 * excess(answer, least)),
        answer.status().name(),
        Words.time(answer.elapsed()));
  }
}
