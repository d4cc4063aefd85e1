package io.gatepoint.solvers.l1;

import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Gates;
import io.gatepoint.api.spi.Offer;

/**
 * Closed-form gates between ℓ1 and any norm, with any factor and angle (Franco Martín 2012, Theorem
 * 2.23 and, against ℓ∞, Corollary 2.27).
 */
public final class L1GateFinder implements GateFinder {
  private static final double NANOS_PER_GATE = 6;

  @Override
  public String name() {
    return "l1";
  }

  @Override
  public Offer offer(Norm from, Norm to) {
    return Grid.of(from).isPresent() || Grid.of(to).isPresent()
        ? Offer.proven(NANOS_PER_GATE)
        : Offer.declined("needs l1 on one side");
  }

  @Override
  public Gates prepare(Norm from, Norm to) {
    return Grid.of(to)
        .map(grid -> new GridGates(grid, from, /* siteOnGrid= */ true))
        .orElseGet(() -> new GridGates(Grid.of(from).orElseThrow(), to, /* siteOnGrid= */ false));
  }
}
