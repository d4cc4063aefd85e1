package io.gatepoint.geo;

import io.gatepoint.api.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;

/** A box of longitude and latitude, with the parts of the allowed ground's edges that are in it. */
final class GlobeCell {
  /** Covers the ellipsoid's flattening and a projection's stretch in {@link #outlineError}. */
  private static final double SAFETY = 1.1;

  private final DegreePlane plane;
  private final PointOnGeometryLocator ground;
  private final Envelope box;
  private final List<LineSegment> edges;

  private GlobeCell(
      DegreePlane plane, PointOnGeometryLocator ground, Envelope box, List<LineSegment> around) {
    this.plane = plane;
    this.ground = ground;
    this.box = box;
    this.edges = new ArrayList<>();
    around.forEach(this::addPartInBox);
  }

  /** Returns the whole Earth, with the ground that some noded areas leave for the site. */
  static GlobeCell whole(AreaSet areas) {
    DegreePlane plane = new DegreePlane(0);
    if (areas.allowed().isEmpty() && areas.avoided().isEmpty()) {
      return new GlobeCell(plane, place -> Location.INTERIOR, plane.extent(), List.of());
    }
    Geometry ground =
        DegreePlane.difference(plane.allowed(areas.allowed()), plane.covered(areas.avoided()));
    List<LineSegment> edges = new ArrayList<>();
    for (Coordinate[] ring : DegreePlane.rings(ground)) {
      for (int i = 1; i < ring.length; i++) {
        edges.add(new LineSegment(ring[i - 1], ring[i]));
      }
    }
    return new GlobeCell(plane, new IndexedPointInAreaLocator(ground), plane.extent(), edges);
  }

  /** Clips an edge by the Liang–Barsky method. */
  private void addPartInBox(LineSegment edge) {
    if (!box.intersects(edge.p0, edge.p1)) {
      return;
    }
    double first = 0;
    double last = 1;
    for (int axis = 0; axis < 2; axis++) {
      double start = edge.p0.getOrdinate(axis);
      double step = edge.p1.getOrdinate(axis) - start;
      if (step != 0) {
        double low = ((axis == 0 ? box.getMinX() : box.getMinY()) - start) / step;
        double high = ((axis == 0 ? box.getMaxX() : box.getMaxY()) - start) / step;
        first = Math.max(first, Math.min(low, high));
        last = Math.min(last, Math.max(low, high));
      }
    }
    if (first == 0 && last == 1) {
      edges.add(edge);
    } else if (first <= last) {
      edges.add(new LineSegment(edge.pointAlong(first), edge.pointAlong(last)));
    }
  }

  /** Returns those halves of this cell that have allowed ground. */
  List<GlobeCell> halves() {
    Coordinate middle = box.centre();
    boolean wide = widestWidth() > box.getHeight();
    double west = box.getMinX();
    double east = box.getMaxX();
    double south = box.getMinY();
    double north = box.getMaxY();
    List<GlobeCell> halves = new ArrayList<>();
    for (Envelope half :
        List.of(
            new Envelope(west, wide ? middle.x : east, south, wide ? north : middle.y),
            new Envelope(wide ? middle.x : west, east, wide ? south : middle.y, north))) {
      GlobeCell cell = new GlobeCell(plane, ground, half, edges);
      if (cell.hasEdges() || allows(half.centre())) {
        halves.add(cell);
      }
    }
    return halves;
  }

  boolean hasEdges() {
    return !edges.isEmpty();
  }

  boolean allows(Point site) {
    return allows(plane.place(site));
  }

  private boolean allows(Coordinate place) {
    return ground.locate(place) != Location.EXTERIOR;
  }

  Point centre() {
    return point(box.centre());
  }

  /** Returns a distance from the centre that no place in the cell exceeds. */
  double radius() {
    return Earth.WIDEST_RADIUS * Math.toRadians(Math.hypot(widestWidth(), box.getHeight()) / 2);
  }

  /** Returns the width where it is greatest, in degrees of the equator. */
  private double widestWidth() {
    double nearestEquator = Math.max(0, Math.max(box.getMinY(), -box.getMaxY()));
    return box.getWidth() * Math.cos(Math.toRadians(nearestEquator));
  }

  /** Returns the site itself if it is allowed, or else the nearest place on this cell's edges. */
  Point nearestAllowed(Point site) {
    Coordinate place = new DegreePlane(box.centre().x).place(site);
    if (!hasEdges() || allows(site)) {
      return site;
    }
    double scale = Math.cos(Math.toRadians(site.y()));
    Coordinate origin = new Coordinate(0, 0);
    Coordinate nearest = place;
    double least = Double.POSITIVE_INFINITY;
    for (LineSegment edge : edges) {
      LineSegment scaled =
          new LineSegment(
              scale * (edge.p0.x - place.x), edge.p0.y - place.y,
              scale * (edge.p1.x - place.x), edge.p1.y - place.y);
      double distance = scaled.distance(origin);
      if (distance < least) {
        least = distance;
        nearest = edge.pointAlong(scaled.segmentFraction(origin));
      }
    }
    return point(nearest);
  }

  /** Returns the corners of a polygon, convex in degrees, round the allowed ground in this cell. */
  List<Point> outline() {
    List<Coordinate> places = new ArrayList<>();
    edges.forEach(edge -> places.addAll(List.of(edge.p0, edge.p1)));
    for (double x : new double[] {box.getMinX(), box.getMaxX()}) {
      for (double y : new double[] {box.getMinY(), box.getMaxY()}) {
        Coordinate corner = new Coordinate(x, y);
        if (!hasEdges() || allows(corner)) {
          places.add(corner);
        }
      }
    }
    Geometry hull =
        new ConvexHull(places.toArray(Coordinate[]::new), DegreePlane.FACTORY).getConvexHull();
    return Arrays.stream(hull.getCoordinates()).distinct().map(GlobeCell::point).toList();
  }

  /**
   * Returns how far the ground can lie outside the outline, once its corners are projected and
   * joined by chords. The projection is equidistant, and the cell within this reach of its centre.
   */
  double outlineError(double reach) {
    // Half the second derivative of the way from degrees to the plane, over half the cell. The
    // first term is the turning of meridians and parallels, and the second is the projection's.
    double width = Math.toRadians(box.getWidth()) / 2;
    double height = Math.toRadians(box.getHeight()) / 2;
    double size = radius() / Earth.TIGHTEST_RADIUS;
    double turning = (Math.toRadians(widestWidth()) / 2 + 2 * height) * width + height * height;
    return SAFETY * (Earth.WIDEST_RADIUS * turning + reach * size * size) / 2;
  }

  private static Point point(Coordinate place) {
    return new Point(place.x, Math.max(-90, Math.min(90, place.y)));
  }
}
