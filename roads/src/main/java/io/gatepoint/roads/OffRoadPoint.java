package io.gatepoint.roads;

import io.gatepoint.api.internal.Text;

/** A point that is not beside a usable road. Its distances are those of the nearest such road. */
public final class OffRoadPoint {
  /** Why a point is not beside a usable road. */
  public enum Reason {
    /** It is beyond the box round the map's roads. */
    OUTSIDE_MAP,
    /** Its nearest road has no way to the main network, or no way back. */
    ISLAND,
    /** No road is near but, perhaps, a motorway, a tunnel, a ferry or one closed to cars. */
    NO_ROAD_NEAR
  }

  private final int point;
  private final String id;
  private final double distance;
  private final Reason reason;

  OffRoadPoint(int point, String id, double distance, Reason reason) {
    this.point = point;
    this.id = id;
    this.distance = distance;
    this.reason = reason;
  }

  /** Returns its index in the demand. */
  public int point() {
    return point;
  }

  /** Returns its id. */
  public String id() {
    return id;
  }

  /** Returns the km in a straight line to the nearest usable road. */
  public double distance() {
    return distance;
  }

  /** Returns why it is not beside one. */
  public Reason reason() {
    return reason;
  }

  @Override
  public String toString() {
    return "%s (%s%s)"
        .formatted(
            Text.quote(id),
            distance < 1 ? Math.round(1000 * distance) + " m" : Text.rounded(distance, 3) + " km",
            switch (reason) {
              case OUTSIDE_MAP -> ", outside the map";
              case ISLAND -> ", on an island of the network";
              case NO_ROAD_NEAR -> "";
            });
  }
}
