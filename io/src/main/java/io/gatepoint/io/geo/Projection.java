package io.gatepoint.io.geo;

import io.gatepoint.api.Point;

/**
 * The passage between a scenario's coordinates and the plane in which its norms apply. For planar
 * coordinates it changes nothing. Gatepoint implements this interface, and may add methods to it.
 */
public interface Projection {
  /** Returns a point's place in the plane: for longitude and latitude, km east and north. */
  Point toPlane(Point point);

  /** Returns a place in the plane in the scenario's coordinates. */
  Point fromPlane(Point place);

  /** Returns the most by which a length is stretched at a place in the plane: 0.01 for 1%. */
  double distortion(Point place);
}
