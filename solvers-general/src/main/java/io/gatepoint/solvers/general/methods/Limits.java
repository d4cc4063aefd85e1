package io.gatepoint.solvers.general.methods;

import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;

/**
 * The settings that end an iteration.
 *
 * @param gain the gain of a step, in hundredths of the cost, below which the iteration is over
 * @param iterations the most steps
 */
public record Limits(Setting gain, Setting iterations) {
  /** The thesis's settings are absolute. Here they apply as if the mean trip cost this much. */
  public static final double MEAN_TRIP = 100;

  /** Declares a solver's keys, with the thesis's defaults for a fixed-point iteration (§5.1). */
  public static Limits of(String solver) {
    return of(solver, 10_000);
  }

  /** Declares a solver's keys, with its own default for the most steps. */
  public static Limits of(String solver, int iterations) {
    return new Limits(
        Setting.number(solver + ".gain", 1e-6, 0, MEAN_TRIP),
        Setting.count(solver + ".iterations", iterations));
  }

  /** Returns the share of the cost that a step must gain. */
  public double leastGain(Search search) {
    return search.setting(gain) / MEAN_TRIP;
  }

  /** Returns the most steps. */
  public int mostSteps(Search search) {
    return (int) search.setting(iterations);
  }
}
