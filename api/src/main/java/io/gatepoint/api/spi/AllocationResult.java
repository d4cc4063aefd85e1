package io.gatepoint.api.spi;

import io.gatepoint.api.Point;
import java.util.List;

/** What an {@link AllocationSolver} found. */
public final class AllocationResult {
  private final List<Point> sites;
  private final double lowerBound;
  private final double revenue;
  private final double greatestGain;

  private AllocationResult(
      List<Point> sites, double lowerBound, double revenue, double greatestGain) {
    this.sites = List.copyOf(sites);
    this.lowerBound = lowerBound;
    this.revenue = revenue;
    this.greatestGain = greatestGain;
  }

  /** Returns new sites, with a cost that no plan of as many can beat: 0 if nothing is proven. */
  public static AllocationResult of(List<Point> sites, double lowerBound) {
    return new AllocationResult(sites, lowerBound, 0, 0);
  }

  /**
   * Returns this result with a Lagrangian bound, which holds for every count: no plan with p new
   * sites costs less than {@code revenue − p · greatestGain}. It lets Gatepoint rule out counts
   * without solving them.
   */
  public AllocationResult withPrices(double newRevenue, double newGreatestGain) {
    return new AllocationResult(sites, lowerBound, newRevenue, newGreatestGain);
  }

  /** Returns the new sites. */
  public List<Point> sites() {
    return sites;
  }

  /** Returns a cost that no plan with so many new sites can beat. Fewer sites never cost less. */
  public double lowerBound(int count) {
    return Math.max(count <= sites.size() ? lowerBound : 0, revenue - count * greatestGain);
  }
}
