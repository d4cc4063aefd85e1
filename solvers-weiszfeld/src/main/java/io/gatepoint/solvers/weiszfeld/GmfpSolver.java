package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.thesis.Exponents;
import io.gatepoint.solvers.thesis.IterationResult;
import io.gatepoint.solvers.thesis.Restarts;
import io.gatepoint.solvers.thesis.Safeguards;

/**
 * The multifacility procedure with exact gates (Franco Martín 2012, §4.1): one smoothed Weiszfeld
 * step for the site, then new gates. It needs ℓ1 against a smooth ℓq, and proves nothing.
 *
 * <p>A gate that lies on a kink of the last leg moves with the site, so its smoothed leg has no
 * slope, and the published iteration stops at sites that are not optimal (§3.2.1). With safeguards
 * the gates keep their Weiszfeld weights, but have the true slope of their whole route.
 */
public final class GmfpSolver extends SmoothedSolver {
  /** Creates the solver {@code gmfp}. */
  public GmfpSolver() {
    super("gmfp");
  }

  @Override
  public Offer offer(Task task) {
    return SideIteration.offer(task, Exponents.L1_AND_SMOOTH, 2000);
  }

  @Override
  public RegionResult solve(Search search) {
    return Restarts.run(
        search,
        stopping,
        start -> {
          double unit = Safeguards.unit(search, start);
          return unit > 0
              ? new GmfpIteration(search, start, unit, smoothing)
                  .iterate(search, stopping, new double[2])
              : new IterationResult(start, false);
        });
  }

  private static final class GmfpIteration extends SideIteration {
    private final Legs ownLegs;
    private final SmoothedLegs firstLegs;

    GmfpIteration(Search search, Point start, double unit, Setting smoothing) {
      super(
          search, start, unit, smoothing, ((LpNorm) search.task().norm().orElseThrow()).exponent());
      ownLegs = new Legs(own);
      ownLegs.resize(own);
      firstLegs = new SmoothedLegs(search, farNorm, smoothing, 1);
    }

    @Override
    protected double step(double[] from, double[] to) {
      // Only a site of the side has gates, and a published step may have left it.
      confine(from);
      Point site = site(from);
      Demand demand = search.throughGates(side, site);
      legs.clear();
      legs.addAll(demand, own, demand.size(), frame, from);
      if (safeguarded) {
        useTrueRoutes(demand, site);
      } else {
        addFirstLegs(demand);
      }
      legs.addAll(demand, 0, own, frame, from);
      return stepSite(from, to);
    }

    /** Adds the smoothed lengths from the other side's points to their gates. */
    private void addFirstLegs(Demand gates) {
      Demand far = search.demand(side.opposite()).orElse(null);
      firstLegs.clear();
      for (int i = 0; far != null && i < far.size() && legs.mayGoOn(i); i++) {
        double x = gates.x(own + i);
        double y = gates.y(own + i);
        firstLegs.add(
            far.weight(i) / gates.totalWeight(),
            farFrame.a(x, y) - farFrame.a(far.x(i), far.y(i)),
            farFrame.b(x, y) - farFrame.b(far.x(i), far.y(i)));
      }
      legs.length += firstLegs.length;
    }

    /**
     * Replaces the gates' length and slopes by those of the true cost, less the own points' part.
     */
    private void useTrueRoutes(Demand demand, Point site) {
      for (int i = 0; i < own; i++) {
        ownLegs.dx()[i] = site.x() - demand.x(i);
        ownLegs.dy()[i] = site.y() - demand.y(i);
      }
      norm.measure(ownLegs);
      Tangent all = search.convexCost().tangentAt(site);
      double cost = all.cost();
      double slopeX = all.slopeX();
      double slopeY = all.slopeY();
      for (int i = 0; i < own; i++) {
        cost -= demand.weight(i) * ownLegs.length()[i];
        slopeX -= demand.weight(i) * ownLegs.gradientX()[i];
        slopeY -= demand.weight(i) * ownLegs.gradientY()[i];
      }
      double whole = frame.unit() * demand.totalWeight();
      legs.length = cost / whole;
      legs.slopeA = frame.axes().along(0, slopeX, slopeY) / (whole * frame.scale());
      legs.slopeB = frame.axes().along(1, slopeX, slopeY) / (whole * frame.scale());
    }
  }
}
