package io.gatepoint.solvers.allocation.search;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.DemandClusters;
import io.gatepoint.api.spi.SearchPlane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Demand merged into groups of neighbours, none of which spans the territory's line.
 *
 * @param centres each group's weight at its centre of gravity
 * @param members the points of each group
 */
public record MergedDemand(Demand centres, List<int[]> members) {
  /** Merges a plane's points into about so many groups. */
  public static MergedDemand of(SearchPlane plane, int size) {
    Demand demand = plane.points();
    DemandClusters clusters = DemandClusters.of(demand, size);
    Line line = plane.dividingLine().orElse(null);
    List<int[]> members = new ArrayList<>();
    for (int k = 0; k < clusters.size(); k++) {
      for (int side = line == null ? 0 : -1; side <= (line == null ? 0 : 1); side++) {
        int wanted = side;
        int[] group =
            clusters
                .members(k)
                .filter(i -> line == null || line.orientation(demand.x(i), demand.y(i)) == wanted)
                .toArray();
        if (group.length > 0) {
          members.add(group);
        }
      }
    }
    double[][] columns = new double[3][members.size()];
    for (int k = 0; k < members.size(); k++) {
      Point centre = centreOf(demand, members.get(k));
      Point first = demand.point(members.get(k)[0]);
      // Rounding must not take the centre of points on the line, or beside it, to another side.
      boolean strays =
          line != null
              && line.orientation(centre.x(), centre.y()) != line.orientation(first.x(), first.y());
      centre = line != null && strays ? line.project(centre) : centre;
      columns[0][k] = centre.x();
      columns[1][k] = centre.y();
      columns[2][k] = Arrays.stream(members.get(k)).mapToDouble(demand::weight).sum();
    }
    return new MergedDemand(Demand.of(columns[0], columns[1], columns[2]), members);
  }

  /** Returns the centre of gravity of some points. */
  static Point centreOf(Demand demand, int[] group) {
    Point origin = demand.point(group[0]);
    double weight = 0;
    double x = 0;
    double y = 0;
    for (int i : group) {
      weight += demand.weight(i);
      x += demand.weight(i) * (demand.x(i) - origin.x());
      y += demand.weight(i) * (demand.y(i) - origin.y());
    }
    return new Point(origin.x() + x / weight, origin.y() + y / weight);
  }
}
