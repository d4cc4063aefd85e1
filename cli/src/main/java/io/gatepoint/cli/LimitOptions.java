package io.gatepoint.cli;

import io.gatepoint.api.MultiSiteProblem;
import io.gatepoint.api.Objective;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that limit a plan for several sites, or change what it minimises. */
final class LimitOptions {
  private static final String PLAIN_NUMBER = "a number without separators, as in 250000";

  @Option(
      names = "--capacity",
      order = 15,
      paramLabel = "C",
      description = "The most load for any site that has no capacity of its own.")
  @Nullable String capacity;

  @Option(
      names = "--load",
      order = 48,
      paramLabel = "COLUMN",
      description = "The column of what each point takes of a capacity. Default: its weight.")
  @Nullable String load;

  @Option(names = "--split", order = 16, description = "A point may be served by several sites.")
  boolean split;

  @Option(
      names = "--max-distance",
      order = 17,
      paramLabel = "D",
      description =
          "No point that has weight is further than this from its site; for cover, what counts as covered. Without candidates or roads, new sites are then at the demand's own places.")
  @Nullable String maxDistance;

  @Option(
      names = "--objective",
      order = 18,
      paramLabel = "sum|max|cover",
      description =
          "Minimise weight x distance plus site costs (the default), the greatest distance, or the weight beyond --max-distance.")
  @Nullable String objective;

  boolean areGiven() {
    return capacity != null || load != null || split || maxDistance != null || objective != null;
  }

  /** Refuses what is wrong in the options themselves. */
  void check() {
    number("--capacity", capacity);
    number("--max-distance", maxDistance);
    objective();
  }

  MultiSiteProblem applyTo(MultiSiteProblem problem) {
    MultiSiteProblem limited =
        (split ? problem.withSplitting() : problem).withObjective(objective());
    limited = with(limited, "--capacity", capacity, MultiSiteProblem::withCapacity);
    return with(limited, "--max-distance", maxDistance, MultiSiteProblem::withMaxDistance);
  }

  /** Returns the problem with an option's number, if it was given. */
  static MultiSiteProblem with(
      MultiSiteProblem problem,
      String option,
      @Nullable String text,
      BiFunction<MultiSiteProblem, Double, MultiSiteProblem> change) {
    return number(option, text)
        .map(value -> Values.of(option, () -> change.apply(problem, value)))
        .orElse(problem);
  }

  static Optional<Double> number(String option, @Nullable String text) {
    return Optional.ofNullable(text).map(given -> Values.number(option, given, PLAIN_NUMBER));
  }

  private Objective objective() {
    String text = objective == null ? "sum" : objective.strip();
    return Arrays.stream(Objective.values())
        .filter(each -> each.name().equalsIgnoreCase(text))
        .findAny()
        .orElseThrow(() -> Values.refusal("--objective", text, "sum, max or cover"));
  }
}
