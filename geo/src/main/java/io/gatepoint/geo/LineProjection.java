package io.gatepoint.geo;

import io.gatepoint.api.CoordinateSystem;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Line;
import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import io.gatepoint.api.internal.Text;
import java.math.BigDecimal;
import java.util.Locale;
import net.sf.geographiclib.GeodesicData;

/**
 * A projection in which a geodesic is a straight line. Its centre is the geodesic's point nearest
 * the demand, which makes that exact; if the geodesic passes far away, it is the demand's centre.
 */
final class LineProjection implements PlaneProjection {
  /** A millimetre: a point this near is on the line, so that a site fed back stays on it. */
  private static final double ON_THE_LINE = 1e-6;

  private static final double METRE = 1e-3;
  private static final double KM_PER_DEGREE = 111.7;

  private final Line typed;
  private final GeodesicData geodesic;
  private final Equidistant plane;
  private final Line line;

  LineProjection(Line typed, Point demandCentre, double demandRadius) {
    this.typed = typed;
    Point second = CoordinateSystem.LON_LAT.require(typed.second(), "The line's second point");
    Point first = CoordinateSystem.LON_LAT.require(typed.first(), "The line's first point");
    this.geodesic = Earth.between(first, second.x(), second.y());
    if (geodesic.s12 < ON_THE_LINE || geodesic.a12 > 179) {
      throw new InvalidInputException(
          "The line's points %s and %s are the same place, or opposite ones; give two others."
              .formatted(first, second));
    }
    double foot = nearestAlong(demandCentre);
    double span = Math.min(Math.max(demandRadius, 1), 1000);
    boolean passesNear = Earth.distance(along(foot), demandCentre) <= Math.max(demandRadius, 1);
    this.plane = new Equidistant(passesNear ? along(foot) : demandCentre);
    Point behind = plane.toPlane(along(foot - span));
    Point ahead = plane.toPlane(along(foot + span));
    this.line = Line.through(behind.x(), behind.y(), ahead.x(), ahead.y());
  }

  private Point along(double distance) {
    return Earth.travel(typed.first(), geodesic.azi1, distance);
  }

  // Each step solves the right triangle on a sphere; the ellipsoid differs little.
  private double nearestAlong(Point point) {
    double distance = 0;
    for (int step = 0; step < 4; step++) {
      Point next = along(distance + 1);
      double heading = Earth.between(along(distance), next.x(), next.y()).azi1;
      GeodesicData way = Earth.between(along(distance), point.x(), point.y());
      double arc = way.s12 / Earth.MEAN_RADIUS;
      double cosine = Math.cos(Math.toRadians(way.azi1 - heading));
      distance += Earth.MEAN_RADIUS * Math.atan2(Math.sin(arc) * cosine, Math.cos(arc));
    }
    return distance;
  }

  Line line() {
    return line;
  }

  Equidistant plane() {
    return plane;
  }

  /**
   * Returns a crossing's place on the line. It may miss by its last typed digit, and by as much as
   * the line bows away from one drawn straight in degrees, up to 0.2% of its distance.
   */
  Point placeCrossing(Point crossing, String name) {
    Point place = plane.toPlane(crossing);
    Point nearest = along(nearestAlong(crossing));
    double miss = Earth.distance(crossing, nearest);
    double scale =
        Math.max(Earth.distance(crossing, typed.first()), Earth.distance(crossing, typed.second()));
    int decimals = Math.max(decimals(crossing.x()), decimals(crossing.y()));
    double lastDigit = KM_PER_DEGREE * Math.pow(10, -decimals);
    double bow =
        scale * scale * Math.abs(Math.tan(Math.toRadians(crossing.y()))) / Earth.MEAN_RADIUS;
    if (miss > Math.max(METRE, Math.min(0.75 * lastDigit + bow / 2, 2e-3 * scale))) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "%s at %s is %s km off %s; move it onto the line, for example to (%.6f, %.6f).",
              name,
              crossing,
              Text.rounded(miss, 3),
              typed,
              nearest.x(),
              nearest.y()));
    }
    return line.project(place);
  }

  private static int decimals(double value) {
    return Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale());
  }

  @Override
  public Point toPlane(Point point) {
    Point place = plane.toPlane(point);
    boolean onLine = Math.abs(line.signedDistance(place.x(), place.y())) <= ON_THE_LINE;
    return onLine ? line.project(place) : place;
  }

  @Override
  public Point fromPlane(Point place) {
    return plane.fromPlane(place);
  }

  @Override
  public double distortion(Point place) {
    return plane.distortion(place);
  }
}
