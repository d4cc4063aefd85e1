package io.gatepoint.core.cost;

import io.gatepoint.api.Legs;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import java.util.List;

/**
 * Trips within the slower side under shortest routing: straight, or to the line at the critical
 * angle, along it, and away from it at the critical angle.
 */
final class LineDetours implements Detours {
  private final Crossing toLine;
  private final Norm slow;
  private final Norm fast;
  private final double ux;
  private final double uy;
  private final double alongLine;
  private final Ramp forwards;
  private final Ramp backwards;

  /** The way onto the line from a depth of 1: how far along it that leads, and what it costs. */
  private record Ramp(double run, double cost) {}

  LineDetours(SplitTerritory territory, Crossing toLine) {
    this.toLine = toLine;
    slow = territory.norm(territory.owner().opposite());
    fast = territory.norm(territory.owner());
    ux = territory.owner().sign() * territory.line().directionX();
    uy = territory.owner().sign() * territory.line().directionY();
    alongLine = fast.length(ux, uy);
    forwards = ramp(1);
    backwards = ramp(-1);
  }

  // The gate finder shows the critical angle on any trip that is long enough to follow the line.
  private Ramp ramp(int direction) {
    double run = 0;
    for (double reach = 4; reach < 1e17; reach *= 16) {
      run = toLine.gate(-direction * reach, 1, 0) + direction * reach;
      if (Math.abs(run) < reach / 2) {
        break;
      }
    }
    return new Ramp(run, slow.length(run * ux - uy, run * uy + ux));
  }

  @Override
  public Route route(Point start, Point site, Side siteSide) {
    Route best = Route.along(List.of(start, site), List.of(slow));
    for (List<Ramp> ramps : List.of(List.of(forwards, backwards), List.of(backwards, forwards))) {
      Point on = toLine.along(start, -toLine.elevation(start) * ramps.get(0).run());
      Point off = toLine.along(site, -toLine.elevation(site) * ramps.get(1).run());
      Route detour = Route.along(List.of(start, on, off, site), List.of(slow, fast, slow));
      best = detour.distance() < best.distance() * (1 - 1e-14) ? detour : best;
    }
    return best;
  }

  @Override
  public double sum(Columns columns, int from, int to, Point site, Side siteSide) {
    double siteDepth = -toLine.elevation(site);
    Legs legs = new Legs(Math.min(BLOCK, to - from));
    double[] lengths = new double[legs.dx().length];
    double[] depths = new double[lengths.length];
    double sum = 0;
    for (int start = from; start < to; start += BLOCK) {
      Detours.measure(slow, columns, start, to, site, legs);
      for (int i = 0; i < legs.size(); i++) {
        depths[i] = -toLine.elevation(columns.xs[start + i], columns.ys[start + i]);
      }
      shortest(legs, depths, siteDepth, lengths);
      sum += columns.weightedSum(start, legs.size(), lengths);
    }
    return sum;
  }

  private void shortest(Legs straight, double[] depths, double siteDepth, double[] lengths) {
    double[] dx = straight.dx();
    double[] dy = straight.dy();
    double[] direct = straight.length();
    for (int i = 0, size = straight.size(); i < size; i++) {
      double run = ux * dx[i] + uy * dy[i];
      double depth = depths[i];
      double byLine =
          Math.min(
              via(forwards, backwards, run, depth, siteDepth),
              via(backwards, forwards, run, depth, siteDepth));
      lengths[i] = Math.min(direct[i], byLine);
    }
  }

  private double via(Ramp on, Ramp off, double run, double depth, double siteDepth) {
    double between = run + siteDepth * off.run() - depth * on.run();
    return Math.abs(depth) * on.cost()
        + alongLine * Math.abs(between)
        + Math.abs(siteDepth) * off.cost();
  }
}
