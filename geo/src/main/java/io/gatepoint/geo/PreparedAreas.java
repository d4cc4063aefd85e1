package io.gatepoint.geo;

import io.gatepoint.api.Area;
import io.gatepoint.api.Demand;
import io.gatepoint.api.InvalidInputException;
import io.gatepoint.api.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A problem's polygons in degrees, made ready once for every projection.
 *
 * @param noded the polygons with gaps closed, and common vertices wherever they meet
 * @param cut the same ground, with edges so short that only their ends need projecting
 * @param warnings what the user should know of the gaps
 */
record PreparedAreas(AreaSet noded, AreaSet cut, List<String> warnings) {
  /** GeoJSON edges are straight in degrees. The chord of a piece this long is 10 cm off at most. */
  private static final double AREA_PIECE_DEGREES = 0.02;

  /** Routes pay for every edge of a zone, so its pieces are longer, and about 3 m off. */
  private static final double ZONE_PIECE_DEGREES = 0.1;

  /** A longer edge whose ends are over 180° apart could be meant either way round the Earth. */
  private static final double LONGEST_ACROSS_MERIDIAN = 60;

  /** Once longitudes are wrapped, an edge goes the short way round. So none may be near 180°. */
  private static final double LONGEST_EDGE = 90;

  /** Closes gaps narrower than so many metres, unless the demand needs them. */
  static PreparedAreas of(AreaSet given, Demand demand, double gapWidth) {
    if (given.all().isEmpty()) {
      return new PreparedAreas(given, given, List.of());
    }
    // Only zones can refuse a point of the demand, so only they must keep it on its side.
    List<Point> points =
        IntStream.range(0, given.zones().isEmpty() ? 0 : demand.size())
            .mapToObj(i -> Rings.wrapped(demand.x(i), demand.y(i)))
            .toList();
    AreaSet noded = node(given);
    List<String> warnings = List.of();
    if (gapWidth > 0) {
      GapCloser closer = new GapCloser(noded, gapWidth, Earth.centreOf(demand));
      AreaSet closed = closer.close(points);
      noded = closed.all().size() > noded.all().size() ? node(closed) : noded;
      warnings = closer.warnings();
    }
    List<Area> cut = new ArrayList<>();
    for (Area area : noded.all()) {
      double longest = cut.size() < noded.zones().size() ? ZONE_PIECE_DEGREES : AREA_PIECE_DEGREES;
      cut.add(area.withRings(ring -> Rings.subdivide(ring, (a, b) -> cuts(a, b, longest))));
    }
    return new PreparedAreas(noded, noded.with(EdgeNoder.prepareForChords(cut, points)), warnings);
  }

  AreaSet inPlane(Equidistant plane) {
    return cut.map(plane::toPlane);
  }

  private static AreaSet node(AreaSet areas) {
    return areas.with(EdgeNoder.node(areas.map(PreparedAreas::wrapped).all()));
  }

  private static Area wrapped(Area area) {
    return area.withRings(
        ring ->
            Rings.subdivide(ring, (a, b) -> waypoints(area, a, b)).stream()
                .map(vertex -> Rings.wrapped(vertex.x(), vertex.y()))
                .toList());
  }

  /** Returns the vertices that an edge needs to show which way round it goes. */
  private static List<Point> waypoints(Area area, Point west, Point east) {
    double span = east.x() - west.x();
    if (span <= 180 || Rings.isAtPole(west, east)) {
      return divide(west, span, east.y() - west.y(), span / LONGEST_EDGE);
    }
    if (span == 360 || 360 - span > LONGEST_ACROSS_MERIDIAN) {
      throw new InvalidInputException(
              "The edge from %s to %s of the area '%s' could go either way round the Earth; add a vertex on the way."
                  .formatted(west, east, area.name()))
          .inFeature(area.name());
    }
    return List.of();
  }

  private static List<Point> cuts(Point from, Point to, double longest) {
    double east = Rings.east(from.x(), to.x());
    double north = to.y() - from.y();
    return divide(
        from, east, north, Rings.isAtPole(from, to) ? 1 : Math.hypot(east, north) / longest);
  }

  private static List<Point> divide(Point from, double east, double north, double leastPieces) {
    int pieces = (int) Math.ceil(leastPieces);
    List<Point> points = new ArrayList<>();
    for (int k = 1; k < pieces; k++) {
      double share = (double) k / pieces;
      points.add(Rings.wrapped(from.x() + share * east, from.y() + share * north));
    }
    return points;
  }
}
