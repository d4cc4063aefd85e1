package io.gatepoint.io.geo;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import java.util.function.ToDoubleFunction;

/**
 * A lower bound on the geodesic cost f when areas limit the site, from a planar problem whose cost
 * lies under f and touches it at the site.
 *
 * <p>Let P be the cost in the projection centred on the site, and T its tangent plane there, which
 * f shares. Comparing D″ of {@link Outlook} with its planar twin gives f − T ≥ (1 − δ)(P − T)
 * within a radius r, where 1 − δ = (sin d / d)² cos(d + r) for the furthest point's arc d. So f ≥
 * (1 − 2δ)P + 2δT + δ(P − T). The last two terms lie above a cone round a point far enough
 * downhill, and with that point added to the demand the sum is a planar problem again.
 */
final class ConfinedBound {
  private ConfinedBound() {}

  /** Returns the bound, or 0 for demand too widespread. The areas are in the outlook's plane. */
  static double of(Outlook outlook, Problem areas, ToDoubleFunction<Problem> planarBound) {
    double reach = outlook.reach();
    double d = outlook.furthest() / Earth.TIGHTEST_RADIUS;
    double far = Math.min(d + reach / Earth.TIGHTEST_RADIUS, Math.PI);
    double share = 2 * (1 - Math.pow(Math.sin(d) / d, 2) * Math.cos(far));
    double bend = outlook.leastBend(reach);
    Point pull = outlook.pull();
    double slope = Math.hypot(pull.x(), pull.y());
    if (!(share < 1 && slope > 0)) {
      return 0;
    }
    Demand seen = outlook.seen();
    double away = reach + 2 * slope / bend;
    if (!(bend > 0 && share * slope * away < outlook.cost())) {
      // Nearly collinear demand puts the cone too far away; T is then bounded by its least value.
      double planar = planarBound.applyAsDouble(confine(seen, areas));
      return (1 - share / 2) * planar + share / 2 * (outlook.cost() - slope * reach);
    }
    Point apex = new Point(pull.x() / slope * away, pull.y() / slope * away);
    Demand tilted = withPoint(seen, 1 - share, apex, share * slope);
    return planarBound.applyAsDouble(confine(tilted, areas))
        + share * (outlook.cost() - slope * away);
  }

  private static Problem confine(Demand demand, Problem areas) {
    return Flattened.assemble(
        demand, Territory.uniform(Norm.lp(2)), areas.allowedAreas(), areas.avoidedAreas());
  }

  private static Demand withPoint(Demand demand, double scale, Point point, double weight) {
    int size = demand.size();
    double[] xs = new double[size + 1];
    double[] ys = new double[size + 1];
    double[] weights = new double[size + 1];
    for (int i = 0; i <= size; i++) {
      xs[i] = i < size ? demand.x(i) : point.x();
      ys[i] = i < size ? demand.y(i) : point.y();
      weights[i] = i < size ? scale * demand.weight(i) : weight;
    }
    return Demand.of(xs, ys, weights);
  }
}
