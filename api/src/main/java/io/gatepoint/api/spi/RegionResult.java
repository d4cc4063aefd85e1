package io.gatepoint.api.spi;

import io.gatepoint.api.Point;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a {@link RegionSolver} found. */
public final class RegionResult {
  private final @Nullable Point site;
  private final double lowerBound;
  private final boolean stopped;
  private final List<String> warnings;

  private RegionResult(
      @Nullable Point site, double lowerBound, boolean stopped, List<String> warnings) {
    this.site = site;
    this.lowerBound = lowerBound;
    this.stopped = stopped;
    this.warnings = warnings;
  }

  /** Returns a site, with a cost that no site in the region can beat: 0 if nothing is proven. */
  public static RegionResult of(Point site, double lowerBound) {
    return new RegionResult(Objects.requireNonNull(site, "site"), lowerBound, false, List.of());
  }

  /**
   * Returns a bound and no site: the region cannot beat the {@linkplain Search#cutoff cutoff}. The
   * bound is infinite if it has no allowed site at all.
   */
  public static RegionResult ruledOut(double lowerBound) {
    return new RegionResult(null, lowerBound, false, List.of());
  }

  /** Returns this result, marked as cut short by a limit on time or iterations. */
  public RegionResult stopped() {
    return new RegionResult(site, lowerBound, true, warnings);
  }

  /** Returns this result with a sentence that the solution passes on to the caller. */
  public RegionResult withWarning(String warning) {
    return new RegionResult(
        site, lowerBound, stopped, Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  /** Returns the best site, unless the region was ruled out. */
  public Optional<Point> site() {
    return Optional.ofNullable(site);
  }

  /** Returns a cost that no site in the region can beat. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns whether a limit cut the search short. */
  public boolean isStopped() {
    return stopped;
  }

  /** Returns the sentences for the caller. */
  public List<String> warnings() {
    return warnings;
  }
}
