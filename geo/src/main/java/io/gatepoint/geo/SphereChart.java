package io.gatepoint.geo;

import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;

/**
 * A plane for the whole ellipsoid that needs no geodesics. Stretching the polar axis makes the
 * ellipsoid a sphere of its equatorial radius, and this is that sphere's azimuthal equidistant
 * projection. No move in the plane is shorter than the move on the ellipsoid that it stands for.
 */
final class SphereChart implements PlaneProjection {
  /** The polar radius over the equatorial. */
  static final double SQUASH = Earth.TIGHTEST_RADIUS / Earth.EQUATORIAL;

  /**
   * A straight move of length r in the plane ends within this times r² of its tangent in space. On
   * the unit sphere the projection's inverse has a second derivative of at most 1.27.
   */
  static final double BENDING = 1.3 / (2 * Earth.EQUATORIAL);

  /** Unit vectors at the centre. */
  private final double[] east;

  private final double[] north;
  private final double[] up;

  SphereChart(Point centre) {
    up = onSphere(centre);
    double longitude = Math.toRadians(centre.x());
    east = new double[] {-Math.sin(longitude), Math.cos(longitude), 0};
    north = new double[] {-up[2] * east[1], up[2] * east[0], up[0] * east[1] - up[1] * east[0]};
  }

  private static double[] onSphere(Point point) {
    double latitude = Math.toRadians(point.y());
    double reduced = Math.atan2(SQUASH * Math.sin(latitude), Math.cos(latitude));
    double longitude = Math.toRadians(point.x());
    return new double[] {
      Math.cos(reduced) * Math.cos(longitude),
      Math.cos(reduced) * Math.sin(longitude),
      Math.sin(reduced)
    };
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  @Override
  public Point toPlane(Point point) {
    double[] place = onSphere(point);
    double x = dot(place, east);
    double y = dot(place, north);
    double sine = Math.sqrt(x * x + y * y);
    double radius = Earth.EQUATORIAL * Math.atan2(sine, dot(place, up));
    return sine == 0 ? new Point(radius, 0) : new Point(radius * x / sine, radius * y / sine);
  }

  @Override
  public Point fromPlane(Point place) {
    double[] at = new double[9];
    toSpace(place.x(), place.y(), at);
    return new Point(
        Math.toDegrees(Math.atan2(at[1], at[0])),
        Math.toDegrees(Math.atan2(at[2] / (SQUASH * SQUASH), Math.hypot(at[0], at[1]))));
  }

  @Override
  public double distortion(Point place) {
    double arc = Math.min(Math.hypot(place.x(), place.y()) / Earth.EQUATORIAL, Math.PI);
    return (arc == 0 ? 1 : arc / Math.sin(arc)) / SQUASH - 1;
  }

  /** Writes a place's position in space in km, then its derivatives along x and along y. */
  void toSpace(double x, double y, double[] out) {
    double radius = Math.sqrt(x * x + y * y);
    double arc = radius / Earth.EQUATORIAL;
    double ux = radius == 0 ? 1 : x / radius;
    double uy = radius == 0 ? 0 : y / radius;
    double sin = Math.sin(arc);
    double cos = Math.cos(arc);
    double shrink = radius == 0 ? 1 : sin / arc;
    for (int axis = 0; axis < 3; axis++) {
      double scale = axis == 2 ? SQUASH : 1;
      double outward = ux * east[axis] + uy * north[axis];
      double radial = cos * outward - sin * up[axis];
      double across = shrink * (ux * north[axis] - uy * east[axis]);
      out[axis] = scale * Earth.EQUATORIAL * (sin * outward + cos * up[axis]);
      out[3 + axis] = scale * (ux * radial - uy * across);
      out[6 + axis] = scale * (uy * radial + ux * across);
    }
  }
}
