package io.gatepoint.io.geo;

/** What a point's two numbers mean. */
public enum Coordinates {
  /** x and y on a plane, in any one unit of length. */
  PLANAR,
  /** WGS84 longitude (x) and latitude (y) in degrees. Distances are in km. */
  GEOGRAPHIC
}
