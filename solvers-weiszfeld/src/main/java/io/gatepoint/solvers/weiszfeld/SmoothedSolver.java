package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.solvers.general.methods.Limits;
import java.util.List;

/** A solver that iterates on smoothed distances, with its three settings under its own name. */
abstract class SmoothedSolver implements RegionSolver {
  private final String name;
  private final Limits limits;
  private final Setting smoothing;

  SmoothedSolver(String name) {
    this.name = name;
    limits = Limits.of(name);
    smoothing = Setting.number(name + ".smoothing", 1e-4, 1e-20, 1e4);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final List<Setting> settings() {
    return List.of(limits.gain(), limits.iterations(), smoothing);
  }

  final Limits limits() {
    return limits;
  }

  /** The ε that is added to a squared length, where the mean trip is {@link Limits#MEAN_TRIP}. */
  final Setting smoothing() {
    return smoothing;
  }
}
