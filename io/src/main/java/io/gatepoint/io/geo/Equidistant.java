package io.gatepoint.io.geo;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.sf.geographiclib.GeodesicData;

/** The azimuthal equidistant projection, in which lengths and bearings from the centre are true. */
record Equidistant(Point centre) implements Projection {
  /** GeoJSON edges are straight in degrees. Pieces this long bow by 15 m at most in the plane. */
  private static final double LONGEST_EDGE_DEGREES = 0.25;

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
    return Area.ofPolygons(
        area.name(),
        area.polygons().stream()
            .map(rings -> rings.stream().map(this::ringToPlane).toList())
            .toList());
  }

  private List<Point> ringToPlane(List<Point> ring) {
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
      int pieces = (int) Math.ceil(Math.hypot(east, north) / LONGEST_EDGE_DEGREES);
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
