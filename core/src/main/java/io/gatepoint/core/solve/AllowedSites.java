package io.gatepoint.core.solve;

import io.gatepoint.api.Area;
import io.gatepoint.api.Point;
import io.gatepoint.api.Problem;
import java.util.List;

/** Checks a site against a problem's allowed and avoided areas. */
final class AllowedSites {
  private AllowedSites() {}

  /** Returns whether a site is allowed, counting one within rounding of an edge as such. */
  static boolean admit(Problem problem, Point site) {
    return test(problem, site, 0);
  }

  /** Returns whether a site is allowed beyond any doubt from rounding. */
  static boolean surelyAdmit(Problem problem, Point site) {
    return test(problem, site, 1);
  }

  private static boolean test(Problem problem, Point site, int margin) {
    return !problem.isRestricted()
        || ((problem.allowedAreas().isEmpty() || depth(problem.allowedAreas(), site) >= margin)
            && depth(problem.avoidedAreas(), site) <= -margin);
  }

  /** 1 inside any of the areas, 0 on an edge, and −1 outside them all. */
  private static int depth(List<Area> areas, Point site) {
    int deepest = -1;
    for (Area area : areas) {
      for (List<List<Point>> rings : area.polygons()) {
        int depth = depthInRing(rings.get(0), site);
        for (List<Point> hole : rings.subList(1, rings.size())) {
          depth = Math.min(depth, -depthInRing(hole, site));
        }
        deepest = Math.max(deepest, depth);
      }
    }
    return deepest;
  }

  private static int depthInRing(List<Point> ring, Point site) {
    boolean inside = false;
    Point a = ring.get(ring.size() - 1);
    for (Point b : ring) {
      double dx = b.x() - a.x();
      double dy = b.y() - a.y();
      double x = site.x() - a.x();
      double y = site.y() - a.y();
      double rounding = 1e-12 * (Math.abs(a.x()) + Math.abs(a.y()) + Math.abs(dx) + Math.abs(dy));
      boolean isLevelWithEdge = Math.abs(2 * y - dy) <= Math.abs(dy) + 2 * rounding;
      if (isLevelWithEdge && distanceToEdge(x, y, dx, dy) <= rounding) {
        return 0;
      }
      inside ^= (a.y() > site.y()) != (b.y() > site.y()) && x < y / dy * dx;
      a = b;
    }
    return inside ? 1 : -1;
  }

  /** The distance along the axes from (x, y) to the edge from the origin to (dx, dy). */
  private static double distanceToEdge(double x, double y, double dx, double dy) {
    double share = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy)));
    return Math.abs(x - share * dx) + Math.abs(y - share * dy);
  }
}
