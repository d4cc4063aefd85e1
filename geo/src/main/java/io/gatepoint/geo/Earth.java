package io.gatepoint.geo;

import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/** The WGS84 ellipsoid in km, with points as (longitude, latitude). */
final class Earth {
  static final double EQUATORIAL = Geodesic.WGS84.EquatorialRadius() / 1000;
  static final double FLATTENING = Geodesic.WGS84.Flattening();

  /** The polar radius b. The Gaussian curvature is greatest on the equator, where it is 1/b². */
  static final double TIGHTEST_RADIUS = EQUATORIAL * (1 - FLATTENING);

  /** The radius of curvature at the poles. No radian of latitude or longitude is longer. */
  static final double WIDEST_RADIUS = EQUATORIAL / (1 - FLATTENING);

  static final double MEAN_RADIUS = EQUATORIAL * (1 - FLATTENING / 3);

  /** The centre of a projection, in its plane. */
  static final Point ORIGIN = new Point(0, 0);

  private static final Geodesic ELLIPSOID = new Geodesic(EQUATORIAL, FLATTENING);

  private Earth() {}

  /** Returns the shortest way between two points: its length s12 and its bearing azi1. */
  static GeodesicData between(Point from, double longitude, double latitude) {
    return ELLIPSOID.Inverse(
        from.y(), from.x(), latitude, longitude, GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
  }

  static double distance(Point from, Point to) {
    return between(from, to.x(), to.y()).s12;
  }

  static Point travel(Point from, double bearing, double distance) {
    GeodesicData end = ELLIPSOID.Direct(from.y(), from.x(), bearing, distance);
    return new Point(end.lon2, end.lat2);
  }

  /** Returns the point above the weighted mean of the demand in space. */
  static Point centreOf(Demand demand) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 0; i < demand.size(); i++) {
      double longitude = Math.toRadians(demand.x(i));
      double latitude = Math.toRadians(demand.y(i));
      double share = demand.weight(i) / demand.totalWeight();
      x += share * Math.cos(latitude) * Math.cos(longitude);
      y += share * Math.cos(latitude) * Math.sin(longitude);
      z += share * Math.sin(latitude);
    }
    return new Point(
        Math.toDegrees(Math.atan2(y, x)), Math.toDegrees(Math.atan2(z, Math.hypot(x, y))));
  }
}
