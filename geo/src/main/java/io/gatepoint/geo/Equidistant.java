package io.gatepoint.geo;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.PlaneProjection;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.Parallel;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The azimuthal equidistant projection, in which lengths and bearings from the centre are true. */
final class Equidistant implements PlaneProjection {
  /** A ring of fewer km² than this may change its sense by rounding alone. */
  private static final double LARGE_RING = 1e4;

  private static final int POINTS_PER_TASK = 8192;
  private static final double NANOS_PER_POINT = 80;

  private final Point centre;
  private final GeodesicsFrom geodesics;

  Equidistant(Point centre) {
    this.centre = centre;
    geodesics = new GeodesicsFrom(centre);
  }

  Point centre() {
    return centre;
  }

  @Override
  public Point toPlane(Point point) {
    return geodesics.project(point.x(), point.y());
  }

  Demand toPlane(Demand demand, Parallel threads) {
    double[] xs = new double[demand.size()];
    double[] ys = new double[demand.size()];
    threads.inParallel(
        (xs.length + POINTS_PER_TASK - 1) / POINTS_PER_TASK,
        NANOS_PER_POINT * xs.length,
        task -> {
          int end = (int) Math.min(xs.length, (task + 1L) * POINTS_PER_TASK);
          double[] place = new double[2];
          for (int i = task * POINTS_PER_TASK; i < end; i++) {
            geodesics.project(demand.x(i), demand.y(i), place);
            xs[i] = place[0];
            ys[i] = place[1];
          }
        });
    return demand.placedAt(xs, ys);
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
