package io.gatepoint.geo;

import io.gatepoint.api.Area;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.sf.geographiclib.GeodesicData;

/** The azimuthal equidistant projection, in which lengths and bearings from the centre are true. */
record Equidistant(Point centre) implements PlaneProjection {
  /** A ring of fewer km² than this may change its sense by rounding alone. */
  private static final double LARGE_RING = 1e4;

  @Override
  public Point toPlane(Point point) {
    // Every longitude names the same pole, which must have one place.
    GeodesicData way = Earth.between(centre, Math.abs(point.y()) == 90 ? 0 : point.x(), point.y());
    double bearing = Math.toRadians(way.azi1);
    return new Point(way.s12 * Math.sin(bearing), way.s12 * Math.cos(bearing));
  }

  @Override
  public Point fromPlane(Point place) {
    double distance = Math.hypot(place.x(), place.y());
    double bearing = Math.toDegrees(Math.atan2(place.x(), place.y()));
    return distance == 0 ? centre : Earth.travel(centre, bearing, distance);
  }

  /**
   * Lengths across the radius grow by θ/sin θ at most, where θ is the arc on the tightest sphere.
   */
  @Override
  public double distortion(Point place) {
    double arc = Math.min(Math.hypot(place.x(), place.y()) / Earth.TIGHTEST_RADIUS, Math.PI);
    return arc == 0 ? 0 : arc / Math.sin(arc) - 1;
  }

  /** Projects the vertices of an area, whose edges {@link PreparedAreas} has made short. */
  Area toPlane(Area area) {
    return area.withRings(ring -> ringToPlane(area, ring));
  }

  private List<Point> ringToPlane(Area area, List<Point> ring) {
    List<Point> places = ring.stream().map(this::toPlane).toList();
    // Only a ring round the point opposite the centre changes its sense.
    double inPlane = signedArea(places, dx -> dx);
    if (Math.abs(inPlane) > LARGE_RING
        && inPlane * signedArea(ring, east -> Math.IEEEremainder(east, 360)) < 0) {
      throw new InvalidInputException(
              "The area '"
                  + area.name()
                  + "' covers the opposite side of the Earth from the demand,"
                  + " which no local map can show; cut it to the region of the demand.")
          .inFeature(area.name());
    }
    return places;
  }

  /** Positive for a counter-clockwise ring, and zero for one that goes round a pole. */
  private static double signedArea(List<Point> ring, DoubleUnaryOperator shortWay) {
    double area = 0;
    double drift = 0;
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      double east = shortWay.applyAsDouble(to.x() - from.x());
      area -= east * (from.y() + to.y()) / 2;
      drift += east;
    }
    return Math.abs(drift) > 180 ? 0 : area;
  }
}
