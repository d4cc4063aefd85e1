package io.gatepoint.roads;

import io.gatepoint.api.Point;

/**
 * A place on the roads: at a junction, or inside a link.
 *
 * @param junction the junction, or {@link Junctions#NONE}
 * @param fraction of the link, from its tail
 */
record RoadPosition(Point place, int junction, int link, double fraction) {
  static RoadPosition at(int junction, Point place) {
    return new RoadPosition(place, junction, Junctions.NONE, 0);
  }

  static RoadPosition inside(int link, double fraction, Point place) {
    return new RoadPosition(place, Junctions.NONE, link, fraction);
  }

  boolean isJunction() {
    return junction != Junctions.NONE;
  }
}
