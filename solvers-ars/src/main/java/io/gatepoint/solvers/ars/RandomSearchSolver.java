package io.gatepoint.solvers.ars;

import io.gatepoint.api.Point;
import io.gatepoint.api.Region;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.general.Offers;
import io.gatepoint.solvers.thesis.Exponents;
import io.gatepoint.solvers.thesis.IterationResult;
import io.gatepoint.solvers.thesis.Sites;
import io.gatepoint.solvers.thesis.Starts;
import io.gatepoint.solvers.thesis.l1.L1Side;
import java.util.List;

/**
 * Adaptive random search on the true cost of any convex region, without proof (Franco Martín 2012,
 * §4.3 to §4.6).
 */
public final class RandomSearchSolver implements RegionSolver {
  @Override
  public String name() {
    return "ars";
  }

  @Override
  public List<Setting> settings() {
    return RandomSearch.STOPPING.with(RandomSearch.ROUNDS);
  }

  @Override
  public Offer offer(Task task) {
    int evaluations = task.region() == Region.LINE ? 200 : 1000;
    return Offers.ifConvex(task, Offer.heuristic(evaluations * task.evaluationNanos()));
  }

  @Override
  public RegionResult solve(Search search) {
    Task task = search.task();
    if (L1Side.applies(task)) {
      // The second algorithm of §4.5.
      L1Side side = new L1Side(search);
      return side.insideTriangle()
          .map(start -> minimise(search, start))
          .orElseGet(
              () -> new IterationResult(side.bestBesideLine(), search.shouldStop()).result());
    }
    boolean smooth = task.region() != Region.LINE && Exponents.isSmooth(task.norm().orElseThrow());
    return minimise(search, smooth ? Starts.centre(search) : Starts.medians(search));
  }

  private static RegionResult minimise(Search search, Point start) {
    return new RandomSearch(search, new SearchDirections(search), search::cost, start)
        .minimise(Sites.meanDistance(search, start))
        .result();
  }
}
