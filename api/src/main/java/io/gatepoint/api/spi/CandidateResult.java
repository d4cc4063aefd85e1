package io.gatepoint.api.spi;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link CandidateSolver} found. */
public final class CandidateResult {
  private final @Nullable CandidatePlan plan;
  private final double lowerBound;
  private final int leastCount;
  private final double @Nullable [] prices;

  private CandidateResult(
      @Nullable CandidatePlan plan, double lowerBound, int leastCount, double @Nullable [] prices) {
    this.plan = plan;
    this.lowerBound = lowerBound;
    this.leastCount = leastCount;
    this.prices = prices;
  }

  /**
   * Returns a plan, with a value of the objective that no plan of the counts asked for can beat: 0
   * if nothing is proven. For the fewest sites, the bound is about the plan's own count.
   */
  public static CandidateResult of(CandidatePlan plan, double lowerBound) {
    return new CandidateResult(plan, lowerBound, 0, null);
  }

  /** Says that it is proven that no plan meets the limits. */
  public static CandidateResult noneExists() {
    return new CandidateResult(null, Double.POSITIVE_INFINITY, 0, null);
  }

  /** Says that no plan was found, though one may exist. */
  public static CandidateResult noneFound() {
    return new CandidateResult(null, 0, 0, null);
  }

  /** Returns this result with the proof that no fewer new sites than this meet the limits. */
  public CandidateResult withLeastCount(int count) {
    return new CandidateResult(plan, lowerBound, count, prices);
  }

  /**
   * Returns this result with each point's dual price: its multiplier in the Lagrangian relaxation
   * of "each point is served once". On a large network Gatepoint uses the prices to find and to
   * rule out sites that were not among the candidates. Poor prices only weaken its bound.
   */
  public CandidateResult withPrices(double[] ofPoints) {
    return new CandidateResult(plan, lowerBound, leastCount, ofPoints.clone());
  }

  /** Returns a copy of the dual prices, if the solver gave them. */
  public Optional<double[]> prices() {
    return Optional.ofNullable(prices).map(double[]::clone);
  }

  /** Returns the plan, if one was found. */
  public Optional<CandidatePlan> plan() {
    return Optional.ofNullable(plan);
  }

  /** Returns the bound, which is infinite if no plan exists. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns the number of new sites that every plan is proven to need. */
  public int leastCount() {
    return leastCount;
  }
}
