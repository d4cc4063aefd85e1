package io.gatepoint.cli;

import io.gatepoint.api.Problem;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.files.DemandFile;
import java.util.List;
import java.util.stream.Stream;

/** Everything that a command on a demand file works with. */
record LoadedProblem(Gatepoint gatepoint, TerritorySpec spec, DemandFile file, Problem problem) {
  CommandOutput describe(CommandOutput report) {
    DemandOptions.describe(file, spec.describe(report));
    problem
        .territory()
        .network()
        .ifPresent(it -> RoadOptions.describe(it, problem.demand(), report));
    return report.warn(warnings());
  }

  /** Returns the doubts about the demand's file, and about polygons that are far from it. */
  List<String> warnings() {
    return Stream.of(
            file.warnings(),
            file.warningsOfAreas("--within", problem.allowedAreas()),
            file.warningsOfAreas("--avoid", problem.avoidedAreas()))
        .flatMap(List::stream)
        .toList();
  }
}
