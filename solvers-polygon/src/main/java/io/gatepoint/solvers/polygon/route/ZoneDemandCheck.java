package io.gatepoint.solvers.polygon.route;

import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Zone;
import io.gatepoint.api.ZonedTerritory;
import io.gatepoint.solvers.polygon.areas.Areas;
import io.gatepoint.solvers.polygon.map.ConnectedComponents;
import io.gatepoint.solvers.polygon.map.Waypoint;
import io.gatepoint.solvers.polygon.map.ZoneMap;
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

  private final ZonedTerritory territory;
  private final ZoneMap map;
  private final Demand demand;

  ZoneDemandCheck(ZonedTerritory territory, ZoneMap map, Demand demand) {
    this.territory = territory;
    this.map = map;
    this.demand = demand;
  }

  void run(ConnectedComponents components) {
    requireSameCoordinates();
    int[] componentOf = new int[demand.size()];
    Map<Integer, Integer> counts = new HashMap<>();
    int majority = 0;
    for (int i = 0; i < demand.size(); i++) {
      Waypoint place = Waypoint.at(demand.point(i));
      if (map.terrainsAt(place).isEmpty()) {
        throw new InvalidInputException(
            "%s is inside the blocked zone '%s'; move it out, or give the zone a norm."
                .formatted(row(i), nearestObstacle(i)));
      }
      componentOf[i] = components.componentAt(place);
      majority =
          counts.merge(componentOf[i], 1, Integer::sum)
                  > counts.getOrDefault(componentOf[majority], 0)
              ? i
              : majority;
    }
    for (int i = 0; i < demand.size(); i++) {
      if (componentOf[i] != componentOf[majority]) {
        throw new InvalidInputException(
            "%s is walled off from row %s by blocked zones, the nearest being '%s'; leave a way through, or remove the row."
                .formatted(row(i), majority + 1, nearestObstacle(i)));
      }
    }
  }

  private void requireSameCoordinates() {
    Envelope points = Areas.extent(demand);
    Envelope zones = map.extent();
    if (looksLikeDegreesBeside(points, zones) || looksLikeDegreesBeside(zones, points)) {
      Zone zone = territory.zones().get(0);
      throw new InvalidInputException(
          "Zone '%s' is at %s and the demand at %s: one looks like degrees and the other projected; give both in the same coordinates."
              .formatted(
                  zone.area(), zone.area().polygons().get(0).get(0).get(0), demand.point(0)));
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
    for (Zone zone : territory.zones()) {
      if (zone.norm().isEmpty()) {
        double distance = Areas.geometry(zone.area()).distance(place);
        name = distance <= least ? zone.area().name() : name;
        least = Math.min(least, distance);
      }
    }
    return name;
  }
}
