package io.gatepoint.solvers.general.branch;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Legs;
import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.solvers.general.branch.Minorant.Height;
import io.gatepoint.solvers.general.gates.Ray;

/**
 * The slower side's own demand under shortest routing: each point goes straight, or by the line.
 *
 * <p>Let c be the line's cost for a unit of length, and s the slope of the straight trip along the
 * line. Where |s| ≤ c the straight trip is best, and its tangent lies under every other route too.
 * Otherwise its one rival follows the line in the direction of s, between two ramps at the critical
 * angle; by Snell's law that costs a linear function of the site, under every route by the line.
 */
final class ShortcutChoices implements Choices {
  private static final int BLOCK = 512;

  private final Demand demand;
  private final Line line;
  private final int sign;
  private final Norm norm;
  private final double alongLine;

  /** What a unit of depth adds when it is climbed after going forwards, or backwards. */
  private final double rampForwards;

  private final double rampBackwards;
  private final Legs legs;
  private final Switches switches;

  ShortcutChoices(SplitTerritory territory, Demand demand) {
    Side side = territory.owner().opposite();
    this.demand = demand;
    line = territory.line();
    sign = side.sign();
    norm = territory.norm(side);
    alongLine = territory.norm(territory.owner()).length(line.directionX(), line.directionY());
    Norm level = norm.turned(-line.angle());
    rampForwards = Ray.withSlope(level, alongLine).slopeY();
    rampBackwards = Ray.withSlope(level, -alongLine).slopeY();
    legs = new Legs(Math.min(BLOCK, demand.size()));
    switches = new Switches(demand.size());
  }

  /** The minorant is good until the next call, which reuses its memory. */
  @Override
  public Minorant under(Point site, double reach) {
    switches.clear();
    Height chosen = new Height(0, 0, 0);
    for (int start = 0; start < demand.size(); start += BLOCK) {
      legs.resize(Math.min(BLOCK, demand.size() - start));
      for (int i = 0; i < legs.size(); i++) {
        legs.dx()[i] = site.x() - demand.x(start + i);
        legs.dy()[i] = site.y() - demand.y(start + i);
      }
      norm.measure(legs);
      chosen = chosen.plus(choose(start, sign * line.signedDistance(site.x(), site.y()), reach));
    }
    return switches.plus(chosen);
  }

  /** Sums the best routes of one block, and notes the points that may switch within reach. */
  private Height choose(int start, double siteDepth, double reach) {
    // u runs along the line, and (-uy, ux) into the side.
    double ux = sign * line.directionX();
    double uy = sign * line.directionY();
    double cost = 0;
    double slopeX = 0;
    double slopeY = 0;
    for (int i = 0; i < legs.size(); i++) {
      double weight = demand.weight(start + i);
      double length = legs.length()[i];
      double gx = legs.gradientX()[i];
      double gy = legs.gradientY()[i];
      double s = gx * ux + gy * uy;
      if (Math.abs(s) > alongLine) {
        double c = Math.copySign(alongLine, s);
        double off = s > 0 ? rampForwards : rampBackwards;
        double on = rampForwards + rampBackwards - off;
        double dx = legs.dx()[i];
        double dy = legs.dy()[i];
        double depth = siteDepth + uy * dx - ux * dy;
        double extra = depth * on + c * (ux * dx + uy * dy) + siteDepth * off - length;
        double extraX = c * ux - off * uy - gx;
        double extraY = c * uy + off * ux - gy;
        if (Math.abs(extra) < 2 * reach) {
          double signed = Math.copySign(weight, extra);
          switches.add(signed * extra, signed * extraX, signed * extraY);
        }
        if (extra < 0) {
          length += extra;
          gx += extraX;
          gy += extraY;
        }
      }
      cost += weight * length;
      slopeX += weight * gx;
      slopeY += weight * gy;
    }
    return new Height(cost, slopeX, slopeY);
  }
}
