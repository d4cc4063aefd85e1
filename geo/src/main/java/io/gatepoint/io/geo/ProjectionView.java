package io.gatepoint.io.geo;

import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;

/** A projection under its deprecated type. */
@SuppressWarnings("deprecation")
record ProjectionView(PlaneProjection projection) implements Projection {
  @Override
  public Point toPlane(Point point) {
    return projection.toPlane(point);
  }

  @Override
  public Point fromPlane(Point place) {
    return projection.fromPlane(place);
  }

  @Override
  public double distortion(Point place) {
    return projection.distortion(place);
  }
}
