package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Demand;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.thesis.FixedPointIteration;
import io.gatepoint.solvers.thesis.IterationResult;
import io.gatepoint.solvers.thesis.Safeguards;
import io.gatepoint.solvers.thesis.WeberSteps;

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
    SmoothedLegs legs = new SmoothedLegs(search, norm, smoothing, 2 / (norm.exponent() - 1));
    return WeberSteps.solve(
        search,
        stopping,
        (demand, from) -> {
          double unit = Safeguards.unit(search, from);
          return unit > 0
              ? new WeiszfeldIteration(demand, NormFrame.of(norm, from, unit), legs)
                  .iterate(search, stopping, new double[2])
              : new IterationResult(from, false);
        });
  }

  private static final class WeiszfeldIteration extends FixedPointIteration {
    private final Demand demand;
    private final NormFrame frame;
    private final SmoothedLegs legs;

    WeiszfeldIteration(Demand demand, NormFrame frame, SmoothedLegs legs) {
      this.demand = demand;
      this.frame = frame;
      this.legs = legs;
    }

    @Override
    protected double step(double[] from, double[] to) {
      legs.clear();
      legs.addAll(demand, 0, demand.size(), frame, from);
      return legs.step(from, to, frame);
    }

    /** The next Weber step goes on from here, and its own loop waits for several small gains. */
    @Override
    protected int smallGainsToEnd() {
      return 1;
    }

    @Override
    protected Point site(double[] state) {
      return frame.point(state[0], state[1]);
    }
  }
}
