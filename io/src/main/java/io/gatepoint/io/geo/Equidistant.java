package io.gatepoint.io.geo;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import io.gatepoint.api.Zone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.sf.geographiclib.GeodesicData;

/** The azimuthal equidistant projection, in which lengths and bearings from the centre are true. */
record Equidistant(Point centre) implements Projection {
  /** GeoJSON edges are straight in degrees. Pieces this long bow by about 10 cm in the plane. */
  private static final double AREA_PIECE_DEGREES = 0.02;

  /** Routes pay for every edge of a zone, so its pieces are longer, and bow by about 3 m. */
  private static final double ZONE_PIECE_DEGREES = 0.1;

  /** A longer edge whose ends are over 180° apart could be meant either way round the Earth. */
  private static final double LONGEST_ACROSS_MERIDIAN = 60;

  private static final Comparator<Point> WESTERN_FIRST =
      Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y);

  @Override
  public Point toPlane(Point point) {
    GeodesicData way = Earth.between(centre, point.x(), point.y());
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

  List<Area> toPlane(List<Area> areas) {
    return areas.stream().map(this::toPlane).toList();
  }

  Area toPlane(Area area) {
    return toPlane(area, AREA_PIECE_DEGREES);
  }

  Zone toPlane(Zone zone) {
    Area area = toPlane(zone.area(), ZONE_PIECE_DEGREES);
    return zone.norm().map(norm -> Zone.of(area, norm)).orElseGet(() -> Zone.blocked(area));
  }

  private Area toPlane(Area area, double longest) {
    return Area.ofPolygons(
        area.name(),
        area.polygons().stream()
            .map(rings -> rings.stream().map(ring -> ringToPlane(area, ring, longest)).toList())
            .toList());
  }

  private List<Point> ringToPlane(Area area, List<Point> ring, double longest) {
    for (int i = 0; i < ring.size(); i++) {
      requireOneWayRound(area, ring.get(i), ring.get((i + 1) % ring.size()));
    }
    List<Point> places = cutAndProject(ring, longest);
    // Only a ring round the point opposite the centre changes its sense; slivers do so by rounding.
    double inPlane = signedArea(places, dx -> dx);
    if (Math.abs(inPlane) > 1e4
        && inPlane * signedArea(ring, east -> Math.IEEEremainder(east, 360)) < 0) {
      throw new InvalidInputException(
          "The area '"
              + area.name()
              + "' covers the opposite side of the Earth from the demand,"
              + " which no local map can show; cut it to the region of the demand.");
    }
    return places;
  }

  private static void requireOneWayRound(Area area, Point from, Point to) {
    double east = Math.abs(to.x() - from.x());
    boolean alongPole = Math.abs(from.y()) == 90 && from.y() == to.y();
    if (east > 180 && !alongPole && (east == 360 || 360 - east > LONGEST_ACROSS_MERIDIAN)) {
      throw new InvalidInputException(
          "The edge from %s to %s of the area '%s' could go either way round the Earth; add a vertex on the way."
              .formatted(from, to, area.name()));
    }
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

  private List<Point> cutAndProject(List<Point> ring, double longest) {
    List<Point> places = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      places.add(toPlane(from));
      // Cutting from the same end either way round keeps an edge that two zones share identical.
      boolean forwards = WESTERN_FIRST.compare(from, to) < 0;
      Point start = forwards ? from : to;
      double east = Math.IEEEremainder((forwards ? to : from).x() - start.x(), 360);
      double north = (forwards ? to : from).y() - start.y();
      int pieces = (int) Math.ceil(Math.hypot(east, north) / longest);
      for (int k = 1; k < pieces; k++) {
        double share = (double) (forwards ? k : pieces - k) / pieces;
        places.add(toPlane(new Point(start.x() + share * east, start.y() + share * north)));
      }
    }
    return places;
  }

  /** Returns the demand in a plane, without its ids. */
  static Demand project(Demand demand, Projection projection) {
    double[] xs = new double[demand.size()];
    double[] ys = new double[demand.size()];
    double[] weights = new double[demand.size()];
    for (int i = 0; i < xs.length; i++) {
      Point place = projection.toPlane(demand.point(i));
      xs[i] = place.x();
      ys[i] = place.y();
      weights[i] = demand.weight(i);
    }
    return Demand.of(xs, ys, weights);
  }
}
