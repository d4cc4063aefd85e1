package io.gatepoint.api;

/** Leaves every point where it is. */
enum IdentityProjection implements PlaneProjection {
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
