package io.gatepoint.solvers.thesis;

import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import java.util.List;
import java.util.stream.Stream;

/**
 * The policy keys that end one solver's iteration.
 *
 * @param gain the gain of a step below which the iteration is over
 * @param iterations the most steps
 */
public record StoppingSettings(Setting gain, Setting iterations) {
  /** Declares a solver's keys, with the thesis's defaults for a fixed-point iteration (§5.1). */
  public static StoppingSettings of(String solver) {
    return of(solver, 10_000);
  }

  /** Declares a solver's keys, with its own default for the most steps. */
  public static StoppingSettings of(String solver, int iterations) {
    return new StoppingSettings(
        Setting.number(solver + ".gain", 1e-6, 0, Safeguards.MEAN_TRIP),
        Setting.count(solver + ".iterations", iterations));
  }

  /** Returns all that a solver must declare: these keys, the safeguards' and any more. */
  public List<Setting> with(Setting... more) {
    return Stream.concat(Stream.of(gain, iterations, Safeguards.SETTING), Stream.of(more)).toList();
  }

  /** Returns the least gain of a step from a site of this cost. As published it is absolute. */
  public double leastGain(Search search, double cost) {
    return search.setting(gain) * (Safeguards.areOn(search) ? cost / Safeguards.MEAN_TRIP : 1);
  }

  /** Returns the most steps. */
  public int mostSteps(Search search) {
    return (int) search.setting(iterations);
  }
}
