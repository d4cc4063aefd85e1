package io.gatepoint.integration.random;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/** Costs in km straight from GeographicLib, and plain searches for cheap sites. */
final class GeoOracle {
  private static final int SAMPLES_PER_EDGE = 12;

  private GeoOracle() {}

  static double distance(Point a, Point b) {
    return Geodesic.WGS84.Inverse(a.y(), a.x(), b.y(), b.x(), GeodesicMask.DISTANCE).s12 / 1000;
  }

  static Point travel(Point from, double bearing, double km) {
    GeodesicData end = Geodesic.WGS84.Direct(from.y(), from.x(), bearing, 1000 * km);
    return new Point(end.lon2, end.lat2);
  }

  static Point near(SplittableRandom random, Point centre, double km) {
    return travel(centre, random.nextDouble(360), km * Math.sqrt(random.nextDouble()));
  }

  static double cost(Demand demand, Point site) {
    double cost = 0;
    for (int i = 0; i < demand.size(); i++) {
      cost += demand.weight(i) * distance(demand.point(i), site);
    }
    return cost;
  }

  static Demand demand(List<Point> points, double[] weights) {
    return Demand.of(
        points.stream().mapToDouble(Point::x).toArray(),
        points.stream().mapToDouble(Point::y).toArray(),
        weights);
  }

  /** Returns the least cost met by a compass search, which halves its step when it is stuck. */
  static double descend(ToDoubleFunction<Point> cost, Point start, double firstStep) {
    Point site = start;
    double least = cost.applyAsDouble(start);
    double step = firstStep;
    for (int round = 0; round < 50; round++) {
      Point from = site;
      for (int k = 0; k < 5; k++) {
        Point next = travel(from, 72 * k + 29 * round, step);
        double there = cost.applyAsDouble(next);
        site = there < least ? next : site;
        least = Math.min(least, there);
      }
      step *= site.equals(from) ? 0.5 : 1;
    }
    return least;
  }

  /** Returns the least cost found along a ring, by sampling each edge and closing in. */
  static double leastAlong(ToDoubleFunction<Point> cost, List<Point> ring) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      double best = 0;
      double onEdge = Double.POSITIVE_INFINITY;
      List<Double> shares = new ArrayList<>();
      for (int k = 0; k <= SAMPLES_PER_EDGE; k++) {
        shares.add((double) k / SAMPLES_PER_EDGE);
      }
      for (double step = 0.5 / SAMPLES_PER_EDGE; step > 1e-7; step /= 2) {
        for (double share : shares) {
          double there = cost.applyAsDouble(between(from, to, share));
          best = there < onEdge ? share : best;
          onEdge = Math.min(onEdge, there);
        }
        shares = List.of(Math.max(0, best - step), Math.min(1, best + step));
      }
      least = Math.min(least, onEdge);
    }
    return least;
  }

  /** Returns a place on an edge that is straight in degrees. */
  static Point between(Point from, Point to, double share) {
    return new Point(
        wrap(from.x() + share * wrap(to.x() - from.x())), from.y() + share * (to.y() - from.y()));
  }

  static double wrap(double longitude) {
    return Math.IEEEremainder(longitude, 360);
  }

  /** Returns how many degrees a site is inside the area it is deepest in; negative outside all. */
  static double depth(List<Area> areas, Point site) {
    return areas.stream()
        .flatMap(area -> area.polygons().stream())
        .map(rings -> depthInPolygon(rings, site))
        .max(Comparator.naturalOrder())
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private static double depthInPolygon(List<List<Point>> rings, Point site) {
    double depth = depthInRing(rings.get(0), site);
    for (List<Point> hole : rings.subList(1, rings.size())) {
      depth = Math.min(depth, -depthInRing(hole, site));
    }
    return depth;
  }

  /** A site is inside if an odd number of edges pass north of it. */
  static double depthInRing(List<Point> ring, Point site) {
    boolean inside = false;
    double nearest = Double.POSITIVE_INFINITY;
    Point from = ring.get(ring.size() - 1);
    for (Point to : ring) {
      double x = wrap(from.x() - site.x());
      double y = from.y() - site.y();
      double dx = wrap(to.x() - from.x());
      double dy = to.y() - from.y();
      boolean straddles = (x > 0) != (wrap(to.x() - site.x()) > 0) && Math.abs(x) < 90;
      inside ^= straddles && y - x / dx * dy > 0;
      double square = dx * dx + dy * dy;
      double share = square == 0 ? 0 : Math.max(0, Math.min(1, -(x * dx + y * dy) / square));
      nearest = Math.min(nearest, Math.hypot(x + share * dx, y + share * dy));
      from = to;
    }
    return inside ? nearest : -nearest;
  }
}
