package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Demand;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.general.methods.FixedPoint;
import io.gatepoint.solvers.general.methods.Reached;
import io.gatepoint.solvers.general.methods.WeberSteps;

/**
 * {@link WeberSteps}, each solved by Weiszfeld's smoothed iteration, for a side or a plane with a
 * smooth ℓp norm (Franco Martín 2012, §4.4 and §4.7). It proves nothing.
 */
public final class WeiszfeldSolver extends SmoothedSolver {
  /** Creates the solver {@code weiszfeld}. */
  public WeiszfeldSolver() {
    super("weiszfeld");
  }

  @Override
  public Offer offer(Task task) {
    return WeberSteps.offer(task, 1000);
  }

  @Override
  public RegionResult solve(Search search) {
    LpNorm norm = (LpNorm) search.task().norm().orElseThrow();
    Pull pull = new Pull(search, norm, smoothing());
    return WeberSteps.solve(
        search,
        limits(),
        (demand, from) -> {
          double unit = Frame.unit(search, search.cost(from));
          return unit > 0
              ? new Iteration(demand, Frame.of(norm, from, unit), pull)
                  .iterate(search, limits(), new double[2])
              : new Reached(from, false);
        });
  }

  private static final class Iteration extends FixedPoint {
    private final Demand demand;
    private final Frame frame;
    private final Pull pull;

    Iteration(Demand demand, Frame frame, Pull pull) {
      this.demand = demand;
      this.frame = frame;
      this.pull = pull;
    }

    @Override
    protected double step(double[] from, double[] to) {
      pull.clear();
      pull.addAll(demand, 0, demand.size(), frame, from);
      pull.step(from, to);
      return pull.length;
    }

    @Override
    protected Point site(double[] state) {
      return frame.point(state[0], state[1]);
    }
  }
}
