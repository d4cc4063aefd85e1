package io.gatepoint.solvers.thesis;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.Task;
import java.util.Optional;

/** The pairs of ℓp norms that a method is made for, in either order and with any factors. */
public enum Exponents {
  /** Two different exponents. */
  DIFFERENT("needs lp norms with different exponents"),
  /** Two finite exponents. */
  FINITE("needs lp norms with finite exponents"),
  /** ℓ1, and an exponent between 1 and infinity. */
  L1_AND_SMOOTH("needs l1 on one side and a finite exponent above 1 on the other"),
  /** ℓ1 and ℓ2. */
  L1_AND_L2("needs l1 on one side and l2 on the other");

  private final String need;

  Exponents(String need) {
    this.need = need;
  }

  /** Returns why a territory is not an open line between such norms, with direct routing. */
  public Optional<String> refusal(Territory territory) {
    if (!(territory instanceof SplitTerritory split)) {
      return Optional.of("needs a line with a norm on each side");
    }
    if (split.isBarrier()) {
      return Optional.of("needs a line that can be crossed anywhere");
    }
    if (split.routing() != Routing.DIRECT) {
      return Optional.of("needs direct routing");
    }
    return split.norm(Side.LEFT) instanceof LpNorm left
            && split.norm(Side.RIGHT) instanceof LpNorm right
            && fits(
                Math.min(left.exponent(), right.exponent()),
                Math.max(left.exponent(), right.exponent()))
        ? Optional.empty()
        : Optional.of(need);
  }

  /** Offers so many evaluations' work without proof, if the task has such norms and no areas. */
  public Offer offer(Task task, double evaluations) {
    if (task.isRestricted()) {
      return Offer.declined("cannot keep the site within areas");
    }
    return refusal(task.territory())
        .map(Offer::declined)
        .orElse(Offer.heuristic(evaluations * task.evaluationNanos()));
  }

  private boolean fits(double p, double q) {
    return switch (this) {
      case DIFFERENT -> p < q;
      case FINITE -> Double.isFinite(q);
      case L1_AND_SMOOTH -> p == 1 && q > 1 && Double.isFinite(q);
      case L1_AND_L2 -> p == 1 && q == 2;
    };
  }

  /** Returns whether a norm is ℓp with 1 &lt; p &lt; ∞, whose only kink is at zero. */
  public static boolean isSmooth(Norm norm) {
    return norm instanceof LpNorm lp && lp.exponent() > 1 && Double.isFinite(lp.exponent());
  }
}
