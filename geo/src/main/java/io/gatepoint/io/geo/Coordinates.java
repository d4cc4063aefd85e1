package io.gatepoint.io.geo;

import io.gatepoint.api.CoordinateSystem;

/**
 * What the two numbers of a file's or a trip log's points mean. A problem takes their {@link
 * #system}.
 */
public enum Coordinates {
  /** x and y on a plane, in any one unit of length. */
  PLANAR,
  /** WGS84 longitude (x) and latitude (y) in degrees. Distances are in km. */
  GEOGRAPHIC;

  /** Returns these coordinates as a {@link io.gatepoint.api.Problem} takes them. */
  public CoordinateSystem system() {
    return this == GEOGRAPHIC ? CoordinateSystem.LON_LAT : CoordinateSystem.PLANE;
  }
}
