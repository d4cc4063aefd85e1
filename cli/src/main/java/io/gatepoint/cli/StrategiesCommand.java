package io.gatepoint.cli;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.core.Plan;
import io.gatepoint.io.geo.Coordinates;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "List the providers: which would be picked, and why not the others.")
final class StrategiesCommand extends Subcommand {
  private static final int ASSUMED_POINTS = 1000;

  @Parameters(
      arity = "0..1",
      paramLabel = "DEMAND",
      description = "The demand, whose size can sway the choice. Default: 1,000 points.")
  @Nullable Path file;

  @Mixin final StudyOptions options = new StudyOptions();

  @Override
  Report run(Console streams, ProgressLine progress) {
    Report report = new Report();
    if (file != null) {
      Study study = options.read(file, streams, progress);
      return describe(study.gatepoint().plan(study.scenario().planar()), study.describe(report));
    }
    Gatepoint gatepoint = options.policy.create();
    Ground ground = options.territory.read(gatepoint);
    Coordinates kind = options.demand.file.coordinates().orElse(Coordinates.PLANAR);
    report
        .line("Territory", ground.toString())
        .line("Demand", "none given; choices are for " + Words.count(ASSUMED_POINTS, "point"));
    return describe(gatepoint.plan(ground.with(standIn(ground), kind).planar()), report);
  }

  /** Only the demand's size matters to a plan, but it must be in the territory's coordinates. */
  private static Demand standIn(Ground ground) {
    Point place = ground.landmark();
    double[] xs = new double[ASSUMED_POINTS];
    double[] ys = new double[ASSUMED_POINTS];
    Arrays.fill(xs, place.x());
    Arrays.fill(ys, place.y());
    return Demand.of(xs, ys);
  }

  private static Report describe(Plan plan, Report report) {
    return report
        .warn(plan.unusedPreferences())
        .field("choices", plan.choices().stream().map(StrategiesCommand::members).toList())
        .table(
            List.of("job", "provider", "verdict"),
            plan.choices().stream().flatMap(StrategiesCommand::rows).toList());
  }

  private static Stream<List<String>> rows(Plan.Choice choice) {
    if (choice.candidates().isEmpty()) {
      return Stream.of(List.of(choice.job(), "", "no provider was found"));
    }
    Plan.Candidate first = choice.candidates().get(0);
    return choice.candidates().stream()
        .map(each -> List.of(each.equals(first) ? choice.job() : "", each.name(), each.verdict()));
  }

  private static Json.Members members(Plan.Choice choice) {
    Json.Members members = Json.object().with("job", choice.job());
    choice.chosen().ifPresent(name -> members.with("chosen", name));
    return members.with(
        "candidates",
        choice.candidates().stream()
            .map(
                each ->
                    Json.object()
                        .with("name", each.name())
                        .with("valid", each.isValid())
                        .with("verdict", each.verdict()))
            .toList());
  }
}
