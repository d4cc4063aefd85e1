package io.gatepoint.roads;

import io.gatepoint.api.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;

/**
 * The links' lines in Mercator's projection, in degrees. It keeps shapes, so the nearest road in it
 * is the nearest on the ground, anywhere in a large extract.
 */
final class LinkShapes {
  /** The projection has no poles, and no road is this near one. */
  private static final double HIGHEST_LATITUDE = 89.9;

  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private final RoadGraph graph;
  private final double[] ys;

  LinkShapes(RoadGraph graph) {
    this.graph = graph;
    ys =
        Arrays.stream(graph.latitudes())
            .mapToDouble(it -> northing(it / RoadGraph.UNITS_PER_DEGREE))
            .toArray();
  }

  private static double northing(double latitude) {
    double radians =
        Math.toRadians(Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, latitude)));
    return Math.toDegrees(Math.log(Math.tan(Math.PI / 4 + radians / 2)));
  }

  static Coordinate project(Point lonLat) {
    return new Coordinate(lonLat.x() > 180 ? lonLat.x() - 360 : lonLat.x(), northing(lonLat.y()));
  }

  static Point unproject(Coordinate place) {
    return new Point(place.x, Math.toDegrees(Math.atan(Math.sinh(Math.toRadians(place.y)))));
  }

  private double x(int vertex) {
    return graph.longitudes()[vertex] / RoadGraph.UNITS_PER_DEGREE;
  }

  private LineSegment segment(int vertex) {
    return new LineSegment(x(vertex), ys[vertex], x(vertex + 1), ys[vertex + 1]);
  }

  void include(int link, Envelope box) {
    for (int vertex = graph.firstVertex()[link]; vertex <= graph.lastVertex(link); vertex++) {
      box.expandToInclude(x(vertex), ys[vertex]);
    }
  }

  double distance(int link, Coordinate place) {
    double least = Double.POSITIVE_INFINITY;
    for (int vertex = graph.firstVertex()[link]; vertex < graph.lastVertex(link); vertex++) {
      least = Math.min(least, segment(vertex).distance(place));
    }
    return least;
  }

  /** Returns a link's line, on which a place is known by the length from the tail. */
  LineString line(int link) {
    return GEOMETRY.createLineString(
        IntStream.rangeClosed(graph.firstVertex()[link], graph.lastVertex(link))
            .mapToObj(vertex -> new Coordinate(x(vertex), ys[vertex]))
            .toArray(Coordinate[]::new));
  }

  /** Returns a link's vertices strictly between two fractions, in order from the first. */
  List<Point> verticesBetween(int link, double from, double to) {
    double length = line(link).getLength();
    List<Point> between = new ArrayList<>();
    double along = 0;
    for (int vertex = graph.firstVertex()[link] + 1; vertex < graph.lastVertex(link); vertex++) {
      along += segment(vertex - 1).getLength();
      if (along > Math.min(from, to) * length && along < Math.max(from, to) * length) {
        between.add(graph.vertex(vertex));
      }
    }
    if (from > to) {
      Collections.reverse(between);
    }
    return between;
  }
}
