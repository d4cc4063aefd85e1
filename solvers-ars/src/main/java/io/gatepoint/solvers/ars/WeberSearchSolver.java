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
import io.gatepoint.solvers.general.methods.Limits;
import io.gatepoint.solvers.general.methods.WeberSteps;
import java.util.ArrayList;
import java.util.List;

/**
 * {@link WeberSteps}, each solved by random search, for a side or a plane with a smooth ℓp norm
 * (Franco Martín 2012, §4.4). It proves nothing.
 */
public final class WeberSearchSolver implements RegionSolver {
  static final String NAME = "weber-ars";
  private static final Limits LIMITS = Limits.of(NAME);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Setting> settings() {
    List<Setting> settings = new ArrayList<>(new RandomSearchSolver().settings());
    settings.addAll(List.of(LIMITS.gain(), LIMITS.iterations()));
    return settings;
  }

  @Override
  public Offer offer(Task task) {
    return WeberSteps.offer(task, 5000);
  }

  @Override
  public RegionResult solve(Search search) {
    Norm norm = search.task().norm().orElseThrow();
    Compass compass = new Compass(search);
    return WeberSteps.solve(
        search,
        LIMITS,
        (demand, from) ->
            new RandomSearch(search, compass, site -> cost(demand, norm, site), from).minimise());
  }

  private static double cost(Demand demand, Norm norm, Point site) {
    double cost = 0;
    for (int i = 0; i < demand.size(); i++) {
      cost += demand.weight(i) * norm.length(site.x() - demand.x(i), site.y() - demand.y(i));
    }
    return cost;
  }
}
