package io.gatepoint.solvers.thesis.l1;

import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.RegionSolver;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.general.Offers;
import io.gatepoint.solvers.thesis.IterationResult;
import io.gatepoint.solvers.thesis.Safeguards;
import java.util.List;

/**
 * The first algorithm of Franco Martín (2012, §4.5), for an ℓ1 side that faces any ℓp norm.
 *
 * <p>On that side the cost is a sum of one convex function of each axis. On each, the solver finds
 * the node or interval of the mesh where the lateral derivatives change sign (Theorem 3.14). It
 * evaluates no cost and finds no gate. Its site is the side's best to about ten digits, but it
 * claims no bound.
 */
public final class L1DerivativeSolver implements RegionSolver {
  /** A search makes about as many sums of derivatives as cost this many evaluations. */
  private static final int USUAL_EVALUATIONS = 50;

  @Override
  public String name() {
    return "l1-derivatives";
  }

  @Override
  public List<Setting> settings() {
    return List.of(Safeguards.SETTING);
  }

  @Override
  public Offer offer(Task task) {
    return L1Side.applies(task)
        ? Offers.ifConvex(task, Offer.heuristic(USUAL_EVALUATIONS * task.evaluationNanos()))
        : Offer.declined("needs an l1 side that faces an lp norm");
  }

  @Override
  public RegionResult solve(Search search) {
    L1Side side = new L1Side(search);
    Point site = side.bestInside().orElseGet(side::bestBesideLine);
    return new IterationResult(site, search.shouldStop()).result();
  }
}
