package io.gatepoint.cli;

import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.files.DemandFile;
import io.gatepoint.io.geo.Scenario;

/** Everything that a command on a demand file works with. */
record Study(Gatepoint gatepoint, Ground ground, DemandFile file, Scenario scenario) {
  Report describe(Report report) {
    DemandOptions.describe(file, report.line("Territory", ground.toString()));
    return report;
  }
}
