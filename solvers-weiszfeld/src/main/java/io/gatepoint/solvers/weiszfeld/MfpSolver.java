package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Demand;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Offer;
import io.gatepoint.api.spi.RegionResult;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.api.spi.Task;
import io.gatepoint.solvers.thesis.Exponents;
import io.gatepoint.solvers.thesis.Safeguards;
import io.gatepoint.solvers.thesis.Starts;

/**
 * The multifacility procedure of Brimberg, Kakhki and Wesolowsky (2003), as Franco Martín (2012,
 * §4.1) gives it: Weiszfeld's smoothed iteration on the site and on every gate as an unknown. It
 * needs finite exponents, and proves nothing.
 */
public final class MfpSolver extends SmoothedSolver {
  /** Creates the solver {@code mfp}. */
  public MfpSolver() {
    super("mfp");
  }

  @Override
  public Offer offer(Task task) {
    return SideIteration.offer(task, Exponents.FINITE, 3000);
  }

  @Override
  public RegionResult solve(Search search) {
    Point start = Starts.centre(search);
    double unit = Safeguards.unit(search, start);
    if (unit == 0) {
      return RegionResult.of(start, 0);
    }
    double largerExponent =
        search.task().territory().norms().stream()
            .mapToDouble(norm -> ((LpNorm) norm).exponent())
            .max()
            .orElseThrow();
    MfpIteration iteration = new MfpIteration(search, start, unit, smoothing, largerExponent);
    return iteration.iterate(search, stopping, iteration.firstState()).result();
  }

  /** The state is the site, then each gate's place along the line. */
  private static final class MfpIteration extends SideIteration {
    /** The iteration needs no true cost, but listeners hear only of sites that have one. */
    private static final int STEPS_PER_REPORT = 32;

    private final Demand projected;
    private final LineInFrame farLine;
    private final SmoothedLegs firstLeg;
    private final SmoothedLegs lastLeg;
    private int steps;

    MfpIteration(Search search, Point start, double unit, Setting smoothing, double exponent) {
      super(search, start, unit, smoothing, exponent);
      projected = Starts.projectedVertically(search);
      farLine = LineInFrame.of(territory.line(), side, farFrame);
      firstLeg = new SmoothedLegs(search, farNorm, smoothing, 1 / (exponent - 1));
      lastLeg = new SmoothedLegs(search, norm, smoothing, 1 / (exponent - 1));
    }

    double[] firstState() {
      double[] state = new double[2 + projected.size() - own];
      for (int i = own; i < projected.size(); i++) {
        double a = frame.a(projected.x(i), projected.y(i));
        double b = frame.b(projected.x(i), projected.y(i));
        state[2 + i - own] = line.alongA() * (a - line.a()) + line.alongB() * (b - line.b());
      }
      return state;
    }

    @Override
    protected double step(double[] from, double[] to) {
      if (++steps % STEPS_PER_REPORT == 0) {
        search.cost(site(from));
      }
      legs.clear();
      legs.addAll(projected, 0, own, frame, from);
      Demand far = search.demand(side.opposite()).orElse(null);
      for (int i = 0; far != null && i < far.size() && legs.mayGoOn(i); i++) {
        to[2 + i] = stepGate(far, i, from);
      }
      return stepSite(from, to);
    }

    /** Returns a gate's next place, by equation (11), and adds its route to the site's legs. */
    private double stepGate(Demand far, int i, double[] state) {
      // A unit along the line is (ua, ub) in this side's frame, and (va, vb) in the far side's.
      double ratio = farFrame.scale() / frame.scale();
      double ua = line.alongA();
      double ub = line.alongB();
      double va = ratio * farLine.alongA();
      double vb = ratio * farLine.alongB();
      double z = state[2 + i];
      firstLeg.clear();
      firstLeg.add(
          1,
          farLine.a() + z * va - farFrame.a(far.x(i), far.y(i)),
          farLine.b() + z * vb - farFrame.b(far.x(i), far.y(i)));
      lastLeg.clear();
      lastLeg.add(1, state[0] - line.a() - z * ua, state[1] - line.b() - z * ub);
      double slope = firstLeg.slopeAlong(va, vb) - lastLeg.slopeAlong(ua, ub);
      double move = -slope / (firstLeg.curvatureAlong(va, vb) + lastLeg.curvatureAlong(ua, ub));
      // As published, site and gates move at once. With safeguards the site sees the moved gate.
      double seen = safeguarded ? move : 0;
      double weight = far.weight(i) / projected.totalWeight();
      legs.length += weight * (firstLeg.length + lastLeg.length);
      legs.slopeA += weight * (lastLeg.slopeA - lastLeg.curvatureA * seen * ua);
      legs.slopeB += weight * (lastLeg.slopeB - lastLeg.curvatureB * seen * ub);
      legs.curvatureA += weight * lastLeg.curvatureA;
      legs.curvatureB += weight * lastLeg.curvatureB;
      // Where a huge exponent makes a published step 0 / 0, the gate stays.
      return Double.isFinite(move) ? z + move : z;
    }
  }
}
