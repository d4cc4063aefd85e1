package io.gatepoint.io.geo;

import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;

/**
 * The map between a scenario's coordinates and the plane in which its norms apply.
 *
 * @deprecated Use {@link PlaneProjection}.
 */
@Deprecated
public interface Projection extends PlaneProjection {
  @Override
  Point toPlane(Point point);

  @Override
  Point fromPlane(Point place);

  @Override
  double distortion(Point place);
}
