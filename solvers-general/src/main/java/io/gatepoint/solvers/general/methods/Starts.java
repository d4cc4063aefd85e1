package io.gatepoint.solvers.general.methods;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.SplitTerritory;
import io.gatepoint.api.spi.Search;
import io.gatepoint.api.spi.Tangent;
import io.gatepoint.solvers.general.gates.Ray;
import java.util.Comparator;
import java.util.List;

/** The first guesses of Franco Martín (2012, §4.3 to §4.6), for a line in any direction. */
public final class Starts {
  private Starts() {}

  /** Returns the side whose norm holds in the region. */
  public static Side side(Search search) {
    return search.task().side().orElse(Side.LEFT);
  }

  /** Returns a site of the region as it is, and any other as its foot on the line. */
  public static Point admit(Search search, Point site) {
    return search.task().region().admit(search.task().territory(), site);
  }

  /**
   * Returns the region's own points, then the others, each moved to the place on the line that is
   * nearest in its own norm. For the line, all are moved.
   */
  public static Demand projected(Search search) {
    if (!(search.task().territory() instanceof SplitTerritory split)) {
      return search.problem().demand();
    }
    List<Side> sides = List.of(side(search), side(search).opposite());
    int size = sides.stream().mapToInt(s -> search.demand(s).map(Demand::size).orElse(0)).sum();
    double[] xs = new double[size];
    double[] ys = new double[size];
    double[] weights = new double[size];
    Line line = split.line();
    int at = 0;
    for (Side side : sides) {
      Demand demand = search.demand(side).orElse(null);
      boolean stays = side.region() == search.task().region();
      double run = Ray.withSlope(split.norm(side).turned(-line.angle()), 0).run();
      for (int i = 0; demand != null && i < demand.size(); i++, at++) {
        double height = stays ? 0 : line.signedDistance(demand.x(i), demand.y(i));
        xs[at] = demand.x(i) - height * (run * line.directionX() - line.directionY());
        ys[at] = demand.y(i) - height * (run * line.directionY() + line.directionX());
        weights[at] = demand.weight(i);
      }
    }
    return Demand.of(xs, ys, weights);
  }

  /**
   * Returns the centre of gravity of the projected demand, drawn by the other side's share of the
   * weight towards the best site on the line, if that has been searched for this side (§4.4).
   */
  public static Point centre(Search search) {
    Demand demand = projected(search);
    Point origin = demand.point(demand.heaviest());
    double dx = 0;
    double dy = 0;
    for (int i = 0; i < demand.size(); i++) {
      double share = demand.weight(i) / demand.totalWeight();
      dx += share * (demand.x(i) - origin.x());
      dy += share * (demand.y(i) - origin.y());
    }
    Point centre = new Point(origin.x() + dx, origin.y() + dy);
    Point onLine =
        search.convexCost().tangents().stream()
            .min(Comparator.comparingDouble(Tangent::cost))
            .map(Tangent::site)
            .orElse(centre);
    double across = search.demand(side(search).opposite()).map(Demand::totalWeight).orElse(0.0);
    return admit(search, between(centre, onLine, across / demand.totalWeight()));
  }

  /** Returns the weighted medians of the projected demand, on axes turned by so many degrees. */
  public static Point medians(Search search, double degrees) {
    Demand demand = projected(search);
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    Point first = WeightedMedian.along(demand, cos, sin);
    Point second = WeightedMedian.along(demand, -sin, cos);
    double gap = cos * (second.y() - first.y()) - sin * (second.x() - first.x());
    return admit(search, new Point(first.x() - sin * gap, first.y() + cos * gap));
  }

  /** Returns the site of the region that is a step from another, at a bearing in radians. */
  public static Point towards(Search search, Point from, double bearing, double step) {
    return admit(
        search,
        new Point(from.x() + step * Math.cos(bearing), from.y() + step * Math.sin(bearing)));
  }

  /** Returns the weighted mean of |dx| + |dy| from a site to the demand: the scale for a step. */
  public static double meanDistance(Search search, Point site) {
    Demand demand = search.problem().demand();
    double mean = 0;
    for (int i = 0; i < demand.size(); i++) {
      double distance = Math.abs(demand.x(i) - site.x()) + Math.abs(demand.y(i) - site.y());
      mean += demand.weight(i) / demand.totalWeight() * distance;
    }
    return mean;
  }

  /** Returns the point that is a share of the way from one point to another. */
  public static Point between(Point from, Point to, double share) {
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }
}
