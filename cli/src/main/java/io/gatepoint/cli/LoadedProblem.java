package io.gatepoint.cli;

import io.gatepoint.api.Problem;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.files.DemandFile;

/** Everything that a command on a demand file works with. */
record LoadedProblem(Gatepoint gatepoint, TerritorySpec spec, DemandFile file, Problem problem) {
  CommandOutput describe(CommandOutput report) {
    DemandOptions.describe(file, spec.describe(report));
    return report;
  }
}
