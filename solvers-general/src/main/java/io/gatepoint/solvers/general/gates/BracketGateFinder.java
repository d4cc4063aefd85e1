package io.gatepoint.solvers.general.gates;

import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Gates;
import io.gatepoint.api.spi.Offer;

/**
 * Gates for any two norms, by a bracketed search.
 *
 * <p>The gate lies between the two ends' nearest points on the line, each in its own norm (Franco
 * Martín 2012, Prop. 2.16; Theorems 2.17 and 2.20 are its forms for plain ℓp). A site on the line
 * needs no search (Prop. 2.33). Lengths are exact to 1e-14 of themselves.
 */
public final class BracketGateFinder implements GateFinder {
  private static final double NANOS_PER_GATE = 150;

  @Override
  public String name() {
    return "bracket";
  }

  @Override
  public Offer offer(Norm from, Norm to) {
    return Offer.proven(NANOS_PER_GATE);
  }

  @Override
  public Gates prepare(Norm from, Norm to) {
    return new BracketGates(from, to);
  }
}
