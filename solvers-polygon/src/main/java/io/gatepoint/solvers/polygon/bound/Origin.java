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
import org.jspecify.annotations.Nullable;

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

  /** The slope of a group's likely first leg, at the group, and that leg's terrain. */
  record Heading(Subgradient slope, Terrain terrain) {}

  /** A linear function of a leg's other end that is below the leg's cost for every member. */
  record Estimate(Subgradient slope, Waypoint centre, double correction) {
    double from(Waypoint place) {
      return slope.underestimate(place, centre) + correction;
    }
  }

  /**
   * Returns the estimate for legs from near a place. It has their own slope, less what members
   * differ by, or the likely slope, for which they do not differ: whichever is higher there.
   */
  Estimate from(Waypoint place, Terrain terrain, Subgradient own, @Nullable Heading likely) {
    double correction = 0;
    if (likely != null) {
      Subgradient difference = own.minus(likely.slope());
      for (Waypoint corner : hull.corners) {
        correction = Math.min(correction, difference.underestimate(hull.centre(), corner));
      }
      if (likely.terrain().equals(terrain)
          && difference.underestimate(place, hull.centre()) + correction < 0) {
        return new Estimate(likely.slope(), hull.centre(), 0);
      }
    }
    return new Estimate(own, hull.centre(), correction);
  }
}
