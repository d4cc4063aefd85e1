package io.gatepoint.solvers.ars;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.thesis.IterationResult;
import io.gatepoint.solvers.thesis.PassCounter;
import io.gatepoint.solvers.thesis.Safeguards;
import io.gatepoint.solvers.thesis.Sites;
import io.gatepoint.solvers.thesis.StoppingSettings;
import io.gatepoint.solvers.thesis.WeberSteps;
import java.util.List;

/**
 * {@link WeberSteps}, each solved by random search, for a side or a plane with a smooth ℓp norm
 * (Franco Martín 2012, §4.4). It proves nothing.
 */
public final class WeberSearchSolver implements RegionSolver {
  private static final StoppingSettings STOPPING = StoppingSettings.of("weber-ars");

  @Override
  public String name() {
    return "weber-ars";
  }

  @Override
  public List<Setting> settings() {
    return RandomSearch.STOPPING.with(RandomSearch.ROUNDS, STOPPING.gain(), STOPPING.iterations());
  }

  @Override
  public Offer offer(Task task) {
    return WeberSteps.offer(task, 5000);
  }

  @Override
  public RegionResult solve(Search search) {
    return WeberSteps.solve(search, STOPPING, new WeberSearch(search));
  }

  private static final class WeberSearch implements WeberSteps.WeberSolver {
    /** With safeguards a search looks this many times as far as the one before it moved. */
    private static final double REACH = 2;

    private final Search search;
    private final SearchDirections directions;
    private double lastMove;

    WeberSearch(Search search) {
      this.search = search;
      directions = new SearchDirections(search);
    }

    @Override
    public IterationResult solve(Demand demand, Point from) {
      double reach =
          Safeguards.areOn(search) && lastMove > 0
              ? REACH * lastMove
              : Sites.meanDistance(search, from);
      IterationResult end =
          new RandomSearch(search, directions, site -> cost(search, demand, site), from)
              .minimise(reach);
      lastMove = from.distanceTo(end.site());
      return end;
    }
  }

  private static double cost(Search search, Demand demand, Point site) {
    PassCounter.count(search);
    Norm norm = search.task().norm().orElseThrow();
    double cost = 0;
    for (int i = 0; i < demand.size(); i++) {
      cost += demand.weight(i) * norm.length(site.x() - demand.x(i), site.y() - demand.y(i));
    }
    return cost;
  }
}
