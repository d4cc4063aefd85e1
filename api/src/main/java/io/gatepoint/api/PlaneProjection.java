package io.gatepoint.api;

/**
 * The map between a problem's coordinates and the plane in which its norms apply. Gatepoint
 * implements this interface, and may add methods to it.
 */
public interface PlaneProjection {
  /** Returns the projection of coordinates that are planar already. */
  static PlaneProjection identity() {
    return IdentityProjection.INSTANCE;
  }

  /** Returns a point's place in the plane: for longitude and latitude, km east and north. */
  Point toPlane(Point point);

  /** Returns a place in the plane in the problem's coordinates. */
  Point fromPlane(Point place);

  /** Returns the most by which a length is stretched at a place in the plane: 0.01 for 1%. */
  double distortion(Point place);
}
