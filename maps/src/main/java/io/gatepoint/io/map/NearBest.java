package io.gatepoint.io.map;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.CostedSite;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Norm;
import io.gatepoint.api.Point;
import io.gatepoint.api.PreparedTerritory;
import io.gatepoint.api.Problem;
import io.gatepoint.api.Territory;
import io.gatepoint.api.spi.DemandClusters;
import io.gatepoint.core.Gatepoint;
import io.gatepoint.jts.JtsAreas;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/** The sites that cost at most so many per cent more than the best, in the site's plane. */
record NearBest(int percent, Geometry shape) {
  private static final int[] PERCENTS = {10, 5, 1};
  private static final double HALF_THE_EARTH = 20_000;

  /** How many points stand for the demand, and how many sites are costed. */
  private record Budget(int points, int sites) {
    /** Fewer points pay for up to twice the sites. */
    int sitesFor(DemandClusters clusters) {
      return sites * Math.min(2, points / clusters.size());
    }
  }

  private static final Budget PLAIN = new Budget(2000, 4000);
  private static final Budget GEODESIC = new Budget(400, 2000);
  private static final Budget ZONED = new Budget(80, 600);
  private static final Budget INTRICATE = new Budget(80, 350);
  private static final int INTRICATE_VERTICES = 300;
  private static final int GUIDE_POINTS = 64;

  /** Returns the widest area first, or none on a network or if the site costs nothing. */
  static List<NearBest> around(CostedSite best, Gatepoint gatepoint) {
    if (best.cost() == 0 || best.problem().territory().network().isPresent()) {
      return List.of();
    }
    Problem planar = best.inPlane().problem();
    Budget budget = best.problem().isGeodesic() ? GEODESIC : budgetFor(planar.territory());
    Point site = best.projection().toPlane(best.site());
    double[] levels = Arrays.stream(PERCENTS).mapToDouble(percent -> 1 + percent / 100.0).toArray();
    DemandClusters clusters = DemandClusters.of(planar.demand(), budget.points());
    Function<List<Point>, double[]> costs = costs(best, clusters, gatepoint);
    double radius = radius(best, site, levels[0]);
    Demand few = DemandClusters.of(planar.demand(), GUIDE_POINTS).merge(planar.demand());
    Obstacles obstacles = new Obstacles(planar.territory());
    UnaryOperator<Point> outside = place -> obstacles.outside(place, 1e-7 * radius);
    CostGrid grid =
        new CostGrid(
            new Lattice(site, radius, planar.territory()),
            sites ->
                withSiteReachable(
                    sites, costs.apply(sites.stream().map(outside).toList()), site, best.cost()),
            place -> straightCost(few, place, radius / 16),
            levels,
            budget.sitesFor(clusters));
    return IntStream.range(0, levels.length)
        .mapToObj(
            i ->
                new NearBest(
                    PERCENTS[i],
                    allowed(obstacles.cutFrom(Contour.below(grid, levels[i])), planar)))
        .toList();
  }

  private static Budget budgetFor(Territory territory) {
    if (territory.zones().isEmpty()) {
      return PLAIN;
    }
    int vertices =
        territory.zones().stream()
            .mapToInt(zone -> JtsAreas.geometry(zone.area()).getNumPoints())
            .sum();
    return vertices > INTRICATE_VERTICES ? INTRICATE : ZONED;
  }

  /** Returns the weighted sum of straight distances, with each point's kink rounded off. */
  private static double straightCost(Demand demand, Point site, double rounding) {
    double sum = 0;
    for (int i = 0; i < demand.size(); i++) {
      double dx = demand.x(i) - site.x();
      double dy = demand.y(i) - site.y();
      sum += demand.weight(i) * Math.sqrt(dx * dx + dy * dy + rounding * rounding);
    }
    return sum;
  }

  private static Function<List<Point>, double[]> costs(
      CostedSite best, DemandClusters clusters, Gatepoint gatepoint) {
    Territory territory = best.inPlane().problem().territory();
    if (!best.problem().isGeodesic()) {
      return gatepoint.prepare(
              Problem.of(clusters.merge(best.inPlane().problem().demand()), territory))
          ::costs;
    }
    Demand degrees = clusters.merge(best.problem().demand());
    PreparedTerritory merged =
        gatepoint.prepare(Problem.of(degrees, territory, CoordinateSystem.LON_LAT));
    return sites -> {
      double[] costs = merged.costs(sites.stream().map(best.projection()::fromPlane).toList());
      // Beyond the antipode the plane would show the Earth a second time.
      Arrays.setAll(costs, i -> isOnEarth(sites.get(i)) ? costs[i] : Double.POSITIVE_INFINITY);
      return costs;
    };
  }

  private static boolean isOnEarth(Point place) {
    return Math.hypot(place.x(), place.y()) < HALF_THE_EARTH;
  }

  // A site on an obstacle's edge may be a rounding error inside it after a trip through degrees.
  private static double[] withSiteReachable(
      List<Point> sites, double[] costs, Point site, double cost) {
    int index = sites.indexOf(site);
    if (index >= 0 && Double.isInfinite(costs[index])) {
      costs[index] = cost;
    }
    return costs;
  }

  /** No route is cheaper than a straight one at the least rate, which bounds how far to look. */
  private static double radius(CostedSite best, Point site, double level) {
    Demand demand = best.inPlane().problem().demand();
    double straight = straightCost(demand, site, 0);
    double rate = Double.POSITIVE_INFINITY;
    for (Norm norm : best.inPlane().problem().territory().norms()) {
      for (int degrees = 0; degrees < 180; degrees++) {
        double angle = Math.toRadians(degrees);
        rate = Math.min(rate, norm.length(Math.cos(angle), Math.sin(angle)));
      }
    }
    // A thin fast zone would make the bound far too wide for the lattice to see anything.
    double radius =
        Math.min(straight + level * best.cost() / rate, 6 * straight) / demand.totalWeight();
    return best.problem().isGeodesic() ? Math.min(radius, HALF_THE_EARTH) : radius;
  }

  private static Geometry allowed(Geometry shape, Problem problem) {
    Geometry kept = shape;
    if (!problem.allowedAreas().isEmpty()) {
      kept = Shapes.intersection(kept, Shapes.union(problem.allowedAreas()));
    }
    if (!problem.avoidedAreas().isEmpty()) {
      kept = Shapes.difference(kept, Shapes.union(problem.avoidedAreas()));
    }
    return kept;
  }
}
