package io.gatepoint.solvers.polygon.bound;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.map.DemandGroups;
import io.gatepoint.solvers.polygon.map.Subgradient;
import io.gatepoint.solvers.polygon.map.Terrain;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Demand as the bound sees it: one point, or a group of near points.
 *
 * <p>A linear function of each member's offset from the centre of gravity adds up to nothing over
 * the group, so one may be taken off every member's distance. With the slope of the group's likely
 * first leg, that leaves distances that hardly differ, and the least of them stands for all. The
 * loss is of second order in the group's size.
 *
 * @param hull a set that holds the members, whose centre is their centre of gravity
 * @param weight their weight
 * @param terrains the terrains in which their first legs may be
 */
record Origin(ConvexSet hull, double weight, List<Terrain> terrains) {
  static Origin at(Point place, double weight, ZoneMap map) {
    Waypoint start = Waypoint.at(place);
    return new Origin(ConvexSet.of(start), weight, map.terrainsAt(start));
  }

  static List<Origin> eachOf(Demand demand, ZoneMap map) {
    return IntStream.range(0, demand.size())
        .filter(i -> demand.weight(i) > 0)
        .mapToObj(i -> at(demand.point(i), demand.weight(i), map))
        .toList();
  }

  static Origin of(DemandGroups.Group group) {
    Waypoint centre = Waypoint.at(group.centre());
    List<Waypoint> corners =
        group.box().maxExtent() == 0
            ? List.of(centre)
            : ConvexSet.of(Areas.outline(group.box())).corners();
    return new Origin(new ConvexSet(corners, centre), group.weight(), group.terrains());
  }

  /**
   * Returns what must be added to a leg's estimate to the centre, so that it holds for every
   * member. It is zero or less. Both slopes are of legs that end here.
   */
  double correction(Subgradient leg, Subgradient likely) {
    double least = 0;
    if (hull.corners.length > 1) {
      Subgradient difference = leg.minus(likely);
      for (Waypoint corner : hull.corners) {
        least = Math.min(least, difference.underestimate(hull.centre(), corner));
      }
    }
    return least;
  }
}
