package io.gatepoint.solvers.thesis.strategies;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Region;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.Strategy;
import io.gatepoint.solvers.thesis.Exponents;
import java.util.Map;
import java.util.Optional;

/** A strategy for a line between two ℓp norms. It names solvers, which other modules may supply. */
abstract class ThesisStrategy implements Strategy {
  private final String name;
  private final Exponents exponents;

  /** Picks the solver for a side with one norm, facing another. */
  interface SideSolver {
    String name(LpNorm own, LpNorm other);
  }

  ThesisStrategy(String name, Exponents exponents) {
    this.name = name;
    this.exponents = exponents;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Optional<String> refusal(Territory territory) {
    return exponents.refusal(territory);
  }

  /** Returns the three searches of §4.2: the line by random search, and each side by its norms. */
  static Map<Region, String> lineAndSides(Territory territory, SideSolver solver) {
    LpNorm left = (LpNorm) territory.norms().get(0);
    LpNorm right = (LpNorm) territory.norms().get(1);
    return Map.of(
        Region.LINE, "ars",
        Region.LEFT, solver.name(left, right),
        Region.RIGHT, solver.name(right, left));
  }
}
