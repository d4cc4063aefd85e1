package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Demand;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;
import io.gatepoint.solvers.thesis.PassCounter;
import io.gatepoint.solvers.thesis.Safeguards;

/**
 * A running sum over legs in a {@link NormFrame}, each with the hyperbolic smoothing of its ℓp
 * length: ((a² + ε)^(p/2) + (b² + ε)^(p/2))^(1/p).
 *
 * <p>Weiszfeld's step along an axis is −slope / curvature. A leg's curvature is its weight in the
 * thesis's equations (9) to (11), divided by the damping λ of (12).
 */
final class SmoothedLegs {
  /**
   * A safeguard: under a large exponent the weight across a leg underflows, and a step is 0 / 0.
   */
  private static final double LEAST_CURVATURE = 1e-6;

  /**
   * A safeguard: damping would freeze a larger exponent, whose lengths are within 0.07% of this.
   */
  private static final double LARGEST_EXPONENT = 1000;

  /** A pass asks whether to stop once in so many legs. */
  private static final int LEGS_PER_POLL = 4096;

  private final Search search;
  private final LpNorm plain;
  private final double smoothing;
  private final double overDamping;
  private final double leastCurvature;
  private final double[] gradient = new double[2];

  double length;
  double slopeA;
  double slopeB;
  double curvatureA;
  double curvatureB;

  /**
   * Prepares for a norm. As published λ is min(1, {@code publishedDamping}); with safeguards it is
   * min(1, 1 / (p − 1)) for this norm's own p.
   */
  SmoothedLegs(Search search, LpNorm norm, Setting smoothing, double publishedDamping) {
    this.search = search;
    this.smoothing = search.setting(smoothing);
    boolean safeguarded = Safeguards.areOn(search);
    // Undoing the angle and the factor keeps the norm's tables of powers, which are slow to make.
    plain =
        safeguarded && norm.exponent() > LARGEST_EXPONENT
            ? Norm.lp(LARGEST_EXPONENT)
            : norm.turned(-norm.angle()).scaled(1 / norm.factor());
    overDamping = Math.max(1, safeguarded ? plain.exponent() - 1 : 1 / publishedDamping);
    leastCurvature = safeguarded ? LEAST_CURVATURE : 0;
  }

  /** Returns whether a pass over many legs may go on to the one with this index. */
  boolean mayGoOn(int index) {
    return (index + 1) % LEGS_PER_POLL != 0 || !search.shouldStop();
  }

  void clear() {
    length = 0;
    slopeA = 0;
    slopeB = 0;
    curvatureA = 0;
    curvatureB = 0;
  }

  /** Adds the leg (a, b). Slopes are those for a move of the leg's end. */
  void add(double weight, double a, double b) {
    double smoothA = Math.sqrt(a * a + smoothing);
    double smoothB = Math.sqrt(b * b + smoothing);
    double leg = plain.lengthAndGradient(smoothA, smoothB, gradient);
    double weightA = weight * gradient[0] / smoothA;
    double weightB = weight * gradient[1] / smoothB;
    double floor = weight * leastCurvature / leg;
    length += weight * leg;
    slopeA += weightA * a;
    slopeB += weightB * b;
    curvatureA += overDamping * (weightA + floor);
    curvatureB += overDamping * (weightB + floor);
  }

  /** Adds the legs to a site from a range of demand points, weighted by their shares of it all. */
  void addAll(Demand demand, int from, int to, NormFrame frame, double[] site) {
    for (int i = from; i < to && mayGoOn(i); i++) {
      add(
          demand.weight(i) / demand.totalWeight(),
          site[0] - frame.a(demand.x(i), demand.y(i)),
          site[1] - frame.b(demand.x(i), demand.y(i)));
    }
  }

  double slopeAlong(double a, double b) {
    return slopeA * a + slopeB * b;
  }

  double curvatureAlong(double a, double b) {
    return curvatureA * a * a + curvatureB * b * b;
  }

  /**
   * Ends a pass: takes Weiszfeld's step for the site, which is the first two numbers of a state,
   * and returns the smoothed cost before it.
   */
  double step(double[] from, double[] to, NormFrame frame) {
    PassCounter.count(search);
    to[0] = from[0] - slopeA / curvatureA;
    to[1] = from[1] - slopeB / curvatureB;
    return length * frame.unit() * search.problem().demand().totalWeight();
  }
}
