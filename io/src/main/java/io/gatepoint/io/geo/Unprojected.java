package io.gatepoint.io.geo;

import io.gatepoint.api.Point;

/** The projection of coordinates that are planar already. */
enum Unprojected implements Projection {
  INSTANCE;

  @Override
  public Point toPlane(Point point) {
    return point;
  }

  @Override
  public Point fromPlane(Point place) {
    return place;
  }

  @Override
  public double distortion(Point place) {
    return 0;
  }
}
