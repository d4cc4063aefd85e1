package io.gatepoint.solvers.polygon.restricted;

import io.gatepoint.api.Line;
import io.gatepoint.api.Point;
import io.gatepoint.api.spi.ConvexPolygon;
import io.gatepoint.solvers.polygon.areas.AllowedRegion;
import io.gatepoint.solvers.polygon.areas.Areas;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;

/**
 * The allowed ground in a box, with its edges. Where an avoided area runs up to the edge of an
 * allowed one, the strip of no width between them is not part of it.
 */
final class FeasiblePolygon {
  private final AllowedRegion region;
  private final Geometry shape;
  private final PointOnGeometryLocator locator;
  private final List<LineSegment> edges = new ArrayList<>();

  FeasiblePolygon(AllowedRegion region, Envelope box) {
    this.region = region;
    shape = region.inside(box);
    locator = new IndexedPointInAreaLocator(shape);
    Geometry rings = shape.getBoundary();
    for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
      Coordinate[] vertices = rings.getGeometryN(ring).getCoordinates();
      for (int i = 1; i < vertices.length; i++) {
        edges.add(new LineSegment(vertices[i - 1], vertices[i]));
      }
    }
  }

  boolean holds(Point site) {
    return locator.locate(Areas.coordinate(site)) != Location.EXTERIOR && region.allows(site);
  }

  /** Returns a place or the nearest site to it, unless the polygon is empty or too thin. */
  Optional<Point> siteNear(Point place) {
    return anySite()
        .map(
            inside ->
                holds(place)
                    ? place
                    : edgeAndCornerNear(place).stream().findFirst().orElse(inside));
  }

  private Optional<Point> anySite() {
    return shape.isEmpty()
        ? Optional.empty()
        : AllowedRegion.nudged(Areas.point(shape.getInteriorPoint().getCoordinate()), this::holds);
  }

  /** Returns the smallest box round the polygon, relative to an origin. */
  ConvexPolygon box(Point origin) {
    Envelope box = shape.getEnvelopeInternal();
    box.translate(-origin.x(), -origin.y());
    return shape.isEmpty() ? ConvexPolygon.of(List.of()) : Areas.outline(box);
  }

  List<BoundarySegment> boundary(Point origin) {
    return edges.stream()
        .map(it -> new BoundarySegment(from(origin, it.p0), from(origin, it.p1)))
        .toList();
  }

  /** Returns the edges and corners that lie on a line, each as its ends relative to an origin. */
  List<List<Point>> contacts(Line line, Point origin) {
    return edges.stream()
        .filter(edge -> line.orientation(edge.p0.x, edge.p0.y) == 0)
        .map(
            edge ->
                line.orientation(edge.p1.x, edge.p1.y) == 0
                    ? List.of(from(origin, edge.p0), from(origin, edge.p1))
                    : List.of(from(origin, edge.p0)))
        .toList();
  }

  private static Point from(Point origin, Coordinate vertex) {
    return new Point(vertex.x - origin.x(), vertex.y - origin.y());
  }

  /** Returns the nearest allowed place on an edge, and then that edge's nearer corner. */
  List<Point> edgeAndCornerNear(Point site) {
    Coordinate place = Areas.coordinate(site);
    LineSegment edge =
        edges.stream().min(Comparator.comparingDouble(it -> it.distance(place))).orElseThrow();
    Coordinate corner = edge.p0.distance(place) <= edge.p1.distance(place) ? edge.p0 : edge.p1;
    return Stream.of(edge.closestPoint(place), corner)
        .flatMap(near -> AllowedRegion.nudged(Areas.point(near), this::holds).stream())
        .toList();
  }
}
