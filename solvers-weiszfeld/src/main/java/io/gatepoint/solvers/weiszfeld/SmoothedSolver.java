package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.solvers.thesis.Safeguards;
import io.gatepoint.solvers.thesis.StoppingSettings;
import java.util.List;

/** A solver that iterates on smoothed distances, with its three settings under its own name. */
abstract class SmoothedSolver implements RegionSolver {
  private final String name;
  final StoppingSettings stopping;

  /** The ε that is added to a squared length, in the units of {@link Safeguards#unit}. */
  final Setting smoothing;

  SmoothedSolver(String name) {
    this.name = name;
    stopping = StoppingSettings.of(name);
    smoothing = Setting.number(name + ".smoothing", 1e-4, 1e-20, 1e4);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final List<Setting> settings() {
    return stopping.with(smoothing);
  }
}
