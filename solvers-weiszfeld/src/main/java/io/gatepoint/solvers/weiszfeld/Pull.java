package io.gatepoint.solvers.weiszfeld;

import io.gatepoint.api.Demand;
import io.gatepoint.api.LpNorm;
import io.gatepoint.api.Norm;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Setting;

/**
 * A running sum over legs in a {@link Frame}, each with the hyperbolic smoothing of its ℓp length:
 * ((a² + ε)^(p/2) + (b² + ε)^(p/2))^(1/p).
 *
 * <p>Weiszfeld's step along an axis is −slope / stiffness. A leg's stiffness is its weight in the
 * thesis's equations (9) to (11), times p − 1 if p is above 2, which is the damping of (12).
 */
final class Pull {
  /** Under a large exponent the weight across a leg underflows, and a step would be 0 / 0. */
  private static final double LEAST_STIFFNESS = 1e-6;

  /** Damping would freeze a larger exponent's steps, and its lengths are within 0.07% of these. */
  private static final double LARGEST_EXPONENT = 1000;

  /** A pass asks whether to stop once in so many legs. */
  private static final int LEGS_PER_POLL = 4096;

  private final Search search;
  private final LpNorm plain;
  private final double smoothing;
  private final double damping;
  private final double[] gradient = new double[2];

  double length;
  double slopeA;
  double slopeB;
  double stiffnessA;
  double stiffnessB;

  Pull(Search search, LpNorm norm, Setting smoothing) {
    this.search = search;
    this.smoothing = search.setting(smoothing);
    plain = Norm.lp(Math.min(norm.exponent(), LARGEST_EXPONENT));
    damping = Math.max(1, plain.exponent() - 1);
  }

  /** Returns whether a pass over many legs may go on to the one with this index. */
  boolean mayGoOn(int index) {
    return (index + 1) % LEGS_PER_POLL != 0 || !search.shouldStop();
  }

  void clear() {
    length = 0;
    slopeA = 0;
    slopeB = 0;
    stiffnessA = 0;
    stiffnessB = 0;
  }

  /** Adds the leg (a, b), which ends at the point that is pulled. */
  void add(double weight, double a, double b) {
    double smoothA = Math.sqrt(a * a + smoothing);
    double smoothB = Math.sqrt(b * b + smoothing);
    double leg = plain.lengthAndGradient(smoothA, smoothB, gradient);
    double weightA = weight * gradient[0] / smoothA;
    double weightB = weight * gradient[1] / smoothB;
    double floor = weight * LEAST_STIFFNESS / leg;
    length += weight * leg;
    slopeA += weightA * a;
    slopeB += weightB * b;
    stiffnessA += damping * (weightA + floor);
    stiffnessB += damping * (weightB + floor);
  }

  /** Adds the legs to a site from a range of demand points, weighted by their shares of it all. */
  void addAll(Demand demand, int from, int to, Frame frame, double[] site) {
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

  double stiffnessAlong(double a, double b) {
    return stiffnessA * a * a + stiffnessB * b * b;
  }

  /** Takes Weiszfeld's step for the site, which is the first two numbers of a state. */
  void step(double[] from, double[] to) {
    to[0] = from[0] - slopeA / stiffnessA;
    to[1] = from[1] - slopeB / stiffnessB;
  }
}
