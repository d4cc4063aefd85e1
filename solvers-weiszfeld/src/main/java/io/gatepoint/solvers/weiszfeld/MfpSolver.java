package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Demand;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.general.methods.Exponents;
import io.gatepoint.solvers.general.methods.Starts;

/**
 * The multifacility procedure of Brimberg, Kakhki and Wesolowsky (2003), as Franco Martín (2012,
 * §4.1) gives it: Weiszfeld's smoothed iteration on the site and on every gate as an unknown. It
 * needs finite exponents, and proves nothing.
 */
public final class MfpSolver extends SmoothedSolver {
  static final String NAME = "mfp";

  /** Creates the solver {@code mfp}. */
  public MfpSolver() {
    super(NAME);
  }

  @Override
  public Offer offer(Task task) {
    return SideIteration.offer(task, Exponents.FINITE, 3000);
  }

  @Override
  public RegionResult solve(Search search) {
    Point start = Starts.centre(search);
    double unit = Frame.unit(search, search.cost(start));
    if (unit == 0) {
      return RegionResult.of(start, 0);
    }
    Iteration iteration = new Iteration(search, start, unit, smoothing());
    return iteration.iterate(search, limits(), iteration.firstState()).result();
  }

  /** The state is the site, then each gate's place along the edge. */
  private static final class Iteration extends SideIteration {
    /** The iteration needs no true cost, but listeners hear only of sites that have one. */
    private static final int STEPS_PER_REPORT = 32;

    private final Demand projected;
    private final Frame farFrame;
    private final Edge farEdge;
    private final Pull firstLeg;
    private final Pull lastLeg;
    private int steps;

    Iteration(Search search, Point start, double unit, Setting smoothing) {
      super(search, start, unit, smoothing);
      LpNorm farNorm = (LpNorm) territory.norm(side.opposite());
      projected = Starts.projected(search);
      farFrame = Frame.of(farNorm, start, unit);
      farEdge = Edge.of(territory.line(), side, farFrame);
      firstLeg = new Pull(search, farNorm, smoothing);
      lastLeg = new Pull(search, (LpNorm) territory.norm(side), smoothing);
    }

    double[] firstState() {
      double[] state = new double[2 + projected.size() - own];
      for (int i = own; i < projected.size(); i++) {
        double a = frame.a(projected.x(i), projected.y(i));
        double b = frame.b(projected.x(i), projected.y(i));
        state[2 + i - own] = edge.alongA() * (a - edge.a()) + edge.alongB() * (b - edge.b());
      }
      return state;
    }

    @Override
    protected double step(double[] from, double[] to) {
      if (++steps % STEPS_PER_REPORT == 0) {
        search.cost(site(from));
      }
      pull.clear();
      pull.addAll(projected, 0, own, frame, from);
      Demand far = search.demand(side.opposite()).orElse(null);
      for (int i = 0; far != null && i < far.size() && pull.mayGoOn(i); i++) {
        to[2 + i] = stepGate(far, i, from);
      }
      stepSite(from, to);
      return pull.length;
    }

    /** Returns a gate's next place, by equation (11), and adds its pull from there on the site. */
    private double stepGate(Demand far, int i, double[] state) {
      // A unit along the line is (ua, ub) in this side's frame, and (va, vb) in the far side's.
      double ratio = farFrame.scale() / frame.scale();
      double ua = edge.alongA();
      double ub = edge.alongB();
      double va = ratio * farEdge.alongA();
      double vb = ratio * farEdge.alongB();
      double z = state[2 + i];
      firstLeg.clear();
      firstLeg.add(
          1,
          farEdge.a() + z * va - farFrame.a(far.x(i), far.y(i)),
          farEdge.b() + z * vb - farFrame.b(far.x(i), far.y(i)));
      lastLeg.clear();
      lastLeg.add(1, state[0] - edge.a() - z * ua, state[1] - edge.b() - z * ub);
      double slope = firstLeg.slopeAlong(va, vb) - lastLeg.slopeAlong(ua, ub);
      double move = -slope / (firstLeg.stiffnessAlong(va, vb) + lastLeg.stiffnessAlong(ua, ub));
      double weight = far.weight(i) / projected.totalWeight();
      pull.length += weight * (firstLeg.length + lastLeg.length);
      pull.slopeA += weight * (lastLeg.slopeA - lastLeg.stiffnessA * move * ua);
      pull.slopeB += weight * (lastLeg.slopeB - lastLeg.stiffnessB * move * ub);
      pull.stiffnessA += weight * lastLeg.stiffnessA;
      pull.stiffnessB += weight * lastLeg.stiffnessB;
      return z + move;
    }
  }
}
