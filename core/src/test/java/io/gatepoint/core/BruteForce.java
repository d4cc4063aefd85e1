package io.gatepoint.core;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Routing;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import java.util.function.DoubleUnaryOperator;

/** Costs sites from the definitions alone: every crossing is tried, and gates are searched for. */
final class BruteForce {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final Demand demand;
  private final SplitTerritory territory;
  private final Line line;

  BruteForce(Problem problem) {
    demand = problem.demand();
    territory = (SplitTerritory) problem.territory();
    line = territory.line();
  }

  double cost(Point site) {
    return territory.isBarrier() && line.orientation(site.x(), site.y()) == 0
        ? Math.min(cost(site, Side.LEFT), cost(site, Side.RIGHT))
        : cost(site, territory.sideOf(site));
  }

  private double cost(Point site, Side side) {
    double sum = 0;
    for (int i = 0; i < demand.size(); i++) {
      sum += demand.weight(i) * distance(demand.point(i), site, side);
    }
    return sum;
  }

  private double distance(Point start, Point site, Side side) {
    Norm near = territory.norm(side);
    Norm far = territory.norm(side.opposite());
    double reach = 1e3 * (fromLine(Norm.lp(2), start, site, 0) + length(Norm.lp(2), start, site));
    if (territory.sideOf(start) != side) {
      return territory.isBarrier()
          ? territory.crossings().stream()
              .mapToDouble(gate -> length(far, start, gate) + length(near, gate, site))
              .min()
              .orElseThrow()
          : least(t -> fromLine(far, start, site, t) + fromLine(near, site, site, t), reach);
    }
    double straight = length(near, start, site);
    if (territory.routing() == Routing.DIRECT || side == territory.owner()) {
      return straight;
    }
    double pace = far.length(line.directionX(), line.directionY());
    DoubleUnaryOperator leavingAt =
        off ->
            fromLine(near, site, site, off)
                + least(on -> fromLine(near, start, site, on) + pace * Math.abs(off - on), reach);
    return Math.min(straight, least(leavingAt, reach));
  }

  private static double length(Norm norm, Point from, Point to) {
    return norm.length(to.x() - from.x(), to.y() - from.y());
  }

  /** The distance to a point from the place on the line that is t beyond the site's foot. */
  private double fromLine(Norm norm, Point point, Point site, double t) {
    double height = line.signedDistance(site.x(), site.y());
    return norm.length(
        point.x() - site.x() - height * line.directionY() - t * line.directionX(),
        point.y() - site.y() + height * line.directionX() - t * line.directionY());
  }

  /** Golden-section search of a convex function. */
  private static double least(DoubleUnaryOperator f, double reach) {
    double low = -reach;
    double high = reach;
    double a = high - GOLDEN * (high - low);
    double b = low + GOLDEN * (high - low);
    double atA = f.applyAsDouble(a);
    double atB = f.applyAsDouble(b);
    for (int step = 0; step < 80; step++) {
      if (atA < atB) {
        high = b;
        b = a;
        atB = atA;
        a = high - GOLDEN * (high - low);
        atA = f.applyAsDouble(a);
      } else {
        low = a;
        a = b;
        atA = atB;
        b = low + GOLDEN * (high - low);
        atB = f.applyAsDouble(b);
      }
    }
    return Math.min(atA, atB);
  }
}
