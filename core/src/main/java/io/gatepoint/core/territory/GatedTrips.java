package io.gatepoint.core.territory;

import io.gatepoint.api.Line;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.Route;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.GateFinder;
import io.gatepoint.api.spi.Gates;
import io.gatepoint.api.spi.Trips;
import io.gatepoint.core.plugins.ProviderHandle;
import java.util.List;

/**
 * The trips into one side of a line, in the frame that gate finders work in: x runs along the line,
 * and y into that side. Norms are symmetric, so the half turn between the two sides' frames leaves
 * them as they are.
 */
final class GatedTrips implements TripRule {
  /**
   * Depths and gates are measured from the site, so they err by an ulp of the whole trip, at the
   * dearer norm's price. Beyond this ratio of prices that can show, and takes extra care.
   */
  private static final double LARGE_CONTRAST = 32;

  /** The share of a trip's length that rounding its gate may add. */
  private static final double GATE_ROUNDING = 2e-14;

  private final Line line;
  private final int sign;
  private final double ux;
  private final double uy;
  private final List<Norm> legNorms;
  private final Norm from;
  private final Norm to;
  private final ProviderHandle<GateFinder> finder;
  private final Gates gates;
  private final double dearest;
  private final boolean hasLargeContrast;

  GatedTrips(SplitTerritory territory, Side into, ProviderHandle<GateFinder> finder) {
    this.finder = finder;
    line = territory.line();
    sign = into.sign();
    ux = sign * line.directionX();
    uy = sign * line.directionY();
    legNorms = List.of(territory.norm(into.opposite()), territory.norm(into));
    from = territory.norm(into.opposite()).turned(-line.angle());
    to = territory.norm(into).turned(-line.angle());
    gates = finder.call(provider -> provider.prepare(from, to));
    dearest =
        Math.max(
            Math.max(from.length(1, 0), from.length(0, 1)),
            Math.max(to.length(1, 0), to.length(0, 1)));
    hasLargeContrast = dearest > LARGE_CONTRAST * Math.min(from.length(1, 0), to.length(1, 0));
  }

  @Override
  public boolean isConvex() {
    return true;
  }

  @Override
  public Lengths measure(
      SplitDemand points, int start, int count, Point site, Workspace space, boolean wantsSlopes) {
    Trips trips = space.trips(this);
    cross(points.xs, points.ys, start, count, site, trips);
    return new Lengths(trips.length(), trips.gradientX(), trips.gradientY());
  }

  // A site within rounding of the line is measured as on it.
  @Override
  public LocalAxes axesAt(Point site) {
    return new LocalAxes(ux, uy, elevation(site) - height(site));
  }

  @Override
  public Route route(Point start, Point site) {
    return Route.along(List.of(start, gate(start, site), site), legNorms);
  }

  Trips newTrips(int capacity) {
    return new Trips(from, to, capacity);
  }

  /** Returns a point's exact distance into the side, which may be a rounding error below zero. */
  double elevation(Point point) {
    return elevation(point.x(), point.y());
  }

  double elevation(double x, double y) {
    return sign * line.signedDistance(x, y);
  }

  /** Returns a site's height for gate finders: exactly zero on the line. */
  private double height(Point site) {
    return line.orientation(site.x(), site.y()) == sign ? Math.max(0, elevation(site)) : 0;
  }

  /** Finds the gates of so many points, from {@code start} on, for a site at a height. */
  private void cross(double[] xs, double[] ys, int start, int count, Point site, Trips trips) {
    double[] offset = trips.offset();
    double[] depth = trips.depth();
    trips.reset(count, height(site));
    System.arraycopy(xs, start, offset, 0, count);
    System.arraycopy(ys, start, depth, 0, count);
    double siteX = site.x();
    double siteY = site.y();
    double elevation = elevation(site);
    for (int i = 0; i < count; i++) {
      double dx = offset[i] - siteX;
      double dy = depth[i] - siteY;
      offset[i] = ux * dx + uy * dy;
      depth[i] = uy * dx - ux * dy - elevation;
    }
    if (hasLargeContrast) {
      for (int i = 0; i < count; i++) {
        depth[i] = -elevation(xs[start + i], ys[start + i]);
      }
    }
    for (int i = 0; i < count; i++) {
      depth[i] = Math.max(0, depth[i]);
    }
    finder.call(
        provider -> {
          gates.cross(trips);
          if (hasLargeContrast) {
            settleRoundedGates(trips);
          }
          return trips;
        });
  }

  /** Works out again, from tangents, each length that the rounding of its gate may have raised. */
  private void settleRoundedGates(Trips trips) {
    boolean firstIsDearer = from.length(1, 0) > to.length(1, 0);
    for (int i = 0; i < trips.size(); i++) {
      double dearDepth = firstIsDearer ? trips.depth()[i] : trips.height();
      double offset = trips.offset()[i];
      double gate = trips.gate()[i];
      // A gate with more digits than the offset has room for was not rounded to them.
      if (dearDepth > 0
          && dearest * Math.ulp(offset) > GATE_ROUNDING * trips.length()[i]
          && (gate - offset) + offset == gate) {
        trips.settle(i, gate);
      }
    }
  }

  /** Checks one trip of a batch against the norms alone, and gives it back unchanged. */
  @Override
  public void audit(Workspace space, int index) {
    Trips trips = space.trips(this);
    double claimed = trips.length()[index];
    double slopeX = trips.gradientX()[index];
    double slopeY = trips.gradientY()[index];
    finder.call(
        provider -> {
          trips.settle(index, trips.gate()[index]);
          return trips;
        });
    double actual = trips.length()[index];
    double rounding = 4 * Math.ulp(trips.offset()[index]) * (from.length(1, 0) + to.length(1, 0));
    if (!(Math.abs(claimed - actual) <= 1e-10 * actual + rounding)) {
      throw blame("gave the length " + claimed + " to a route of length " + actual);
    }
    trips.length()[index] = claimed;
    trips.gradientX()[index] = slopeX;
    trips.gradientY()[index] = slopeY;
  }

  /** Replaces the points from {@code start} on by their gates on the way to a site. */
  void replaceByGates(double[] xs, double[] ys, int start, Point site, Trips trips) {
    Point foot = foot(site);
    for (int at = start; at < xs.length; at += trips.size()) {
      cross(xs, ys, at, Math.min(xs.length - at, trips.gate().length), site, trips);
      for (int i = 0; i < trips.size(); i++) {
        xs[at + i] = foot.x() + ux * finite(trips.gate()[i]);
        ys[at + i] = foot.y() + uy * trips.gate()[i];
      }
    }
  }

  /** Returns the gate of one trip. A gate within rounding of either end is that end. */
  private Point gate(Point start, Point site) {
    double offset = ux * (start.x() - site.x()) + uy * (start.y() - site.y());
    double depth = line.orientation(start.x(), start.y()) == 0 ? 0 : Math.max(0, -elevation(start));
    double height = height(site);
    double gate = gate(offset, depth, height);
    double rounding = 4e-15 * (Math.abs(offset) + depth + height);
    if (depth == 0 && Math.abs(gate - offset) <= rounding) {
      return start;
    }
    if (height == 0 && Math.abs(gate) <= rounding) {
      return site;
    }
    return alignedWithAxis(along(site, gate), List.of(start, site), rounding);
  }

  /** Makes a leg that is level or upright to within rounding exactly so. */
  private Point alignedWithAxis(Point gate, List<Point> ends, double rounding) {
    Point a = line.first();
    double dx = line.second().x() - a.x();
    double dy = line.second().y() - a.y();
    for (Point end : ends) {
      Point upright = new Point(end.x(), a.y() + (end.x() - a.x()) * dy / dx);
      Point level = new Point(a.x() + (end.y() - a.y()) * dx / dy, end.y());
      for (Point exact : List.of(upright, level)) {
        if (Math.abs(exact.x() - gate.x()) + Math.abs(exact.y() - gate.y()) <= rounding
            && line.orientation(exact.x(), exact.y()) == 0) {
          return exact;
        }
      }
    }
    return gate;
  }

  double gate(double offset, double depth, double height) {
    return finite(finder.call(provider -> gates.gate(offset, depth, height)));
  }

  /** Returns the point of the line that is so far along it from a point's foot. */
  Point along(Point point, double distance) {
    Point foot = foot(point);
    Point moved = new Point(foot.x() + ux * distance, foot.y() + uy * distance);
    return foot(moved);
  }

  private Point foot(Point point) {
    return line.orientation(point.x(), point.y()) == 0 ? point : line.project(point);
  }

  private double finite(double gate) {
    if (!Double.isFinite(gate)) {
      throw blame("returned the gate " + gate);
    }
    return gate;
  }

  @Override
  public RuntimeException blame(String what) {
    return finder.fault(what);
  }
}
