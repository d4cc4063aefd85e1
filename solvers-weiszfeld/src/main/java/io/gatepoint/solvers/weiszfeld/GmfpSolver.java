package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.general.methods.Exponents;
import io.gatepoint.solvers.general.methods.Reached;
import io.gatepoint.solvers.general.methods.Stall;
import io.gatepoint.solvers.general.methods.Starts;

/**
 * The multifacility procedure with exact gates (Franco Martín 2012, §4.1): one smoothed Weiszfeld
 * step for the site, then new gates. It needs ℓ1 against a smooth ℓq, and proves nothing.
 *
 * <p>A gate that lies on a kink of the last leg moves with the site, so its smoothed leg shows no
 * pull, and the thesis's iteration stops at sites that are not optimal (§3.2.1). Here the gates
 * keep their Weiszfeld weights, but pull with the true slope of their whole route.
 */
public final class GmfpSolver extends SmoothedSolver {
  static final String NAME = "gmfp";

  /** Creates the solver {@code gmfp}. */
  public GmfpSolver() {
    super(NAME);
  }

  @Override
  public Offer offer(Task task) {
    return SideIteration.offer(task, Exponents.L1_AND_SMOOTH, 2000);
  }

  @Override
  public RegionResult solve(Search search) {
    return Stall.outlast(search, limits(), Starts.centre(search), start -> iterate(search, start))
        .result();
  }

  private Reached iterate(Search search, Point start) {
    double unit = Frame.unit(search, search.cost(start));
    return unit == 0
        ? new Reached(start, false)
        : new Iteration(search, start, unit, smoothing()).iterate(search, limits(), new double[2]);
  }

  private static final class Iteration extends SideIteration {
    private final double unit;
    private final Legs ownLegs;

    Iteration(Search search, Point start, double unit, Setting smoothing) {
      super(search, start, unit, smoothing);
      this.unit = unit;
      ownLegs = new Legs(own);
      ownLegs.resize(own);
    }

    @Override
    protected double step(double[] from, double[] to) {
      Point site = site(from);
      Demand demand = search.throughGates(side, site);
      Tangent across = across(demand, site);
      double whole = unit * demand.totalWeight();
      pull.clear();
      pull.addAll(demand, own, demand.size(), frame, from);
      pull.length = across.cost() / whole;
      pull.slopeA = frame.first(across.slopeX(), across.slopeY()) / (whole * frame.scale());
      pull.slopeB = frame.second(across.slopeX(), across.slopeY()) / (whole * frame.scale());
      pull.addAll(demand, 0, own, frame, from);
      stepSite(from, to);
      return pull.length;
    }

    /** Returns the tangent to the cost of the other side's points alone. */
    private Tangent across(Demand demand, Point site) {
      for (int i = 0; i < own; i++) {
        ownLegs.dx()[i] = site.x() - demand.x(i);
        ownLegs.dy()[i] = site.y() - demand.y(i);
      }
      territory.norm(side).measure(ownLegs);
      Tangent all = search.convexCost().tangentAt(site);
      double cost = all.cost();
      double slopeX = all.slopeX();
      double slopeY = all.slopeY();
      for (int i = 0; i < own; i++) {
        cost -= demand.weight(i) * ownLegs.length()[i];
        slopeX -= demand.weight(i) * ownLegs.gradientX()[i];
        slopeY -= demand.weight(i) * ownLegs.gradientY()[i];
      }
      return new Tangent(site, cost, slopeX, slopeY);
    }
  }
}
