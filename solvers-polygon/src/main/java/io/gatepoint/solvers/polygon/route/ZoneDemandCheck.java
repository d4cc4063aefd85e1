package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Zone;
import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.map.Waypoint;
import java.util.HashMap;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Refuses demand that no one site can serve, or that is not in the zones' coordinates. */
final class ZoneDemandCheck {
  private static final Envelope DEGREES = new Envelope(-180, 360, -90, 90);

  /**
   * Coordinates in metres or feet are at least this many times those of the same place in degrees.
   */
  private static final double PROJECTED = 1000;

  private final PreparedZones prepared;
  private final Demand demand;

  ZoneDemandCheck(PreparedZones prepared, Demand demand) {
    this.prepared = prepared;
    this.demand = demand;
  }

  /** Returns the connected component that holds all the demand. */
  int requireOneComponent() {
    int[] componentOf = new int[demand.size()];
    Map<Integer, Integer> counts = new HashMap<>();
    int majority = 0;
    for (int i = 0; i < demand.size(); i++) {
      Waypoint place = Waypoint.at(demand.point(i));
      if (prepared.map.terrainsAt(place).isEmpty()) {
        String obstacle = nearestObstacle(i);
        throw new InvalidInputException(
                "%s is inside the blocked zone '%s'; move it out, or give the zone a norm."
                    .formatted(row(i), obstacle))
            .about(demand, i)
            .inFeature(obstacle);
      }
      componentOf[i] = prepared.components.componentAt(place);
      int count = counts.merge(componentOf[i], 1, Integer::sum);
      majority = count > counts.getOrDefault(componentOf[majority], 0) ? i : majority;
    }
    for (int i = 0; i < demand.size(); i++) {
      if (componentOf[i] != componentOf[majority]) {
        String obstacle = nearestObstacle(i);
        throw new InvalidInputException(
                "%s is walled off from row %s by blocked zones, the nearest being '%s'; leave a way through, remove the row, or solve each part by itself."
                    .formatted(row(i), majority + 1, obstacle))
            .about(demand, i)
            .inFeature(obstacle);
      }
    }
    return componentOf[majority];
  }

  void requireSameCoordinates() {
    Envelope points = Areas.extent(demand);
    Envelope zones = prepared.map.extent();
    if (looksLikeDegreesBeside(points, zones) || looksLikeDegreesBeside(zones, points)) {
      Zone zone = prepared.zones.get(0);
      throw new InvalidInputException(
              "Zone '%s' is at %s and the demand at %s: one looks like degrees and the other projected; give both in the same coordinates."
                  .formatted(
                      zone.area(), zone.area().polygons().get(0).get(0).get(0), demand.point(0)))
          .inFeature(zone.area().name());
    }
  }

  private static boolean looksLikeDegreesBeside(Envelope small, Envelope large) {
    return DEGREES.covers(small)
        && small.maxExtent() > 0
        && large.maxExtent() > PROJECTED * small.maxExtent()
        && large.distance(small) > Math.max(large.maxExtent() / 10, PROJECTED * DEGREES.getMaxY());
  }

  private String row(int index) {
    String number = Integer.toString(index + 1);
    String id = demand.id(index);
    return "Demand row " + number + (id.equals(number) ? "" : " ('" + id + "')");
  }

  /** The last of the blocked zones nearest to a row, since the later zone wins. */
  private String nearestObstacle(int index) {
    Geometry place = Areas.FACTORY.createPoint(Areas.coordinate(demand.point(index)));
    String name = "";
    double least = Double.POSITIVE_INFINITY;
    for (Zone zone : prepared.zones) {
      if (zone.norm().isEmpty()) {
        double distance = Areas.geometry(zone.area()).distance(place);
        name = distance <= least ? zone.area().name() : name;
        least = Math.min(least, distance);
      }
    }
    return name;
  }
}
