package io.gatepoint.core.territory;

import io.gatepoint.api.Legs;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.core.plugins.InvalidNormException;
import java.util.List;

/**
 * Trips within the slower side under shortest routing: straight, or to the line at the critical
 * angle, along it, and away from it at the critical angle.
 */
final class ShortcutTrips implements TripRule {
  private final GatedTrips toLine;
  private final Norm slow;
  private final Norm fast;
  private final double ux;
  private final double uy;
  private final double alongLine;
  private final Ramp forwards;
  private final Ramp backwards;

  /** The way onto the line from a depth of 1: how far along it that leads, and what it costs. */
  private record Ramp(double run, double cost) {}

  ShortcutTrips(SplitTerritory territory, GatedTrips toLine) {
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
  public boolean isConvex() {
    return false;
  }

  @Override
  public RuntimeException blame(String what) {
    return new InvalidNormException(slow, what);
  }

  @Override
  public Route route(Point start, Point site) {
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
  public Lengths measure(
      SplitDemand points, int start, int count, Point site, Workspace space, boolean wantsSlopes) {
    Legs straight = space.legs;
    points.legsTo(site, start, count, straight);
    slow.measure(straight);
    double siteDepth = -toLine.elevation(site);
    double[] runs = space.results().dx();
    double[] depths = space.results().dy();
    for (int i = 0; i < count; i++) {
      runs[i] = ux * straight.dx()[i] + uy * straight.dy()[i];
      depths[i] = -toLine.elevation(points.xs[start + i], points.ys[start + i]);
    }
    for (int i = 0; wantsSlopes && i < count; i++) {
      takeIfShorter(straight, i, forwards, backwards, runs[i], depths[i], siteDepth);
      takeIfShorter(straight, i, backwards, forwards, runs[i], depths[i], siteDepth);
    }
    double[] lengths = straight.length();
    for (int i = 0; i < count; i++) {
      double byLine =
          Math.min(
              via(forwards, backwards, runs[i], depths[i], siteDepth),
              via(backwards, forwards, runs[i], depths[i], siteDepth));
      lengths[i] = Math.min(lengths[i], byLine);
    }
    return Lengths.of(straight);
  }

  // Straight, or along the line in either direction.
  @Override
  public int ways() {
    return 3;
  }

  @Override
  public Lengths measureWay(int way, SplitDemand points, int count, Point site, Workspace space) {
    Legs trips = space.legs;
    points.legsTo(site, 0, count, trips);
    if (way == 0) {
      slow.measure(trips);
      return Lengths.of(trips);
    }
    double siteDepth = -toLine.elevation(site);
    for (int i = 0; i < count; i++) {
      double run = ux * trips.dx()[i] + uy * trips.dy()[i];
      double depth = -toLine.elevation(points.xs[i], points.ys[i]);
      trips.length()[i] = Double.POSITIVE_INFINITY;
      takeIfShorter(
          trips,
          i,
          way == 1 ? forwards : backwards,
          way == 1 ? backwards : forwards,
          run,
          depth,
          siteDepth);
    }
    return Lengths.of(trips);
  }

  /** Gives a trip the length and the slopes of one way along the line, if that is shorter. */
  private void takeIfShorter(
      Legs trips, int i, Ramp on, Ramp off, double run, double depth, double siteDepth) {
    double length = via(on, off, run, depth, siteDepth);
    if (length < trips.length()[i]) {
      double along = alongLine * Math.signum(run + siteDepth * off.run() - depth * on.run());
      double deeper = along * off.run() + off.cost();
      trips.length()[i] = length;
      trips.gradientX()[i] = along * ux + deeper * uy;
      trips.gradientY()[i] = along * uy - deeper * ux;
    }
  }

  private double via(Ramp on, Ramp off, double run, double depth, double siteDepth) {
    double between = run + siteDepth * off.run() - depth * on.run();
    return Math.abs(depth) * on.cost()
        + alongLine * Math.abs(between)
        + Math.abs(siteDepth) * off.cost();
  }
}
