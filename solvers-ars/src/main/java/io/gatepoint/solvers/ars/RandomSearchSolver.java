package io.gatepoint.solvers.ars;

import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.general.cuts.CuttingPlanes;
import io.gatepoint.solvers.general.methods.Exponents;
import io.gatepoint.solvers.general.methods.Starts;
import java.util.List;

/**
 * Adaptive random search on the true cost of any convex region, without proof (Franco Martín 2012,
 * §4.3 to §4.6).
 */
public final class RandomSearchSolver implements RegionSolver {
  static final String NAME = "ars";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        RandomSearch.LIMITS.gain(), RandomSearch.LIMITS.iterations(), RandomSearch.ROUNDS);
  }

  @Override
  public Offer offer(Task task) {
    int evaluations = task.region() == Region.LINE ? 200 : 1000;
    return CuttingPlanes.ifConvex(task, Offer.heuristic(evaluations * task.evaluationNanos()));
  }

  @Override
  public RegionResult solve(Search search) {
    return new RandomSearch(search, new Compass(search), search::cost, start(search))
        .minimise()
        .result();
  }

  private static Point start(Search search) {
    Task task = search.task();
    Norm norm = task.norm().orElseThrow();
    if (task.region() != Region.LINE && Exponents.isSmooth(norm)) {
      return Starts.centre(search);
    }
    Point medians = Starts.medians(search, Compass.axisDegrees(task));
    if (norm instanceof LpNorm lp
        && lp.exponent() == 1
        && task.territory() instanceof SplitTerritory split) {
      // An ℓ1 side's best site is in the triangle between the medians and the line (Prop. 3.13).
      Point inside =
          Starts.admit(search, Starts.between(medians, split.line().project(medians), 0.5));
      return search.cost(inside) < search.cost(medians) ? inside : medians;
    }
    return medians;
  }
}
