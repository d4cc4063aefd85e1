package io.gatepoint.cli;

import io.gatepoint.core.Gatepoint;
import io.gatepoint.io.files.DemandFile;
import io.gatepoint.io.files.Georeference;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;

/** The options of every command that reads demand. */
final class ProblemOptions {
  @Mixin final TerritoryOptions territory = new TerritoryOptions();
  @Mixin final DemandOptions demand = new DemandOptions();
  @Mixin final PolicyOptions policy = new PolicyOptions();

  LoadedProblem read(Path file, Console console, ProgressLine progress) {
    Gatepoint gatepoint = policy.create();
    Function<Georeference, TerritorySpec> ground = readGround(gatepoint, progress);
    DemandFile read = demand.read(file, console, progress);
    TerritorySpec spec = ground.apply(read.georeference());
    return new LoadedProblem(
        gatepoint, spec, read, spec.with(read.demand(), read.coordinates().system()));
  }

  Function<Georeference, TerritorySpec> readGround(Gatepoint gatepoint, ProgressLine progress) {
    if (territory.roads.areGiven()) {
      demand.file.requireGeographic();
    }
    return territory.read(gatepoint, progress);
  }

  List<Path> files(Path demandFile) {
    return Stream.concat(Stream.of(demandFile), territory.files()).toList();
  }
}
