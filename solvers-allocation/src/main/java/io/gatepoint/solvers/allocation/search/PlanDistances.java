package io.gatepoint.solvers.allocation.search;

import io.gatepoint.api.Point;
import io.gatepoint.api.Side;
import io.gatepoint.api.spi.AllocationSearch;
import io.gatepoint.api.spi.DistanceMeter;
import io.gatepoint.api.spi.SearchPlane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * How a plan serves some points.
 *
 * @param distances each point's distance from its nearest site
 * @param clusters the points of each new site
 */
@SuppressWarnings("ArrayRecordComponent")
public record PlanDistances(double[] distances, List<int[]> clusters) {
  /** Assigns a plane's points to the existing sites and these new ones. */
  public static PlanDistances of(SearchPlane plane, AllocationSearch search, List<Point> sites) {
    SearchSpace space = SearchSpace.of(plane, search);
    if (!plane.hasTightTangents()) {
      // A bound knows only the floor under such a territory's distances, which is also far cheaper.
      Supplier<SiteDistances> floors =
          () -> {
            DistanceMeter meter = plane.meter();
            return (points, count, x, y) -> meter.tangents(0, Side.LEFT, points, count, x, y, 0);
          };
      space =
          new SearchSpace(space.demand(), floors, space.leastUnitCost(), 0, space.nearestAllowed());
    }
    double[] distances = new double[plane.points().size()];
    List<int[]> clusters = new ArrayList<>();
    for (Cluster cluster : Layout.of(space, search, sites).clusters()) {
      for (int k = 0; k < cluster.size; k++) {
        distances[cluster.points[k]] = cluster.distances[k];
      }
      if (!cluster.isFixed) {
        clusters.add(Arrays.copyOf(cluster.points, cluster.size));
      }
    }
    return new PlanDistances(distances, clusters);
  }
}
