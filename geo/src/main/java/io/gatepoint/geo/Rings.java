package io.gatepoint.geo;

import io.gatepoint.api.Area;
import io.gatepoint.api.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Reads and rewrites the rings of areas whose vertices are longitudes and latitudes. */
final class Rings {
  private Rings() {}

  static Stream<List<Point>> of(List<Area> areas) {
    return areas.stream().flatMap(area -> area.polygons().stream()).flatMap(List::stream);
  }

  /**
   * Adds to each edge the points that a function gives for its ends. The function gets the ends in
   * one fixed order, so that an edge which two rings share gets exactly the same points in both.
   */
  static List<Point> subdivide(List<Point> ring, BiFunction<Point, Point, List<Point>> between) {
    List<Point> result = new ArrayList<>(ring.size());
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      boolean forwards = from.x() < to.x() || (from.x() == to.x() && from.y() < to.y());
      List<Point> added = forwards ? between.apply(from, to) : between.apply(to, from);
      result.add(from);
      for (int k = 0; k < added.size(); k++) {
        result.add(added.get(forwards ? k : added.size() - 1 - k));
      }
    }
    return result;
  }

  /** Returns whether an edge runs along a pole, and so has no length. */
  static boolean isAtPole(Point from, Point to) {
    return Math.abs(from.y()) == 90 && from.y() == to.y();
  }

  /** Returns the degrees east from one longitude to another, the short way round. */
  static double east(double from, double to) {
    double east = to - from;
    return Math.abs(east) <= 180 ? east : Math.IEEEremainder(east, 360);
  }

  /** Returns a place with its longitude above −180 and up to 180. */
  static Point wrapped(double longitude, double latitude) {
    double x = east(0, longitude);
    // Adding zero turns −0 into 0, which equals() would tell apart.
    return new Point(x == -180 ? 180 : x + 0.0, latitude + 0.0);
  }

  /**
   * Returns a ring, first vertex repeated, with longitudes that run on past ±180 instead of
   * jumping. It starts so many turns of 360° east. A ring round a pole ends a turn from its start.
   */
  static Coordinate[] unwrapped(List<Point> ring, int firstTurn) {
    Coordinate[] path = new Coordinate[ring.size() + 1];
    double last = ring.get(0).x() + 360.0 * firstTurn;
    for (int i = 0; i < path.length; i++) {
      Point vertex = ring.get(i % ring.size());
      last = vertex.x() + 360 * Math.rint((last - vertex.x()) / 360);
      path[i] = new Coordinate(last, vertex.y());
    }
    return path;
  }

  /** Returns {@link #unwrapped} for each turn that meets the longitudes within 180° of one. */
  static List<Coordinate[]> copiesAround(double longitude, List<Point> ring) {
    Coordinate[] path = unwrapped(ring, 0);
    double west = Double.POSITIVE_INFINITY;
    double east = Double.NEGATIVE_INFINITY;
    for (Coordinate vertex : path) {
      west = Math.min(west, vertex.x);
      east = Math.max(east, vertex.x);
    }
    List<Coordinate[]> copies = new ArrayList<>();
    int first = (int) Math.ceil((longitude - 180 - east) / 360);
    for (int turn = first; west + 360 * turn <= longitude + 180; turn++) {
      copies.add(turn == 0 ? path : unwrapped(ring, turn));
    }
    return copies;
  }
}
