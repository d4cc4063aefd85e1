package io.gatepoint.cli;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.internal.Text;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.core.Plan;
import io.gatepoint.io.files.Georeference;
import io.gatepoint.io.json.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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

  @Mixin final SiteOptions sites = new SiteOptions();
  @Mixin final ProblemOptions options = new ProblemOptions();

  @Override
  CommandOutput run(Console streams, ProgressLine progress) {
    sites.prepare(options.demand);
    CommandOutput report = new CommandOutput();
    if (file != null) {
      LoadedProblem loaded = options.read(file, streams, progress);
      return describe(loaded.gatepoint(), loaded.problem(), streams, loaded.describe(report));
    }
    Gatepoint gatepoint = options.policy.create();
    Function<Georeference, TerritorySpec> ground = options.readGround(gatepoint, progress);
    FileOptions given = options.demand.file;
    Georeference system = FileOptions.georeference(given.coordinates(), given.crs);
    TerritorySpec spec = ground.apply(system);
    spec.describe(report)
        .line("Demand", "none given; choices are for " + Text.count(ASSUMED_POINTS, "point"));
    return describe(
        gatepoint, spec.with(standIn(spec), system.coordinates().system()), streams, report);
  }

  /** Only the demand's size matters to a plan, but it must be in the territory's coordinates. */
  private static Demand standIn(TerritorySpec spec) {
    Point place = spec.landmark();
    double[] xs = new double[ASSUMED_POINTS];
    double[] ys = new double[ASSUMED_POINTS];
    Arrays.fill(xs, place.x());
    Arrays.fill(ys, place.y());
    return Demand.of(xs, ys);
  }

  private CommandOutput describe(
      Gatepoint gatepoint, Problem problem, Console streams, CommandOutput report) {
    Plan plan =
        sites.areGiven()
            ? gatepoint.plan(
                sites.read(problem, Optional.empty(), options.demand, streams, report).problem())
            : gatepoint.plan(problem);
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

  private static JsonObject members(Plan.Choice choice) {
    JsonObject members = new JsonObject().with("job", choice.job());
    choice.chosen().ifPresent(name -> members.with("chosen", name));
    return members.with(
        "candidates",
        choice.candidates().stream()
            .map(
                each ->
                    new JsonObject()
                        .with("name", each.name())
                        .with("valid", each.isValid())
                        .with("verdict", each.verdict()))
            .toList());
  }
}
