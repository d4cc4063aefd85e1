package io.gatepoint.solvers.ars;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Region;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.Territory;
import io.gatepoint.solvers.general.methods.Exponents;
import io.gatepoint.solvers.general.methods.NamedMethod;
import java.util.Map;

/** A method that searches the line at random, and each side by its exponents (thesis §4.2). */
abstract class ThreeRegionMethod extends NamedMethod {
  /** Medians and mesh derivatives, from the module for ℓ1. */
  static final String DERIVATIVES = "l1-mesh";

  ThreeRegionMethod(String name, Exponents exponents) {
    super(name, exponents);
  }

  /** Returns the name of the solver for a side with one norm, facing another. */
  abstract String solver(LpNorm own, LpNorm other);

  @Override
  public final Map<Region, String> solvers(Territory territory) {
    LpNorm left = (LpNorm) ((SplitTerritory) territory).norm(Side.LEFT);
    LpNorm right = (LpNorm) ((SplitTerritory) territory).norm(Side.RIGHT);
    return Map.of(
        Region.LINE, RandomSearchSolver.NAME,
        Region.LEFT, solver(left, right),
        Region.RIGHT, solver(right, left));
  }
}
